import { Option, type Command } from 'commander';
import { z } from 'zod';
import { InputError } from '#shared/failure';
import { PREDICTED_SPECTRA, predictedSeaSchema } from '#shared/response/settings';
import { SEA_SPECTRUM_LABELS, type RunFields } from '#shared/run';
import { calibrate } from '../../services/response/calibration';
import { conditionsOf, frameOf, responseSettingsOf } from '../../services/response/conditions';
import { measureTransfers } from '../../services/response/irregular';
import { predictResponse } from '../../services/response/prediction';
import { measureReflection } from '../../services/response/reflection';
import { measureRegular } from '../../services/response/regular';
import { calibrationView } from '../../views/response/calibration-view';
import { sharedWarnings } from '../../views/response/channel-warnings';
import { predictionView } from '../../views/response/prediction-view';
import { reflectionView } from '../../views/response/reflection-view';
import { regularView } from '../../views/response/regular-view';
import { gainTable, transferView } from '../../views/response/transfer-view';
import { addDecayCommand } from './decay-command';
import { numberArgument } from './options';
import { recordCommand, withFindWindowFlag } from './record-flags';
import { addCampaignResponseCommand } from './response-campaign';
import {
  basinDepthArgument,
  campaignField,
  openAs,
  openWithWave,
  orRefuse,
  responseField,
  runField,
  withAxisFlags,
  withBasinFlags,
  withPlaceFlags,
  withWaveFlags,
  type BasinFlags,
  type SheetedFlags,
  type WaveFlags,
} from './response-flags';
import { calibrationJson, reflectionJson, regularJson, transfersJson } from './response-json';
import { report } from './response-output';
import { withSheetFlags } from './sheet-flags';
import { withWork } from './work';

interface ResponseFlags extends WaveFlags {
  segment?: number;
  keepLeakage?: boolean;
  leastCoherence?: number;
  leastEnergy?: number;
  predictSpectrum?: (typeof PREDICTED_SPECTRA)[number];
  predictHs?: number;
  predictTp?: number;
  predictGamma?: number;
}

function response(path: string, flags: ResponseFlags, command: Command): Promise<void> {
  const sea = {
    spectrum: flags.predictSpectrum,
    heightM: flags.predictHs,
    periodS: flags.predictTp,
    gamma: flags.predictGamma,
  };
  const predicts = Object.values(sea).some((value) => value !== undefined);
  if (predicts && !(sea.heightM && sea.periodS))
    command.error('error: a prediction needs --predict-hs and --predict-tp.');
  const settings = {
    segmentS: flags.segment,
    removeLeakage: !flags.keepLeakage,
    leastCoherence: flags.leastCoherence,
    leastEnergyPercent: flags.leastEnergy,
    prediction: predictedSeaSchema.parse(sea),
  };
  return withWork(async (work) => {
    const record = await openWithWave(path, flags, command, work, {
      fields: { kind: 'irregular' },
      response: settings,
    });
    const measured = orRefuse(await measureTransfers(record, work), record);
    if (measured.channels.every(({ transfer }) => transfer.omega.length === 0))
      orRefuse(sharedWarnings(measured.channels)[0], record);
    const predicted = predicts ? orRefuse(await predictResponse(measured, record, work), record) : null;
    const frame = frameOf(record, flags);
    const view = transferView(measured, frame, record.run.settings.response);
    const transfer = { ...view, parts: [...view.parts, ...measured.channels.flatMap((channel) => gainTable(channel))] };
    const views = { transfer, ...(predicted && { prediction: predictionView(predicted, frame) }) };
    await report(record, views, transfersJson(measured, predicted, frame), flags, work);
  });
}

type SteadyFlags = Partial<Record<`${'steady' | 'wave'}${'From' | 'To'}`, number>>;

function spanOf(flags: SteadyFlags, name: 'steady' | 'wave', command: Command) {
  const [fromS, toS] = [flags[`${name}From`], flags[`${name}To`]];
  if (fromS === undefined && toS === undefined) return null;
  if (fromS === undefined || toS === undefined || toS <= fromS)
    command.error(`error: --${name}-to must be given with --${name}-from, and be later.`);
  return { fromS, toS };
}

const reflection = (path: string, flags: SheetedFlags & BasinFlags, command: Command) =>
  withWork(async (work) => {
    const { probe = [], depth } = flags;
    if (new Set(probe.map(([name]) => name.toLowerCase())).size < Math.max(2, probe.length))
      command.error('error: give --probe once for each of two or more probes.');
    const channel = probe.map(([name]) => name);
    const record = await openAs(path, { ...flags, channel, basinDepth: depth }, command, work, {
      fields: { speedKn: 0 },
    });
    const found = orRefuse(await measureReflection(record, work), record);
    await report(record, { reflection: reflectionView(found, flags) }, reflectionJson(found), flags, work);
  });

