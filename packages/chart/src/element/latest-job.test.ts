import { waitFor } from '@heat-map/core';
import { expect, test, vi } from 'vitest';
import { LatestJob } from './latest-job.ts';

/** A job whose runs each wait until they are let go. */
function manualJob() {
  const runs = [];
  const job = new LatestJob(function* () {
    const run = { ended: false };
    runs.push(run);
    yield* waitFor(new Promise((letGo) => (run.letGo = letGo)));
    run.ended = true;
  });
  const started = (count) => vi.waitFor(() => expect(runs).toHaveLength(count), { interval: 1 });
  return { job, runs, started };
}

test('newer requests abandon a run, even one that waits for ever, and share the next', async () => {
  const { job, runs, started } = manualJob();
  job.request();
  const settled = job.settled();
  await started(1);
  job.request();
  job.request();
  await started(2);
  expect(job.busy).toBe(true);
  runs[1].letGo();
  await settled;
  expect([runs.map(({ ended }) => ended), job.busy]).toEqual([[false, true], false]);
});

test('a steady stream cannot starve the work, unless it is urgent', async () => {
  const { job, runs, started } = manualJob();
  job.request();
  for (let index = 0; index < 4; index++) {
    await started(index + 1);
    job.request({ urgent: index === 3 });
    runs[index].letGo();
  }
  await started(5);
  expect(runs.map(({ ended }) => ended)).toEqual([false, true, true, false, false]);
});

test('work that waits for nothing can be finished at once, and is then not done again', async () => {
  let ends = 0;
  const job = new LatestJob(function* () {
    yield;
    ends++;
  });
  job.request();
  expect([job.finishNow(), job.busy, ends]).toEqual([true, false, 1]);
  job.request();
  await job.settled();
  expect(ends).toBe(2);
});

test('work that has to wait cannot be finished at once, and goes on', async () => {
  const { job, runs, started } = manualJob();
  job.request();
  expect(job.finishNow()).toBe(false);
  await started(2);
  runs[1].letGo();
  await job.settled();
  expect(runs[1].ended).toBe(true);
});
