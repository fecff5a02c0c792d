import { type Command } from 'commander';
import { InputError } from '#shared/failure';
import { measureDecay } from '../../services/response/decay';
import { decayView, quadraticOf, type MeasuredDecay } from '../../views/response/decay-view';
import { openAs, responseField, type SheetedFlags } from './response-flags';
import { labels } from './response-json';
import { report } from './response-output';
import { withWork } from './work';

function decayJson(measured: MeasuredDecay, decay: NonNullable<MeasuredDecay['decay']>) {
  const { periodS, undampedPeriodS, dampingRatio, linear, linearError, releaseS, equilibrium, peaks } = decay;
  const { value, error, per } = quadraticOf(measured);
  return {
    channel: labels(measured.channel),
    ...{ periodS, undampedPeriodS, dampingRatio, linear, linearError },
    quadratic: value,
    quadraticError: error,
    quadraticPer: measured.channel.unit && per,
    ...{ releaseS, equilibrium, peaks },
  };
}

function decay(path: string, flags: SheetedFlags & { skipPeaks?: number; peaks?: number }, command: Command) {
  if ((flags.channel?.length ?? 0) > 1) command.error('error: a decay is of one --channel.');
  return withWork(async (work) => {
    const settings = { skippedPeaks: flags.skipPeaks, mostPeaks: flags.peaks };
    const record = await openAs(path, flags, command, work, { fields: { kind: 'decay' }, response: settings });
    const measured = await measureDecay(record, work);
    if (!measured.decay)
      throw new InputError(`${record.run.name}, ${measured.channel.name}: ${measured.warnings[0].message}`);
    await report(record, { decay: decayView(measured) }, decayJson(measured, measured.decay), flags, work);
  });
}

export const addDecayCommand = (command: Command): Command =>
  command
    .option('--skip-peaks <n>', 'leave out this many peaks after the release', responseField('skippedPeaks'))
    .option('--peaks <n>', 'use at most this many peaks', responseField('mostPeaks'))
    .action(decay);
