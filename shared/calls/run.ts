import { z } from 'zod';
import type { Leading } from '../leading';
import { sheetOptionsSchema } from '../preferences';
import { channelLabelsSchema } from '../record';
import { CYCLE_METHODS, CYCLE_ORDERS, type CyclePage, type Trace } from '../results';
import type { AnalysedChannel, Run } from '../run';
import { RUN_SECTION_IDS } from '../sections';
import { runSettingsSchema } from '../settings';
import type { ShownChannel } from '../shown-run';
import { timeSpanSchema } from '../time-span';
import type { View } from '../view';
import type { Warning } from '../warnings';
import { id, inRun, inShownRun } from './addresses';

export const RUN_REQUESTS = {
  'run.get': inRun,
  'run.views': inRun.extend({
    section: z.enum(RUN_SECTION_IDS),
    /** Left out, every channel. */
    channelIds: z.array(id).min(1).optional(),
    options: sheetOptionsSchema,
  }),
  'run.copySettings': inRun.extend({ toRunIds: z.array(id) }),
  'run.export': inShownRun.extend({ content: z.enum(['record', 'cycles']), targetId: z.string() }),
  'run.configure': inRun.extend({ settings: runSettingsSchema }),
  'run.analyse': inShownRun,
  'run.leading': inShownRun,
  'run.traces': inShownRun.extend({
    channelIds: z.array(id),
    span: timeSpanSchema,
    columns: z.int().min(1).max(8000),
    withEnvelope: z.boolean().optional(),
  }),
  'run.cycles': inShownRun.extend({
    channelId: id,
    method: z.enum(CYCLE_METHODS),
    order: z.enum(CYCLE_ORDERS),
    descending: z.boolean(),
    offset: z.int().nonnegative(),
    limit: z.int().positive(),
  }),
  'channel.update': inRun.extend({ channelId: id, changes: channelLabelsSchema.partial() }),
};

export interface RunResponses {
  'run.get': Run;
  'run.views': View[];
  'run.copySettings': Warning[];
  'run.export': null;
  'run.configure': Run;
  'run.analyse': AnalysedChannel<ShownChannel>[];
  'run.leading': Leading;
  'run.traces': Trace[];
  'run.cycles': CyclePage;
  'channel.update': Run;
}
