import { conversion } from '#shared/dimensions';
import { listed, percent } from '#shared/format';
import type { Figure } from '#shared/results';
import { targetSeaLabel } from '#shared/tables/run-table';
import { gammaOf } from '#shared/tools/sea';
import { warning, type Warning } from '#shared/warnings';
import { predict, type Prediction } from '../../analysis/response/prediction';
import { sharedWarnings } from '../../views/response/channel-warnings';
import { unitOf } from '../../views/response/frame';
import {
  LEAST_EXPLAINED,
  MOST_UNCOVERED,
  type Predicted,
  type PredictedChannel,
} from '../../views/response/prediction-view';
import type { MeasuredTransfer, MeasuredTransfers } from '../../views/response/transfer-view';
import { compute, slotOf } from '../computing';
import type { Work } from '../work';
import { conditionsOf, type ResponseSubject } from './conditions';
import { shownSea, type Sea } from './target-sea';

const MOST_AT_EDGE = 0.3;

/** What was chosen for the prediction, and the run's own target for the rest. */
function predictedSea({ run }: ResponseSubject): Sea {
  const { spectrum, heightM, periodS, gamma } = run.settings.response.prediction;
  return {
    targetSpectrum: spectrum ?? (run.targetSpectrum === 'other' ? null : run.targetSpectrum) ?? 'jonswap',
    targetHeightM: heightM ?? run.targetHeightM,
    targetPeriodS: periodS ?? run.targetPeriodS,
    targetGamma: gamma ?? run.targetGamma,
  };
}

/** By the gains that a prediction can use. A gain from the ratio of two spectra has no coherence, and explains all there is. */
async function explainedOf({ channel, transfer, curve }: MeasuredTransfer, subject: ResponseSubject, work: Work) {
  const coherence = curve.points.map(({ gain, waveOmega }, bin) =>
    gain === null || waveOmega === null ? 0 : (transfer.coherence[bin] ?? 1),
  );
  const [input, slot] = [{ channel, omega: transfer.omega, coherence }, `${channel.id} ${slotOf(subject.run)}`];
  return (await compute(subject.campaign, { name: 'explainedShare', input, slot }, work)).share;
}

const UNEXPLAINED = `The gains explain under ${percent(LEAST_EXPLAINED)} of the variance in the tested sea, so they do not predict the response. The rest is slow drift, or other motion or noise that has no gain.`;
const BEYOND_RANGE = `The response is still strong where the measured range ends, and over ${percent(MOST_UNCOVERED)} of this sea’s energy has no gain, so the response is not predicted. Test in a sea that is more like this one.`;
const NO_GAIN = 'No gain was measured at the frequencies of this sea.';

/** Why the part that the gains give cannot stand for the response. */
function reasonAgainst({ std, uncovered, atEdge }: Prediction, explained: Figure): string | null {
  if (std === null) return NO_GAIN;
  if ((explained ?? 0) < LEAST_EXPLAINED) return UNEXPLAINED;
  return uncovered > MOST_UNCOVERED && atEdge > MOST_AT_EDGE ? BEYOND_RANGE : null;
}

function coverageWarnings(channels: PredictedChannel[], isFollowing: boolean): Warning[] {
  const namesOf = (some: PredictedChannel[]) =>
    listed(
      some.map(({ channel }) => channel.name),
      6,
    );
  const given = channels.filter(({ reason }) => reason === null);
  const short = given.filter(({ uncovered }) => uncovered > MOST_UNCOVERED);
  const cut = given.filter(({ atEdge }) => atEdge > MOST_AT_EDGE);
  const most = percent(Math.max(...short.map(({ uncovered }) => uncovered), 0));
  const messages = [
    short.length > 0 &&
      `Up to ${most} of this sea’s energy lies where no gain was measured, for ${namesOf(short)}. The true response may be far larger.`,
    cut.length > 0 &&
      `The response of ${namesOf(cut)} is still strong where the measured range ends, so it may be larger than the covered share suggests.`,
    isFollowing &&
      channels.some(({ uncovered }) => uncovered > MOST_UNCOVERED) &&
      'In following seas, a gain that blends several wave frequencies is not used.',
  ];
  return [
    ...sharedWarnings(
      channels.map(({ channel, reason }) => ({ channel, warnings: reason ? [warning('coverage', reason)] : [] })),
    ),
    ...messages.flatMap((message) => (message ? [warning('coverage', message)] : [])),
  ];
}

export async function predictResponse(
  measured: MeasuredTransfers,
  subject: ResponseSubject,
  work: Work,
): Promise<Predicted | Warning> {
  const chosen = predictedSea(subject);
  if (chosen.targetHeightM === null || (chosen.targetPeriodS === null && chosen.targetSpectrum !== 'ochi-hubble'))
    return warning('input', 'Give the height and the period of the sea to predict for.');
  const sea = shownSea(chosen, subject);
  if (typeof sea === 'string') return warning('input', `There is no prediction: ${sea}.`);
  const waveM = conversion(unitOf(measured.wave), 'm');
  if (waveM === null)
    return warning('unit', `There is no prediction until ${measured.waveName} has a confirmed unit of length.`);

  const { exposureH } = subject.run.settings.models;
  const { scale, course } = conditionsOf(subject);
  const exposureS = (3600 * exposureH) / Math.sqrt(scale ?? 1);
  const channels: PredictedChannel[] = [];
  for (const one of measured.channels) {
    const { channel, curve } = one;
    const perMetre = curve.points.map((point) => ({ ...point, gain: point.gain === null ? null : point.gain / waveM }));
    const [linear, explained] = [predict(perMetre, sea), await explainedOf(one, subject, work)];
    const reason = reasonAgainst(linear, explained);
    const { std, tzS } = reason ? { std: null, tzS: null } : linear;
    const largest = std && tzS && exposureS > tzS ? std * Math.sqrt(2 * Math.log(exposureS / tzS)) : null;
    channels.push({ ...linear, channel, std, tzS, largest, linearStd: linear.std, explained, reason });
  }

  return {
    sea,
    seaLabel: targetSeaLabel({ ...subject.run, ...chosen }),
    gamma: gammaOf(chosen),
    exposureH,
    channels,
    warnings: [
      ...coverageWarnings(channels, (course?.withWavesMs ?? 0) > 0),
      ...measured.warnings,
      ...sharedWarnings(measured.channels).filter(({ code }) => code !== 'coherence'),
    ],
  };
}
