import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LazyPart } from './lazy-part.ts';
import { beforeNextTurn, endSlice, runSliced } from './scheduler.ts';
import { runNow, SharedTask, waitFor } from './task.ts';

// The clock moves only when a task works, so that nothing depends on the machine's speed.
let now = 0;
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => now));
afterEach(() => void vi.restoreAllMocks());

/** A task of steps of 5 ms, each of which is logged. */
function* working(name, steps, log) {
  for (let step = 1; step <= steps; step++) {
    now += 5;
    log.push(name);
    yield step / steps;
  }
  return name;
}

test('the page gets a turn between slices, and progress is reported', async () => {
  const log = [];
  const fractions = [];
  const done = runSliced(working('task', 100, log), { onProgress: (fraction) => fractions.push(fraction) });
  for (let tick = 0; tick < 1000; tick++) await Promise.resolve();
  expect(log.length).toBeLessThanOrEqual(5);
  expect(await done).toBe('task');
  expect(fractions.length).toBeGreaterThanOrEqual(19);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

test('after a slow step, a slice begins no other that would overrun it', async () => {
  const lengths = [];
  let start;
  function* slow() {
    for (let step = 0; step < 10; step++) {
      start ??= now;
      now += 9;
      yield 0.5;
    }
  }
  const onProgress = () => {
    lengths.push(now - start);
    start = undefined;
  };
  await runSliced(slow(), { onProgress });
  expect(Math.max(...lengths)).toBe(18);
});

test('work put before the next turn takes its time out of that slice', async () => {
  const log = [];
  function* drawing() {
    beforeNextTurn(() => {
      now += 12;
      log.push('layout');
    });
    endSlice();
    yield;
    yield* working('step', 6, log);
  }
  await runSliced(drawing(), { onProgress: () => log.push('pause') });
  expect(log.slice(0, 4)).toEqual(['layout', 'step', 'step', 'pause']);
});

test('an aborted task takes no further step', async () => {
  const log = [];
  const controller = new AbortController();
  let stepsWhenAborted;
  const onProgress = (fraction) => {
    if (fraction < 0.2) return;
    stepsWhenAborted = log.length;
    controller.abort(new Error('overtaken'));
  };
  const done = runSliced(working('task', 100, log), { signal: controller.signal, onProgress });
  await expect(done).rejects.toThrow('overtaken');
  expect(log).toHaveLength(stepsWhenAborted);
});

test('a short task ends within two slices, however many long ones are under way', async () => {
  const log = [];
  const long = ['a', 'b', 'c', 'd'].map((name) => runSliced(working(name, 200, log)));
  await runSliced(working('earlier', 20, log));
  const start = log.length;
  await runSliced(working('short', 2, log));
  expect(log.lastIndexOf('short') - start).toBeLessThanOrEqual(12);
  await Promise.all(long);
});

test('long tasks take turns', async () => {
  const log = [];
  await Promise.all(['a', 'b'].map((name) => runSliced(working(name, 100, log))));
  const early = log.slice(0, 100).filter((name) => name === 'a').length;
  expect(Math.abs(early - 50)).toBeLessThanOrEqual(10);
});

test('a task that waits holds up no other, and is given the value or the failure', async () => {
  let fail;
  function* waiting() {
    const value = yield* waitFor(Promise.resolve(2));
    try {
      return yield* waitFor(new Promise((_, reject) => (fail = reject)));
    } catch (reason) {
      return [value, reason];
    }
  }
  const waited = runSliced(waiting());
  expect(await runSliced(working('other', 30, []))).toBe('other');
  fail('no network');
  expect(await waited).toEqual([2, 'no network']);
  expect(() => runNow(waiting())).toThrow('cannot be run at once');
});

test('a shared task does its work once, and carries on where one that left it stopped', async () => {
  const log = [];
  const shared = new SharedTask(working('shared', 40, log));
  shared.join().next();
  expect(await Promise.all([runSliced(shared.join()), runSliced(shared.join())])).toEqual(['shared', 'shared']);
  expect(log).toHaveLength(40);
});

test('a part that fails to load names itself, and is tried again', async () => {
  const importModule = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue({ answer: 1 });
  const part = new LazyPart('contours', importModule);
  await expect(runSliced(part.use())).rejects.toMatchObject({
    code: 'fetch',
    message: 'Could not load the code for contours: offline',
  });
  expect(await runSliced(part.use())).toEqual({ answer: 1 });
  expect(runNow(part.use())).toEqual({ answer: 1 });
  expect(importModule).toHaveBeenCalledTimes(2);
});
