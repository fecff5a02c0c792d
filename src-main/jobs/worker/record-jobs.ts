import { axesOfFile, type Axes } from '#shared/axes';
import { mappedAs, mappingEntry, type ChannelMapping } from '#shared/channel-mapping';
import { InputError } from '#shared/failure';
import { labelsOnImport, newInstrument, type Instrument } from '#shared/instruments';
import type { Motion } from '#shared/operability/motions';
import {
  spanOf,
  type ChannelInfo,
  type ChannelLabels,
  type ReadOptions,
  type RecordPreview,
  type SourceInfo,
} from '#shared/record';
import { bodiesOf, neededToTurn } from '#shared/ship-axes';
import { decimate } from '../../analysis/signal/decimate';
import { gapsIn, totalLength } from '../../analysis/signal/series';
import { RecordFile, type FileReference } from '../../readers/record-file';
import { chooseChannels, type ChannelChoice } from '../../readers/choose-channels';
import { withAssumedUnit } from '../../readers/table/guesses';
import type { RecordChannel } from '../../readers/table/to-record';
import type { Allocate } from '../../readers/source';
import type { JobContext } from './context';
import { kindOf, seriesOf } from './record-kind';
import { deliverSamples } from './samples';

interface FileInput {
  file: FileReference;
  options: ReadOptions;
}

const PREVIEW_COLUMNS = 300;

/** Kept from a preview to the import that follows it. */
let lastFile: RecordFile | undefined;

function open({ file, options }: FileInput, context: JobContext, allocate?: Allocate) {
  if (lastFile?.file.path !== file.path) lastFile = new RecordFile(file, allocate);
  const label = `Reading ${file.name}`;
  context.progress(label, 0);
  return { recordFile: lastFile, reading: lastFile.read(options, (fraction) => context.progress(label, fraction)) };
}

export async function previewRecord(input: FileInput, context: JobContext): Promise<RecordPreview> {
  const { recordFile, reading } = open(input, context);
  try {
    const { source, channels } = await reading;
    const previews = channels.map((channel) => ({
      ...withAssumedUnit(channel.info, channel.samples),
      missing: totalLength(gapsIn(channel.samples)),
      trace: decimate(seriesOf(channel), spanOf(channel.info), PREVIEW_COLUMNS),
    }));
    return { ...recordFile.findings, readable: true, source, channels: previews };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...recordFile.findings, readable: false, problem: error.message, option: error.failure.option };
  }
}

/** The channels as the user confirmed them in a preview of the file with this hash, or as a script chose them. */
export type ImportChoice =
  | { sha256: string; channels: (ChannelLabels & { column: number })[] }
  | (ChannelChoice & {
      mapping?: ChannelMapping;
      /** The mapping is the user's word for these very files, and not a memory of others. */
      isMappingChosen?: boolean;
    });

/** What the campaign knows already. */
export interface Known {
  instruments: Instrument[];
  axes: Axes | null;
}

function labelled(
  all: RecordChannel[],
  choice: ImportChoice,
  { instruments }: Known,
  fileName: string,
): RecordChannel[] {
  if ('sha256' in choice) {
    return all.flatMap(({ info, samples }) => {
      const labels = choice.channels.find(({ column }) => column === info.column);
      return labels ? [{ info: { ...info, ...labels }, samples }] : [];
    });
  }
  const { mapping = [], isMappingChosen } = choice;
  return chooseChannels(all, choice, fileName).flatMap(({ info, samples, stated }) => {
    const chosen = isMappingChosen ? mappedAs(mapping, info) : undefined;
    const labels = chosen ? chosen.labels : labelsOnImport(withAssumedUnit(info, samples), { instruments, mapping });
    return labels ? [{ info: { ...info, ...labels, ...stated }, samples }] : [];
  });
}

/** The columns that were not chosen, but without which a chosen motion cannot be turned into the ship's axes. */
function neededBesides(chosen: RecordChannel[], all: RecordChannel[], axes: Axes): RecordChannel[] {
  const isChosen = ({ column }: ChannelInfo) => chosen.some(({ info }) => info.column === column);
  const needed = bodiesOf(all.map(({ info }) => info)).flatMap((body) =>
    Object.values(body)
      .filter(isChosen)
      .flatMap(({ role }) => neededToTurn(role as Motion, axes).map((motion) => body[motion])),
  );
  return all.filter(({ info }) => needed.includes(info) && !isChosen(info));
}

