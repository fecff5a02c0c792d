import { conversion } from '#shared/dimensions';
import { listed, percent } from '#shared/format';
import { targetSeaLabel } from '#shared/tables/run-table';
import { warning, type Warning } from '#shared/warnings';
import { predict } from '../../analysis/response/prediction';
import { usualGamma } from '../../analysis/synthesis/sea-spectra';
import { sharedWarnings } from '../../views/response/channel-warnings';
import { unitOf } from '../../views/response/frame';
import { MOST_UNCOVERED, type Predicted } from '../../views/response/prediction-view';
import type { MeasuredTransfers } from '../../views/response/transfer-view';
import { conditionsOf, type ResponseSubject } from './conditions';
import { shownSea, type Sea } from './target-sea';

const MOST_AT_EDGE = 0.3;

/** What was chosen for the prediction, and the run's own target for the rest. */
function predictedSea({ run }: ResponseSubject): Sea {
  const { spectrum, heightM, periodS, gamma } = run.settings.response.prediction;
  const targetSpectrum = spectrum ?? (run.targetSpectrum === 'other' ? null : run.targetSpectrum) ?? 'jonswap';
  const [targetHeightM, targetPeriodS] = [heightM ?? run.targetHeightM, periodS ?? run.targetPeriodS];
  const usual = targetHeightM && targetPeriodS && Number(usualGamma(targetHeightM, targetPeriodS).toFixed(2));
  const hasGamma = targetSpectrum === 'jonswap' || targetSpectrum === 'tma';
  return {
    targetSpectrum,
    targetHeightM,
    targetPeriodS,
    targetGamma: hasGamma ? (gamma ?? run.targetGamma ?? usual) : null,
  };
}

export function predictResponse(measured: MeasuredTransfers, subject: ResponseSubject): Predicted | Warning {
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
  const channels = measured.channels.map(({ channel, curve }) => {
    const perMetre = curve.points.map((point) => ({ ...point, gain: point.gain === null ? null : point.gain / waveM }));
    const prediction = predict(perMetre, sea);
    const { std, tzS } = prediction;
    const largest = std && tzS && exposureS > tzS ? std * Math.sqrt(2 * Math.log(exposureS / tzS)) : null;
    return { ...prediction, channel, largest };
  });

  const short = channels.filter(({ uncovered }) => uncovered > MOST_UNCOVERED);
  const most = percent(Math.max(...short.map(({ uncovered }) => uncovered), 0));
  const following =
    (course?.withWavesMs ?? 0) > 0
      ? ' In following seas, a gain that blends several wave frequencies is not used.'
      : '';
  const message = `Up to ${most} of this sea’s energy lies where no gain was measured, for ${listed(
    short.map(({ channel }) => channel.name),
    6,
  )}. The true response may be far larger.${following}`;
  const cut = channels
    .filter((one) => one.atEdge > MOST_AT_EDGE && !short.includes(one))
    .map(({ channel }) => channel.name);
  const cutMessage = `The response of ${listed(cut, 6)} is still strong where the measured range ends, so it may be larger than the covered share suggests.`;
  const ofChannels = sharedWarnings(measured.channels).filter(({ code }) => code !== 'coherence');
  return {
    sea,
    seaLabel: targetSeaLabel({ ...subject.run, ...chosen }),
    exposureH,
    channels,
    warnings: [
      ...(short.length ? [warning('coverage', message)] : []),
      ...(cut.length ? [warning('coverage', cutMessage)] : []),
      ...measured.warnings,
      ...ofChannels,
    ],
  };
}
