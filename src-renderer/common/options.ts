/** The options of a select, from a table of labels. */
export const optionsOf = <Key extends string>(labels: Record<Key, string>) => Object.entries(labels) as [Key, string][];

export const withBlank = <Value>(options: [Value, string][]): [Value | null, string][] => [[null, '–'], ...options];

export const plainOptions = <Value extends string>(values: readonly Value[]) =>
  values.map((value): [Value, string] => [value, value]);
