import type { Point } from '#shared/charts/plot';
import { counted, instant, listed } from '#shared/format';
import type { ResponseSettings } from '#shared/response/settings';
import type { Trace } from '#shared/results';
import { note, warning, type TimeSpan, type Warning } from '#shared/warnings';

import { decimate } from '../signal/decimate';
import { median } from '../signal/percentile';
import { timeAt, type Series } from '../signal/series';
import { isSamePace, steadyLegs, type Leg, type Travel } from './carriage';
import { fittedDecay } from './decay-curve';
import { doubtsOf, FEW_PEAKS, MOST_SCATTER } from './decay-doubts';
import { figuresOf, fitRelease, hasMeaningfulTerms, type DecayFigures, type ReleaseFit } from './decay-figures';
import { swingsBetween, type Top } from './decay-peaks';
import { poolEstimates } from './decay-pooling';
import { releasesIn, type Release } from './decay-releases';
import { LEAST_PEAKS } from './extinction';

export interface DecayRelease extends DecayFigures {
  releaseS: number;
  equilibrium: number;
  peaks: ReleaseFit['peaks'];
}

/** The figures are pooled over the releases. `releaseS` is the first one's, and `peaks` are those of all. */
export interface Decay extends DecayRelease {
  releases: DecayRelease[];
  /** The largest first amplitude. */
  amplitude: number;
  /** That amplitude over the noise. */
  clearness: number;
  /** Whether it starts as a motion that is let go does. */
  isPlain: boolean;
  /** From the first release to the last peak, with the quarter period either side that finding them takes. */
  span: TimeSpan;
  /** Where the speed is another than that of the peaks. Only what lies in the trace. */
  offSpeed: TimeSpan[];
  fitted: Point[];
}

export interface DecayResult {
  decay: Decay | null;
  trace: Trace;
  warnings: Warning[];
}

export type PeakChoice = Pick<ResponseSettings, 'skippedPeaks' | 'mostPeaks'>;

const TRACE_COLUMNS = 700;
const MOST_FITTED_POINTS = 3000;
/** A sea dies down for a few waves now and then. It has this many wide swings elsewhere for each of those peaks. */
const OTHER_SWINGS = { ifNotPlain: 1, ifScattered: 2, ifFew: 10 };
const ROUNDING = 1e-3;
/** In periods: a quarter, and a little for rounding. */
const SPAN_MARGIN = 0.3;

interface Fitted {
  release: Release;
  fit: ReleaseFit;
}

/** Each release with only its peaks in one leg, all at the speed at which the model swings most. */
function atOneSpeed(series: Series, releases: Release[], legs: Leg[]) {
  const topsIn = ({ tops, half }: Release, { fromS, toS }: Leg) =>
    tops.filter(({ at }) => timeAt(series, at - half / 2) >= fromS && timeAt(series, at + half / 2) <= toS);
  const wayOf = (tops: Top[]) => (tops.length < LEAST_PEAKS ? 0 : swingsBetween(tops).reduce((sum, one) => sum + one));
  const choices = legs.map((leg) => {
    const alike = legs.filter((other) => isSamePace(leg, other));
    const cut = releases.map((release) => {
      const [tops] = alike.map((one) => topsIn(release, one)).sort((a, b) => wayOf(b) - wayOf(a));
      // The carriage explains the end, also when the model is caught just before it slows.
      const afterS = timeAt(series, (tops.at(-1)?.at ?? 0) + 3 * release.half);
      const goesOn = alike.some(({ fromS, toS }) => afterS > fromS && afterS < toS);
      return { ...release, tops, endsAt: goesOn && tops.at(-1) === release.tops.at(-1) ? release.endsAt : null };
    });
    return { legs: alike, releases: cut, way: cut.reduce((sum, { tops }) => sum + wayOf(tops), 0) };
  });
  return choices.reduce((best, choice) => (choice.way > best.way ? choice : best));
}

