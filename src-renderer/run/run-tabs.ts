import type { RunKind, RunSummary } from '#shared/run';

const TABS = {
  traces: 'Traces',
  statistics: 'Statistics',
  spectrum: 'Spectrum',
  cycles: 'Cycles',
  models: 'Probability',
  response: 'Response',
  criteria: 'Criteria',
  conditioning: 'Conditioning',
  details: 'Details',
  sheet: 'Sheet',
};
export type RunTab = keyof typeof TABS;

const NOT_FOR: Record<RunKind, RunTab[]> = {
  irregular: [],
  regular: ['models'],
  decay: ['spectrum', 'cycles', 'models', 'criteria'],
  'wave-calibration': ['criteria'],
  'calm-water': ['cycles', 'models', 'response', 'criteria'],
};

const RESPONSE_LABELS: Partial<Record<RunKind, string>> = { decay: 'Decay', 'wave-calibration': 'Calibration' };

/** Those that apply to a kind of run. A regular run has no verdicts, but its named points still move. */
export function tabsFor(kind: RunKind | null, hasPoints: boolean): Partial<Record<RunTab, string>> {
  const without = [...(kind ? NOT_FOR[kind] : []), ...(kind === 'regular' && !hasPoints ? ['criteria'] : [])];
  const labels = {
    ...TABS,
    response: (kind && RESPONSE_LABELS[kind]) ?? TABS.response,
    criteria: kind === 'regular' ? 'Points' : TABS.criteria,
  };
  return Object.fromEntries(Object.entries(labels).filter(([tab]) => !without.includes(tab)));
}

/** In waves, the first question is whether the windows are right. The traces have the leading figures beside them. */
export const openingTab = (run?: RunSummary): RunTab =>
  run && !run.kindProposed && (run.kind === 'decay' || run.kind === 'wave-calibration') ? 'response' : 'traces';
