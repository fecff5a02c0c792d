import { Option, type Command } from 'commander';
import { z } from 'zod';
import { InputError } from '#shared/failure';
import { PREDICTED_SPECTRA, predictedSeaSchema } from '#shared/response/settings';
import { SEA_SPECTRUM_LABELS, type RunFields } from '#shared/run';
import { calibrate } from '../../services/response/calibration';
import { conditionsOf, frameOf, responseSettingsOf } from '../../services/response/conditions';
import { measureTransfers } from '../../services/response/irregular';
import { predictResponse } from '../../services/response/prediction';
import { measureRegular } from '../../services/response/regular';
import { calibrationView } from '../../views/response/calibration-view';
import { sharedWarnings } from '../../views/response/channel-warnings';
import { predictionView } from '../../views/response/prediction-view';
import { regularView } from '../../views/response/regular-view';
import { gainTable, transferView } from '../../views/response/transfer-view';
import { addDecayCommand } from './decay-command';
import { numberArgument } from './options';
import { recordCommand } from './record-flags';
import { addCampaignResponseCommand } from './response-campaign';
import {
  campaignField,
  openAs,
  openWithWave,
  orRefuse,
  responseField,
  runField,
  withAxisFlags,
  withWaveFlags,
  type SheetedFlags,
  type WaveFlags,
} from './response-flags';
import { calibrationJson, regularJson, transfersJson } from './response-json';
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

interface SteadyFlags {
  steadyFrom?: number;
  steadyTo?: number;
}

function steadyOf({ steadyFrom: fromS, steadyTo: toS }: SteadyFlags, command: Command) {
  if (fromS === undefined && toS === undefined) return null;
  if (fromS === undefined || toS === undefined || toS <= fromS)
    command.error('error: --steady-to must be given with --steady-from, and be later.');
  return { fromS, toS };
}

const regular = (path: string, flags: WaveFlags & SteadyFlags, command: Command) =>
  withWork(async (work) => {
    const analysis = { fields: { kind: 'regular' as const }, response: { steady: steadyOf(flags, command) } };
    const record = await openWithWave(path, flags, command, work, analysis);
    const [measured, conditions] = [orRefuse(await measureRegular(record, work), record), conditionsOf(record)];
    const isAskedFor = flags.channel?.some((name) => name.toLowerCase() === measured.wave.name.toLowerCase()) ?? true;
    const figures = regularJson(measured, conditions, isAskedFor && !flags.calibration);
    await report(record, { regular: regularView(measured, conditions) }, figures, flags, work);
  });

interface CalibrationFlags extends SheetedFlags {
  spectrum?: RunFields['targetSpectrum'];
  hs: number;
  tp: number;
  gamma?: number;
  depth?: number;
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
      throw new InputError(`${record.run.name}: no channel is known to be a wave. Name it with --channel.`);
    const views = { calibration: calibrationView(found, responseSettingsOf(record), flags) };
    await report(record, views, calibrationJson(found), flags, work);
  });

export function addResponseCommands(program: Command): void {
  const commandOf = (name: string, description: string) =>
    withSheetFlags(recordCommand(program, name, description), 'optional');
  const seaField = (name: keyof typeof predictedSeaSchema.shape) => numberArgument(predictedSeaSchema.shape[name]);

  withAxisFlags(withWaveFlags(commandOf('response', 'print the transfer functions of a run in irregular waves')))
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
    .action(regular);

  addDecayCommand(commandOf('decay', 'print the natural period and the damping of a decay test'));

  commandOf('calibration', 'set a measured wave against its target')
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