const inFileOrder = (channels: RecordChannel[]) => channels.sort((a, b) => a.info.column - b.info.column);

/** Reads a file and hands the chosen channels' samples to main. */
export async function deliverRecord(input: FileInput & { choice: ImportChoice; known?: Known }, context: JobContext) {
  const { choice, known = { instruments: [], axes: null }, file, options } = input;
  const { source, channels } = await open(input, context).reading;
  const cutOff = source.warnings.find(({ code }) => code === 'truncated');
  if (cutOff && !options.acceptTruncated) {
    throw new InputError(
      `${file.name}: ${cutOff.message} Copy the whole file again, or accept it as it is.`,
      'acceptTruncated',
    );
  }
  if ('sha256' in choice && choice.sha256 !== source.sha256) {
    throw new InputError(
      `${file.name} has changed since it was previewed. Wait until it is complete, and import it again.`,
    );
  }
  const delivered = await deliverChosen({ source, channels }, { choice, known }, context);
  lastFile = undefined;
  return delivered;
}

/** What an import makes of a record once it is read. */
export async function deliverChosen(
  { source, channels }: { source: SourceInfo; channels: RecordChannel[] },
  { choice, known, isKindKnown }: { choice: ImportChoice; known: Known; isKindKnown?: boolean },
  context: JobContext,
) {
  const chosen = labelled(channels, choice, known, source.name);
  if (chosen.length === 0) throw new InputError(`${source.name}: none of its channels was chosen.`);
  const helping = neededBesides(chosen, channels, known.axes ?? axesOfFile(source));

  const delivered: (ChannelInfo & { samplesSha256: string })[] = [];
  for (const { info, samples } of inFileOrder([...chosen, ...helping])) {
    context.progress(`Importing ${source.name}`, delivered.length / (chosen.length + helping.length));
    delivered.push({ ...info, samplesSha256: await deliverSamples(samples, context) });
  }
  const instruments = delivered.map((info) => {
    const wasLeftOut = helping.some((other) => other.info.column === info.column);
    const fileUnit = channels.find((other) => other.info.column === info.column)?.info.unit;
    return { ...newInstrument(info, fileUnit), shown: !wasLeftOut, wasLeftOut };
  });
  const labelsOf = ({ column }: ChannelInfo) => chosen.find(({ info }) => info.column === column)?.info;
  const mapping = 'sha256' in choice ? channels.map(({ info }) => mappingEntry(info, labelsOf(info))) : undefined;
  return { source, channels: delivered, instruments, mapping, kind: isKindKnown ? null : await kindOf(chosen) };
}

const allocateShared: Allocate = (length) =>
  new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));

function shared(samples: Float64Array): Float64Array {
  if (samples.buffer instanceof SharedArrayBuffer) return samples;
  const copy = allocateShared(samples.length);
  copy.set(samples);
  return copy;
}

/** Reads a file that is in no campaign, for the command line. Its threads then share the samples without copying them. */
export async function holdRecord(
  input: FileInput & { choice: ChannelChoice; axes?: Axes | null; keepsOthers?: boolean },
  context: JobContext,
) {
  const { source, channels } = await open(input, context, allocateShared).reading;
  const chosen = chooseChannels(channels, input.choice, input.file.name);
  const all = chooseChannels(channels, { ...input.choice, only: [] }, input.file.name);
  const others = all.filter(({ info }) => !chosen.some((other) => other.info.column === info.column));
  const helping = input.keepsOthers ? others : neededBesides(chosen, all, input.axes ?? axesOfFile(source));
  lastFile = undefined;
  return {
    source,
    omitted: others.map(({ info }) => info.name),
    helping: helping.map(({ info }) => info.name),
    channels: inFileOrder([...chosen, ...helping]).map(({ info, samples }) => ({
      ...info,
      samplesSha256: `${source.sha256} ${info.column}`,
      looseSamples: shared(samples),
    })),
  };
}
