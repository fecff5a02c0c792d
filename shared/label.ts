export interface Span {
  text: string;
  subscript?: boolean;
}

/** Text with real subscripts. A plain string is shown as it is, so users' text is never read as markup. */
export type Label = string | Span[];

/** Reads one of our own literals, such as `H_{1/3}`. Never pass it a user's text. */
export const symbol = (markup: string): Span[] =>
  markup
    .split(/_\{(.*?)\}/)
    .map((text, index) => (index % 2 ? { text, subscript: true } : { text }))
    .filter((span) => span.text);

export const spansOf = (label: Label): Span[] => (typeof label === 'string' ? [{ text: label }] : label);

export const joined = (...labels: Label[]): Span[] => labels.flatMap(spansOf);

export const plainText = (label: Label): string =>
  spansOf(label)
    .map((span) => span.text)
    .join('');

/** The labels that are not empty, with a separator between them. */
export const separated = (labels: Label[], separator: string): Span[] =>
  joined(
    ...labels.filter((label) => plainText(label)).flatMap((label, index) => (index ? [separator, label] : [label])),
  );