function outside(legs: Leg[], { fromS, toS }: TimeSpan): TimeSpan[] {
  const edges = [-Infinity, ...legs.flatMap((leg) => [leg.fromS, leg.toS]), Infinity];
  return Array.from({ length: legs.length + 1 }, (_, n) => ({
    fromS: Math.max(fromS, edges[2 * n]),
    toS: Math.min(toS, edges[2 * n + 1]),
  })).filter((span) => span.toS > span.fromS);
}

function speedNote(legs: Leg[], offSpeed: TimeSpan[]): Warning {
  const text = ({ fromS, toS }: Leg) =>
    [fromS > -Infinity && `from ${instant(fromS, 1)} s`, toS < Infinity && `until ${instant(toS, 1)} s`]
      .filter(Boolean)
      .join(' ');
  const state = legs[0].pace === 0 ? 'The model is at rest' : 'The speed is steady';
  return {
    ...note('skipped', `${state} ${listed(legs.map(text), 3)}. Peaks at other speeds are left out.`),
    spans: offSpeed,
  };
}

function isInWaves({ release, fit: { curve } }: Fitted, otherSwings: number): boolean {
  const peaks = release.tops.length;
  return (
    (curve.scatter > MOST_SCATTER * curve.first && otherSwings > OTHER_SWINGS.ifScattered * peaks) ||
    (!release.isPlain && otherSwings > OTHER_SWINGS.ifNotPlain * peaks) ||
    (peaks < FEW_PEAKS && otherSwings > OTHER_SWINGS.ifFew * peaks)
  );
}

/** Why a release's peaks end early, if the user's choice has not ended them before. */
function endingOf(series: Series, { release: { endsAt, tops }, fit }: Fitted, isLast: boolean): Warning[] {
  const lastS = timeAt(series, tops[tops.length - 1].at);
  if (lastS !== fit.peaks[fit.peaks.length - 1].timeS) return [];
  const peak = `the peak at ${instant(lastS, 1)} s`;
  if (endsAt === 'gap') return [warning('gap', `A gap follows ${peak}, so no later peak is used.`)];
  const message = `The motion changes abruptly after ${peak}, as when the model is caught or a wave reaches it. No later peak is used.`;
  return endsAt === 'break' && isLast ? [note('skipped', message)] : [];
}

function pooledDecay(series: Series, all: Fitted[], largest: Fitted) {
  const fits = all.map(({ fit }) => fit);
  const hasTerms = (fit: ReleaseFit) => hasMeaningfulTerms(fit, fit.curve.first, fit.curve.isBent);
  const releases = all.map(({ release, fit }): DecayRelease => {
    const levels = fit.curve.equilibrium;
    return {
      releaseS: timeAt(series, release.release),
      ...figuresOf(fit, hasTerms(fit)),
      equilibrium: (levels[0] + levels[levels.length - 1]) / 2,
      peaks: fit.peaks,
    };
  });
  const { first, scatter } = largest.fit.curve;
  const sound = fits.filter((fit) => hasTerms(fit) || !fit.curve.isBent);
  const pooled = poolEstimates(fits, sound.length > 0 ? sound : fits);
  const figures = figuresOf(
    pooled,
    sound.length > 0 &&
      hasMeaningfulTerms(
        pooled,
        first,
        sound.some(({ curve }) => curve.isBent),
      ),
  );
  const peaks = releases.flatMap((release) => release.peaks);
  const [{ releaseS }, marginS] = [releases[0], SPAN_MARGIN * figures.periodS];
  const decay = {
    ...figures,
    releaseS,
    equilibrium: releases.reduce((sum, { equilibrium }) => sum + equilibrium, 0) / releases.length,
    peaks,
    releases,
    amplitude: first,
    clearness: first / (median(largest.release.tops.map(({ noise }) => noise)) + scatter + ROUNDING * first),
    isPlain: largest.release.isPlain,
    span: {
      fromS: Math.max(series.startS, releaseS - marginS),
      toS: Math.min(timeAt(series, series.samples.length - 1), peaks[peaks.length - 1].timeS + marginS),
    },
    fitted: fits
      .filter(hasTerms)
      .flatMap((fit): Point[] => [[fit.peaks[0].timeS, null], ...fittedDecay(fit, MOST_FITTED_POINTS / fits.length)])
      .slice(1),
  };
  return { decay, doubts: doubtsOf(fits, pooled, figures, first) };
}

