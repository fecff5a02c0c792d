import { expect, onTestFinished, test } from 'vitest';
import { Lane } from '#main/jobs/lane';
import { spawnThread } from '../support/application.js';
import { scratch } from '../support/fixtures.js';
import { regularRun } from '../support/records.js';

function setUp() {
  const workers = [];
  const lane = new Lane((events) => workers[workers.push(spawnThread(events)) - 1]);
  onTestFinished(() => lane.close());
  const input = { file: { path: scratch().file('run.csv', regularRun()), name: 'run.csv' }, options: {} };
  const choice = { only: [], units: [], roles: [] };
  return {
    workers,
    preview: (options) => lane.run('previewRecord', input, options),
    deliver: (options) => lane.run('deliverRecord', { ...input, choice }, options),
  };
}

test('jobs report progress, and share one worker', async () => {
  const { workers, preview } = setUp();
  const reports = [];
  const previews = await Promise.all([preview({ onProgress: (progress) => reports.push(progress) }), preview()]);
  expect(previews.map(({ channels }) => channels.length)).toEqual([3, 3]);
  expect(reports.at(-1)).toEqual({ label: 'Reading run.csv', fraction: 1 });
  expect(workers).toHaveLength(1);
});

test('a worker that dies fails its job with a message, and the waiting job gets a new one', async () => {
  const { workers, preview, deliver } = setUp();
  const [dying, next] = [deliver({ onChunk: () => workers[0].kill() }), preview()];
  await expect(dying).rejects.toThrow('The analysis process stopped');
  expect((await next).readable).toBe(true);
  expect(workers).toHaveLength(2);
});

test('a running job and a waiting job can each be cancelled', async () => {
  const { preview, deliver } = setUp();
  const [first, second] = [new AbortController(), new AbortController()];
  const jobs = [
    deliver({ signal: first.signal, onChunk: () => first.abort() }),
    preview({ signal: second.signal }),
    preview(),
  ];
  second.abort();
  const outcomes = await Promise.allSettled(jobs);
  expect(outcomes.map(({ reason, value }) => reason?.failure.kind ?? value.readable)).toEqual([
    'cancelled',
    'cancelled',
    true,
  ]);
});
