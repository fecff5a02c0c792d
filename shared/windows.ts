import { isResponse } from './roles';
import type { Channel, Run, RunKind } from './run';
import { scaledSpan } from './scaled-settings';
import type { RunSettings } from './settings';
import type { TimeSpan } from './warnings';

/** The parts of a record that are analysed. A null is the whole record. */
export interface Windows {
  model: TimeSpan | null;
  /** Of the probes and the wavemaker. Only in regular waves does it differ from the model's. */
  wave: TimeSpan | null;
}
export type WindowName = keyof Windows;

export const windowNameOf = ({ role }: Pick<Channel, 'role'>): WindowName => (isResponse(role) ? 'model' : 'wave');
export const windowOf = (channel: Pick<Channel, 'role'>, windows: Windows): TimeSpan | null =>
  windows[windowNameOf(channel)];

/** A regular wave reaches the probe and the model, and is spoiled there, at different times. */
export const hasTwoWindows = (kind: RunKind | null): boolean => kind === 'regular';

/** Whether any window of the run is left to be found. */
export function needsFinding({ kind, settings: { findsWindow, window, response } }: Run): boolean {
  if (!findsWindow || window) return false;
  return hasTwoWindows(kind) ? !(response.steady && response.waveSteady) : kind !== null;
}

/** @param found on the record's own time axis, which `time` takes to that of the settings */
export function windowsInForce({ kind, settings }: Run, found: Partial<Windows> = {}, time = 1): Windows {
  const { window, findsWindow, response } = settings;
  if (window || !findsWindow) return { model: window, wave: window };
  const [model, wave] = [found.model, found.wave].map((span) => (span ? scaledSpan(span, time) : null));
  if (!hasTwoWindows(kind)) return { model, wave: model };
  return { model: response.steady ?? model, wave: response.waveSteady ?? wave };
}

/** Whether the user, and not Keelmark, chose a window. */
export const isWindowChosen = ({ kind, settings }: Run, name: WindowName): boolean =>
  settings.window !== null ||
  !settings.findsWindow ||
  (hasTwoWindows(kind) && settings.response[name === 'model' ? 'steady' : 'waveSteady'] !== null);

export type WindowChoice = 'found' | 'whole' | { name: WindowName; span: TimeSpan };

/** The settings once the user has set a window, or asked for them all to be found, or for the whole record. */
export function withWindow({ kind, settings }: Pick<Run, 'kind' | 'settings'>, choice: WindowChoice): RunSettings {
  const { response } = settings;
  const cleared = { ...settings, window: null, response: { ...response, steady: null, waveSteady: null } };
  if (typeof choice === 'string') return { ...cleared, findsWindow: choice === 'found' };
  if (!hasTwoWindows(kind)) return { ...cleared, window: choice.span };
  const chosen = { [choice.name === 'model' ? 'steady' : 'waveSteady']: choice.span };
  return { ...settings, window: null, findsWindow: true, response: { ...response, ...chosen } };
}