/** @param travels channels that may show when the carriage runs steadily */
export function decayOf(series: Series, { skippedPeaks, mostPeaks }: PeakChoice, travels: Travel[] = []): DecayResult {
  const refusal = (reason: string): DecayResult => ({
    decay: null,
    trace: decimate(series, { fromS: -Infinity, toS: Infinity }, TRACE_COLUMNS),
    warnings: [warning('fit', `No decay was found: ${reason}.`)],
  });
  const { releases: found, otherSwings } = releasesIn(series.samples);
  if (found.length === 0) return refusal(`it does not swing freely through ${LEAST_PEAKS} peaks above the noise`);

  const legs = steadyLegs(travels, (2 * median(found.map(({ half }) => half))) / series.sampleRateHz);
  const steady = legs && atOneSpeed(series, found, legs);
  if (steady?.way === 0) return refusal('the speed changes while it swings');
  const chosen = (steady?.releases ?? found)
    .map((release) => ({ release, tops: release.tops.slice(skippedPeaks, skippedPeaks + (mostPeaks ?? Infinity)) }))
    .filter(({ tops }) => tops.length >= LEAST_PEAKS);
  if (chosen.length === 0) return refusal(`it needs ${LEAST_PEAKS} peaks above the noise after a release`);
  const all = chosen.flatMap(({ release, tops }): Fitted[] => {
    const fit = fitRelease(tops.map(({ at, value }) => ({ timeS: timeAt(series, at), value })));
    return fit ? [{ release, fit }] : [];
  });
  if (all.length === 0) return refusal('its peaks do not fall steadily');
  const largest = all.reduce((most, one) => (one.release.height > most.release.height ? one : most));
  if (isInWaves(largest, otherSwings.length))
    return refusal('it swings throughout, as in waves. If it holds a decay, set a window around that');

  const { decay, doubts } = pooledDecay(series, all, largest);
  const { span, periodS } = decay;
  const marginS = Math.max(2 * periodS, Math.min(5 * periodS, (span.toS - span.fromS) / 6));
  const trace = decimate(series, { fromS: span.fromS - marginS, toS: span.toS + marginS }, TRACE_COLUMNS);
  const shown = { fromS: trace.timeS[0], toS: trace.timeS[trace.timeS.length - 1] };
  const offSpeed = steady ? outside(steady.legs, shown) : [];
  const warnings = [...doubts, ...all.flatMap((one, n) => endingOf(series, one, n === all.length - 1))];

  const lost = found.filter(({ release }) => !all.some((one) => one.release.release === release));
  if (steady && offSpeed.length > 0) warnings.push(speedNote(steady.legs, offSpeed));
  if (lost.length > 0) {
    const times = listed(
      lost.map(({ release }) => instant(timeAt(series, release), 1)),
      5,
    );
    const message = `Left out ${counted(lost.length, 'release')} with too few peaks${steady ? ' at this speed' : ''}, at ${times} s.`;
    warnings.push(note('skipped', message));
  }
  const isAtSpeed = (timeS: number) => steady?.legs.some(({ fromS, toS }) => timeS > fromS && timeS < toS) ?? true;
  const again = otherSwings.map((at) => timeAt(series, at)).filter((timeS) => timeS > span.fromS && isAtSpeed(timeS));
  if (again.length >= LEAST_PEAKS && found[found.length - 1].endsAt === null) {
    const message = `It swings widely again from ${instant(again[0], 1)} s, but not plainly as after a release. That is left out.`;
    warnings.push(note('skipped', message));
  }
  return { decay: { ...decay, offSpeed }, trace, warnings };
}
