import type { Database } from 'better-sqlite3';
import { NO_CONDITIONING } from '#shared/conditioning';
import { InputError } from '#shared/failure';
import { listed, quoted, spanText, trimmed } from '#shared/format';
import { LIMITS } from '#shared/limits';
import type { Run } from '#shared/run';
import type { RunSettings } from '#shared/settings';
import { templateOf, withTemplate, type SettingsTemplate } from '#shared/settings-template';
import { resampledBase, spanOfRun } from '#shared/shown-run';
import { warning, type Warning } from '#shared/warnings';
import { getRun, getRunSummary, setRunSettings } from '../store/runs';

const LEAST_RESAMPLED = 2;
const MOST_NAMED = 6;

/** Refuses settings that the run's record cannot take. A window that misses the record is a mistake, not an empty result. */
export function checkSettings(run: Run, name: string): void {
  const { window, response, conditioning } = run.settings;
  const refuse = (cause: string) => {
    throw new InputError(`${name}: ${cause}`);
  };
  if (run.channels.length === 0) return;
  const span = spanOfRun(run);
  const windows = [window, response.steady, response.waveSteady];
  if (windows.some((one) => one && !(one.toS > span.fromS && one.fromS < span.toS))) {
    refuse(`the window lies outside the record, which runs from ${spanText(span, run.channels[0].sampleRateHz)}.`);
  }
  for (const channel of run.channels) {
    const { highPassHz, resampleHz, integrationHz } = conditioning[channel.id] ?? NO_CONDITIONING;
    const { length, sampleRateHz } = resampledBase(channel, resampleHz);
    const subject = quoted(channel.name);
    if (resampleHz !== null && (length > LIMITS.rows || length < LEAST_RESAMPLED)) {
      refuse(`resampled, ${subject} would have ${length} samples. It needs from ${LEAST_RESAMPLED} to ${LIMITS.rows}.`);
    }
    const nyquistHz = Math.min(channel.sampleRateHz, sampleRateHz) / 2;
    if (Math.max(highPassHz ?? 0, integrationHz ?? 0) >= nyquistHz) {
      refuse(
        `a high-pass on ${subject} must lie below half its sample rate, which is ${trimmed(nyquistHz, 4)} Hz as recorded.`,
      );
    }
  }
}

export function configureRun(database: Database, runId: number, settings: RunSettings): Run {
  const before = getRun(database, runId);
  const run = { ...before, settings };
  checkSettings(run, `Run ${run.number}`);
  setRunSettings(database, before, settings);
  return run;
}

/**
 * @param onlyChannelIds leaves the rest of the run as it is
 * @returns the names of the channels that the template does not have
 */
export function applyTemplate(
  database: Database,
  runId: number,
  template: SettingsTemplate,
  onlyChannelIds?: number[],
): string[] {
  const run = getRun(database, runId);
  const channels = run.channels.filter(({ id }) => onlyChannelIds?.includes(id) ?? true);
  const { settings, unmatched } = withTemplate({ ...run, channels }, template);
  const { thresholds, conditioning } = settings;
  configureRun(database, runId, onlyChannelIds ? { ...run.settings, thresholds, conditioning } : settings);
  return unmatched;
}

export function copySettings(database: Database, fromRunId: number, toRunIds: number[]): Warning[] {
  const template = templateOf(getRun(database, fromRunId));
  const unmatched = toRunIds.flatMap((id) =>
    applyTemplate(database, id, template).map((name) => `${quoted(name)} of run ${getRunSummary(database, id).number}`),
  );
  const message = `No channel of the same name and unit was there to copy from, so these keep their conditioning: ${listed(unmatched, MOST_NAMED)}.`;
  return unmatched.length ? [warning('skipped', message)] : [];
}
