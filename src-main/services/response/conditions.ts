import { conversion } from '#shared/dimensions';
import { basinSchema, type Basin, type Instrument } from '#shared/instruments';
import type { SheetOptions } from '#shared/preferences';
import { campaignResponseSettingsSchema, type CampaignResponseSettings } from '#shared/response/settings';
import type { Figure } from '#shared/results';
import { unwindowed, type ShownRun } from '#shared/shown-run';
import { note, warning, type Warning } from '#shared/warnings';
import type { Conditions, Frame } from '../../views/response/frame';
import type { Subject } from '../subject';

/** What a command's flags say in place of a campaign. Its conditions are at the scale on show. */
interface Setting {
  settings: CampaignResponseSettings;
  lppM: Figure;
  calibration: ShownRun | null;
  basin: Basin;
  instruments: Instrument[];
}

export interface ResponseSubject extends Subject {
  loose?: Setting;
}

export const responseSettingsOf = ({ campaign, loose }: ResponseSubject): CampaignResponseSettings =>
  campaign?.settings.response ?? loose?.settings ?? campaignResponseSettingsSchema.parse({});

/** Full scale over the scale on show. */
export function scaleOf({ run, campaign }: Subject): Figure {
  if (!campaign || run.scaling || campaign.particulars.kind === 'sea-trial') return 1;
  return campaign.particulars.scale;
}

export const basinOf = ({ campaign, loose }: ResponseSubject): Basin =>
  campaign?.settings.basin ?? loose?.basin ?? basinSchema.parse({});

export const instrumentsOf = ({ campaign, loose }: ResponseSubject): Instrument[] =>
  campaign?.settings.instruments ?? loose?.instruments ?? [];

/** A length in the basin, at the scale on show. */
export const shownInBasin = ({ run }: Subject, lengthM: Figure): Figure =>
  lengthM && lengthM * (run.scaling?.scale ?? 1);

/** Null for deep water, and where it takes a scale that is not known. */
export function fullScaleDepthOf(subject: ResponseSubject): Figure {
  const [inBasin, scale] = [shownInBasin(subject, basinOf(subject).depthM), scaleOf(subject)];
  return inBasin === null ? responseSettingsOf(subject).waterDepthM : scale && inBasin * scale;
}

/** For an analysis that finds its own part of the record. */
export function withoutFoundWindows<Kind extends Subject>(subject: Kind): Kind {
  const { run } = subject;
  const [channels, hidden] = [run.channels, run.hidden].map((all) => all.map((channel) => unwindowed(channel, run)));
  return { ...subject, run: { ...run, channels, hidden } };
}

export const NO_SCALE = 'the model scale is not given. Enter it under Particulars, or mark the campaign as a sea trial';

/** Beyond this many times its peak frequency, a wind sea has under 0.5 % of its energy. */
const HIGHEST_OVER_PEAK = 4;
const BEAM_SEA = 1e-9;

export function conditionsOf(subject: ResponseSubject): Conditions & { warnings: Warning[] } {
  const { speedKn, headingDeg, targetPeriodS } = subject.run;
  const [scale, { waterDepthM }] = [scaleOf(subject), responseSettingsOf(subject)];
  const shown = (lengthM: Figure) => (lengthM === null || scale === null ? null : lengthM / scale);
  const depthM = shownInBasin(subject, basinOf(subject).depthM) ?? shown(waterDepthM);
  const known = { scale, depthM, lppM: shown(subject.campaign?.particulars.lppM ?? subject.loose?.lppM ?? null) };
  const warnings =
    waterDepthM !== null && depthM === null
      ? [warning('input', `The water is taken as deep, because ${NO_SCALE}.`)]
      : [];

  const cosine = headingDeg === null ? NaN : Math.cos((headingDeg * Math.PI) / 180);
  const withWavesKn = !speedKn || Math.abs(cosine) < BEAM_SEA ? 0 : speedKn * cosine;
  const withWavesMs = withWavesKn && (withWavesKn * (conversion('kn', 'm/s') ?? NaN)) / Math.sqrt(scale ?? NaN);
  if (Number.isNaN(withWavesKn) || Number.isNaN(withWavesMs)) {
    const cause = headingDeg === null ? 'the run has a speed but no heading' : NO_SCALE;
    return {
      ...known,
      course: null,
      warnings: [warning('encounter', `Only the encounter frequency is known, because ${cause}.`)],
    };
  }
  if (speedKn === null) warnings.push(note('input', 'No speed is given, so the vessel is taken to be at rest.'));
  const highestOmega = targetPeriodS && scale && (HIGHEST_OVER_PEAK * 2 * Math.PI * Math.sqrt(scale)) / targetPeriodS;
  return { ...known, course: { withWavesMs, depthM, highestOmega }, warnings };
}

export function frameOf(subject: ResponseSubject, { frequencyAxis }: Pick<SheetOptions, 'frequencyAxis'>): Frame {
  const { axis, dimensionless } = responseSettingsOf(subject);
  return { ...conditionsOf(subject), axis, dimensionless, frequencyAxis };
}
