import { expect, test } from 'vitest';
import { LatestJob } from './latest-job.ts';

function manualJob() {
  const runs = [];
  const job = new LatestJob((signal) => new Promise((finish) => runs.push({ signal, finish })));
  const finish = async (index) => {
    runs[index].finish();
    await Promise.resolve();
  };
  return { job, runs, finish };
}

test('newer requests abandon a run and share the next', async () => {
  const { job, runs, finish } = manualJob();
  job.request();
  const settled = job.settled();
  job.request();
  job.request();
  await finish(0);
  expect([runs[0].signal.aborted, job.busy]).toEqual([true, true]);
  await finish(1);
  await settled;
  expect([runs.length, job.busy]).toEqual([2, false]);
});

test('a steady stream cannot starve the work, unless it is urgent', async () => {
  const { job, runs, finish } = manualJob();
  job.request();
  for (let index = 0; index < 4; index++) {
    job.request({ urgent: index === 3 });
    await finish(index);
  }
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false, false, true, false]);
});
