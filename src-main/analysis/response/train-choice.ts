import { listed, spanText } from '#shared/format';
import { note, warning, type TimeSpan, type Warning } from '#shared/warnings';
import type { Series } from '../signal/series';
import { LEAST_OF_OTHERS, regularOmegaOf, swingsOf, waveTrainsIn, type WaveTrain } from './wave-trains';

/** The part of a record that holds one wave train, at the probe and at the model. Null is all of it. */
export interface TrainChoice {
  ofWave: TimeSpan | null;
  ofModel: TimeSpan | null;
  warnings: Warning[];
}

export interface TrainClues {
  motions?: Series[];
  paddle?: Series | null;
  /** The windows that the user chose. */
  wave?: TimeSpan | null;
  model?: TimeSpan | null;
}

const WHOLE: TrainChoice = { ofWave: null, ofModel: null, warnings: [] };
const SAME_FREQUENCY = 0.03;
/** Near a node, a probe has less of the wave than of its echo. */
const LARGEST_ECHO = 1.5;
const APART = 'the wave’s window and the model’s lie in different wave trains';

const mayEcho = (later: WaveTrain, train: WaveTrain) =>
  later.startS > train.startS &&
  later.size <= LARGEST_ECHO * train.size &&
  Math.abs((later.omega ?? train.omega ?? 0) / (train.omega ?? 1) - 1) < SAME_FREQUENCY;

/** How much later the model has each train than the probe. It is 0 where the first train does not show it. */
function lagOf(motions: Series[], [first, second]: WaveTrain[]): number {
  const lagS = Math.min(...motions.flatMap((motion) => swingsOf(motion)[0]?.waves.fromS ?? [])) - first.waves.fromS;
  return lagS > 0 && first.waves.fromS + lagS < second.startS ? lagS : 0;
}

const isDrivenOnce = (paddle: Series) => regularOmegaOf(paddle) !== null && swingsOf(paddle).length === 1;

/** Undefined for a window that reaches into two. */
function trainAround(trains: WaveTrain[], { fromS, toS }: TimeSpan, lagS: number): WaveTrain | undefined {
  const [from, to] = [fromS, toS].map(
    (timeS) => trains.filter(({ startS }) => startS + lagS <= timeS).at(-1) ?? trains[0],
  );
  return from === to ? from : undefined;
}

function leftOutNotes(trains: WaveTrain[], taken: WaveTrain): Warning[] {
  const isRemnant = (train: WaveTrain) => mayEcho(train, taken) && train.size < LEAST_OF_OTHERS * taken.size;
  const others = trains.filter((train) => train !== taken && !isRemnant(train));
  if (others.length === 0) return [];
  const spans = listed(
    others.map(({ waves }) => `from ${spanText(waves, 1)}`),
    5,
  );
  const orEcho = others.some((train) => mayEcho(train, taken)) ? ', or an echo,' : '';
  return [note('skipped', `The waves ${spans} are another train${orEcho} and are not analysed.`)];
}

/**
 * The train in which a window was chosen, or else the first. A string is the end of a sentence that begins "There is
 * no steady part:".
 */
export function chooseTrain(wave: Series, { motions = [], paddle, ...chosen }: TrainClues = {}): TrainChoice | string {
  const trains = waveTrainsIn(wave);
  const first = trains.find(({ size }) => size >= LEAST_OF_OTHERS);
  if (!first) return WHOLE;
  const mayBeOne = trains.every((train) => train === first || mayEcho(train, first));
  if (mayBeOne && paddle && isDrivenOnce(paddle)) return WHOLE;

  const lagS = lagOf(motions, trains);
  const atProbe = chosen.wave && trainAround(trains, chosen.wave, 0);
  const atModel = chosen.model && trainAround(trains, chosen.model, lagS);
  if ((chosen.wave && !atProbe) || (chosen.model && !atModel)) return WHOLE;
  if (atProbe && atModel && atProbe !== atModel) {
    if (!mayEcho(atModel, atProbe)) return APART;
    return { ...WHOLE, warnings: [warning('fit', `Unless the later waves are an echo, ${APART}.`)] };
  }
  const taken = atProbe ?? atModel ?? first;
  // What may be its echo stays in: the search for a steady part expects one, and a reflection is measured by it.
  const next = trains.find((train) => train.startS > taken.startS && !mayEcho(train, taken));
  const spanAfter = (delayS: number) => ({
    fromS: taken === trains[0] ? -Infinity : taken.startS + delayS,
    toS: (next?.startS ?? Infinity) + delayS,
  });
  return { ofWave: spanAfter(0), ofModel: spanAfter(lagS), warnings: leftOutNotes(trains, taken) };
}

/** For an analysis that has at most one window. */
export function oneTrain(wave: Series, window: TimeSpan | null = null): TrainChoice {
  const choice = chooseTrain(wave, { wave: window });
  return typeof choice === 'string' ? WHOLE : choice;
}

/** Only the first train's part has no start. */
export const isInLaterTrain = (series: Series, window: TimeSpan): boolean =>
  Number.isFinite(oneTrain(series, window).ofWave?.fromS);
