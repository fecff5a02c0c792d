import { type Command } from 'commander';
import { InputError } from '#shared/failure';
import { measureDecay } from '../../services/response/decay';
import { decayView, quadraticOf, type MeasuredDecay } from '../../views/response/decay-view';
import { openAs, responseField, type SheetedFlags } from './response-flags';
import { labels } from './response-json';
import { report } from './response-output';
import { withWork } from './work';

type Decay = NonNullable<MeasuredDecay['decay']>;

function figuresJson(measured: MeasuredDecay, figures: Decay['releases'][number]) {
  const { periodS, periodErrorS, undampedPeriodS, dampingRatio, dampingRatioError, linear, linearError } = figures;
  const { releaseS, equilibrium, peaks } = figures;
  const { value, error } = quadraticOf(measured.channel, figures);
  return {
    ...{ periodS, periodErrorS, undampedPeriodS, dampingRatio, dampingRatioError, linear, linearError },
    quadratic: value,
    quadraticError: error,
    ...{ releaseS, equilibrium, peaks },
  };
}

const decayJson = (measured: MeasuredDecay, decay: Decay) => ({
  channel: labels(measured.channel),
  quadraticPer: measured.channel.unit && quadraticOf(measured.channel, decay).per,
  span: decay.span,
  ...figuresJson(measured, decay),
  releases: decay.releases.map((release) => figuresJson(measured, release)),
});

function decay(path: string, flags: SheetedFlags & { skipPeaks?: number; peaks?: number }, command: Command) {
  if ((flags.channel?.length ?? 0) > 1) command.error('error: a decay is of one --channel.');
  return withWork(async (work) => {
    const settings = { skippedPeaks: flags.skipPeaks, mostPeaks: flags.peaks };
    const record = await openAs(path, flags, command, work, {
      fields: { kind: 'decay' },
      response: settings,
      keepsOthers: true,
    });
    const measured = await measureDecay(record, work);
    if (!measured.decay)
      throw new InputError(`${record.run.name}, ${measured.channel.name}: ${measured.warnings[0].message}`);
    await report(record, { decay: decayView(measured) }, decayJson(measured, measured.decay), flags, work);
  });
}

export const addDecayCommand = (command: Command): Command =>
  command
    .option('--skip-peaks <n>', 'leave out this many peaks after each release', responseField('skippedPeaks'))
    .option('--peaks <n>', 'use at most this many peaks of each release', responseField('mostPeaks'))
    .action(decay);
