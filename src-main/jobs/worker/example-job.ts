import { createHash } from 'node:crypto';
import { EXAMPLE_RATE_HZ } from '../../analysis/synthesis/example/basin';
import type { ExampleRun } from '../../analysis/synthesis/example/programme';
import { exampleRecord } from '../../analysis/synthesis/example/records';
import { numberColumns, samplePlace, seriesColumn } from '../../readers/table/table';
import { toRecord } from '../../readers/table/to-record';
import type { JobContext } from './context';
import { deliverChosen, type Known } from './record-jobs';

/** Imports a simulated run as any table of named columns is, without writing a file of it. */
export function deliverExampleRun({ run, known }: { run: ExampleRun; known: Known }, context: JobContext) {
  const logged = exampleRecord(run);
  const table = {
    columns: logged.map(({ name, unit, samples }) => seriesColumn(name, samples, { unit })),
    rows: logged[0].samples.length,
    placeOf: samplePlace,
    statedRate: { startS: 0, sampleRateHz: EXAMPLE_RATE_HZ, statedBy: 'the simulation' },
  };
  const contents = { format: 'Simulated by Keelmark', tables: numberColumns([table]), warnings: [] };
  const { channels, ...read } = toRecord(contents, {}, { firstLines: [], layout: { columnNames: [] } });
  const sha256 = logged.reduce((hash, { samples }) => hash.update(samples), createHash('sha256')).digest('hex');
  const source = { ...read, name: `Simulation ${run.number}`, sha256, simulated: true };
  const choice = { only: [], units: [], roles: [] };
  // The test matrix has the kind.
  return deliverChosen({ source, channels }, { choice, known, isKindKnown: true }, context);
}
