import { duration, listed, spanText, trimmed } from '#shared/format';
import { spanOf } from '#shared/record';
import { bareUnit, shownSteps, type ShownChannel } from '#shared/shown-run';
import { ESTIMATOR_LABELS } from '#shared/spectrum-settings';
import { withUnit } from '#shared/units';
import type { TimeSpan } from '#shared/warnings';
import { windowNameOf } from '#shared/windows';
import type { Field } from './document';
import type { RunSheetInput } from './input';

const DERIVED = {
  velocity: 'derived by differentiating once',
  acceleration: 'derived by differentiating twice',
  displacement: 'derived by integrating twice',
};

/** What was done to a channel between the stored samples and its figures. */
export function channelSteps(channel: ShownChannel): string[] {
  const { conditioning, derivation, sourceUnit } = channel.recipe;
  const steps = shownSteps(channel, channel.convertedFrom ?? (derivation ? sourceUnit : bareUnit(channel)));
  if (!derivation) return steps;
  const { integrationHz } = conditioning;
  const limit = derivation.kind === 'displacement' && integrationHz ? ` above ${trimmed(integrationHz, 4)} Hz` : '';
  return [...steps, DERIVED[derivation.kind] + limit];
}

const unique = (texts: string[]): string[] => [...new Set(texts)];

const withDuration = (span: TimeSpan, rateHz: number) =>
  `${spanText(span, rateHz)} (${duration(span.toS - span.fromS)})`;

const spanning = (spans: TimeSpan[]): TimeSpan => ({
  fromS: Math.min(...spans.map(({ fromS }) => fromS)),
  toS: Math.max(...spans.map(({ toS }) => toS)),
});

/** A file is described as it was recorded, whatever the scale of the figures. */
function sourceFields({ sources, scaling }: RunSheetInput): Field[] {
  const asRecorded = scaling ? ', as recorded' : '';
  return sources.flatMap(({ name, sha256, format, timeAxis, offsetS, simulated, channels }, index): Field[] => {
    const rates = channels.map(({ sampleRateHz }) => sampleRateHz);
    const isJoined = sources.length > 1;
    return [
      {
        name: isJoined ? `Source file ${index + 1}` : 'Source file',
        value: simulated ? `${name} (simulated)` : name,
        span: 2,
      },
      { name: 'Format', value: format },
      { name: 'Time axis', value: timeAxis },
      { name: 'SHA-256', value: sha256, span: 3 },
      { name: `Time offset${asRecorded}`, value: `${trimmed(offsetS, 10)} s` },
      {
        name: `Sample rate${asRecorded}`,
        value: `${unique(rates.map((rate) => trimmed(rate))).join(', ')} Hz`,
      },
      {
        name: `Record${asRecorded}`,
        value: channels.length ? withDuration(spanning(channels.map(spanOf)), Math.max(...rates)) : '',
      },
      ...(isJoined ? [{ name: 'Channels', value: listed(channels.map(({ name }) => name)), span: 2 as const }] : []),
    ];
  });
}

/** Channels that are treated alike share a line. */
function conditioningLines({ channels }: RunSheetInput): string[] {
  const steps = channels.map(({ channel }) => channelSteps(channel).join('; '));
  return unique(steps.filter(Boolean)).map((text) => {
    const names = channels.filter((_, index) => steps[index] === text).map(({ channel }) => channel.name);
    return `${listed(names)}: ${text}`;
  });
}

function windowFields({ channels, windows, isWindowFound, scaling }: RunSheetInput): Field[] {
  const rateHz = Math.max(...channels.map(({ result }) => result.sampleRateHz));
  const field = (name: string, window: TimeSpan | null, of = channels): Field => {
    if (!window) return { name, value: 'The whole record' };
    const analysed = of.filter(({ result }) => result.count + result.missing > 0).map(({ result }) => result.window);
    const span = withDuration(analysed.length ? spanning(analysed) : window, rateHz);
    return { name: scaling ? `${name}, at full scale` : name, value: isWindowFound ? `${span}, found` : span };
  };
  if (JSON.stringify(windows.wave) === JSON.stringify(windows.model)) return [field('Window', windows.model)];
  return (['wave', 'model'] as const).map((name) =>
    field(
      `Window of the ${name}`,
      windows[name],
      channels.filter(({ channel }) => windowNameOf(channel) === name),
    ),
  );
}

export function settingsFields(input: RunSheetInput): Field[] {
  const { channels, omitted } = input;
  const thresholds = channels
    .filter(({ result }) => result.threshold > 0)
    .map(({ channel, result }) => `${channel.name} ${withUnit(trimmed(result.threshold), channel.unit)}`);
  const rest = thresholds.length < channels.length ? ['0 on the other channels'] : [];
  const conditioning = conditioningLines(input);
  const results = channels.map(({ result }) => result);
  return [
    ...sourceFields(input),
    ...windowFields(input),
    { name: 'Spectrum', value: ESTIMATOR_LABELS[results[0].spectrum.method] },
    {
      name: 'Cycle threshold',
      value: thresholds.length ? [...thresholds, ...rest].join('; ') : '0',
      span: thresholds.length > 2 ? 4 : undefined,
    },
    { name: 'Conditioning', value: conditioning.join('\n') || 'None', span: conditioning.length ? 3 : undefined },
    ...(omitted.length ? [{ name: 'Channels not on this sheet', value: listed(omitted), span: 2 as const }] : []),
  ];
}