const regular = (path: string, flags: WaveFlags & SteadyFlags, command: Command) =>
  withWork(async (work) => {
    const analysis = {
      fields: { kind: 'regular' as const },
      response: { steady: spanOf(flags, 'steady', command), waveSteady: spanOf(flags, 'wave', command) },
    };
    const record = await openWithWave(path, flags, command, work, analysis);
    const [measured, conditions] = [orRefuse(await measureRegular(record, work), record), conditionsOf(record)];
    const isAskedFor = flags.channel?.some((name) => name.toLowerCase() === measured.wave.name.toLowerCase()) ?? true;
    const figures = regularJson(measured, conditions, isAskedFor && !flags.calibration);
    await report(record, { regular: regularView(measured, conditions) }, figures, flags, work);
  });

interface CalibrationFlags extends SheetedFlags, BasinFlags {
  spectrum?: RunFields['targetSpectrum'];
  hs: number;
  tp: number;
  gamma?: number;
  heightTolerance?: number;
  periodTolerance?: number;
}

const calibration = (path: string, flags: CalibrationFlags, command: Command) =>
  withWork(async (work) => {
    const target = {
      targetSpectrum: flags.spectrum ?? null,
      targetHeightM: flags.hs,
      targetPeriodS: flags.tp,
      targetGamma: flags.gamma ?? null,
    };
    // A channel that is asked for by name is a probe, whatever it is called.
    const role = [...(flags.channel ?? []).map((name): [string, 'wave'] => [name, 'wave']), ...(flags.role ?? [])];
    const record = await openAs(path, { ...flags, role }, command, work, {
      fields: { kind: 'wave-calibration', speedKn: 0, ...target },
      settings: {
        waterDepthM: flags.depth,
        heightTolerancePercent: flags.heightTolerance,
        periodTolerancePercent: flags.periodTolerance,
      },
    });
    const found = await calibrate(record, record.run.channels, work);
    if (found.probes.length === 0)
      throw new InputError(
        `${record.run.name}: ${found.warnings.find(({ code }) => code === 'reflection')?.message ?? 'no channel is known to be a wave. Name it with --channel.'}`,
      );
    const views = { calibration: calibrationView(found, responseSettingsOf(record), flags) };
    await report(record, views, calibrationJson(found), flags, work);
  });

export function addResponseCommands(program: Command): void {
  const commandOf = (name: string, description: string) =>
    withSheetFlags(recordCommand(program, name, description), 'optional');
  const seaField = (name: keyof typeof predictedSeaSchema.shape) => numberArgument(predictedSeaSchema.shape[name]);

  withAxisFlags(
    withFindWindowFlag(
      withWaveFlags(commandOf('response', 'print the transfer functions of a run in irregular waves')),
    ),
  )
    .option('--segment <s>', 'the length of a segment', responseField('segmentS'))
    .option('--keep-leakage', 'give Sxy/Sxx as it is, without removing the leakage of the window')
    .option(
      '--least-coherence <x>',
      'give no gain below this coherence; 0.6 by default',
      responseField('leastCoherence'),
    )
    .option(
      '--least-energy <percent>',
      'give no gain below this share of the peak wave energy; 1 by default',
      responseField('leastEnergyPercent'),
    )
    .option('--predict-hs <m>', 'predict the response in a sea of this significant height', seaField('heightM'))
    .option('--predict-tp <s>', 'and this peak period', seaField('periodS'))
    .option('--predict-gamma <g>', 'and this peak enhancement; 3.3 by default', seaField('gamma'))
    .addOption(
      new Option('--predict-spectrum <name>', 'and this spectrum; jonswap by default').choices(PREDICTED_SPECTRA),
    )
    .action(response);

  withWaveFlags(commandOf('regular', 'print the harmonics, gains and phases of a run in regular waves'))
    .option('--steady-from <s>', 'the start of the steady part; found by default', numberArgument(z.number()))
    .option('--steady-to <s>', 'its end', numberArgument(z.number()))
    .option('--wave-from <s>', "the start of the wave's own steady part", numberArgument(z.number()))
    .option('--wave-to <s>', 'its end', numberArgument(z.number()))
    .action(regular);

  withFindWindowFlag(withPlaceFlags(commandOf('reflection', 'separate the incident waves from the reflected ones')))
    .requiredOption('--depth <m>', "the water depth, in the basin's metres", basinDepthArgument)
    .action(reflection);

  addDecayCommand(commandOf('decay', 'print the natural period and the damping of a decay test'));

  withFindWindowFlag(withBasinFlags(commandOf('calibration', 'set a measured wave against its target')))
    .requiredOption(
      '--hs <m>',
      'the target significant height, or the height of a regular wave',
      runField('targetHeightM'),
    )
    .requiredOption('--tp <s>', 'the target peak period, or the period of a regular wave', runField('targetPeriodS'))
    .addOption(
      new Option('--spectrum <name>', 'the target spectrum; none for a regular wave').choices(
        Object.keys(SEA_SPECTRUM_LABELS),
      ),
    )
    .option('--gamma <g>', 'the target peak enhancement; 3.3 by default', runField('targetGamma'))
    .option('--depth <m>', 'the water depth, for a TMA spectrum', campaignField('waterDepthM'))
    .option('--height-tolerance <percent>', '5 by default', campaignField('heightTolerancePercent'))
    .option('--period-tolerance <percent>', '5 by default', campaignField('periodTolerancePercent'))
    .action(calibration);

  addCampaignResponseCommand(program);
}
