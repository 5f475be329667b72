import { keepCompiled } from './keep-compiled.ts';

/** Long work that can pause at each `yield`. There it may report the fraction done, or hand over a promise to wait for. */
export type Task<T> = Generator<number | Promise<unknown> | undefined, T, void>;

/** `await`, for a task. */
export function* waitFor<T>(promise: Promise<T>): Task<T> {
  let outcome: { value: T } | { reason: unknown } | undefined;
  const settled = promise.then(
    (value) => (outcome = { value }),
    (reason: unknown) => (outcome = { reason }),
  );
  // A shared task may be stepped by a runner that was not handed the promise.
  while (!outcome) yield settled;
  if ('reason' in outcome) throw outcome.reason;
  return outcome.value;
}

/** Yielding this lets the other tasks of the slice catch up, as when all charts should write to the page before any reads it. */
export const TOGETHER = Promise.resolve();

/** Runs a task without pausing, up to where it has to wait. Says whether it got to its end. */
export function tryNow(task: Task<void>): boolean {
  for (;;) {
    const { done, value } = task.next();
    if (done) return true;
    if (value instanceof Promise && value !== TOGETHER) return false;
  }
}

/** Runs a task that has nothing to wait for to its end, without pausing. */
export function runNow<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    if (step.value instanceof Promise) throw new Error('A task that waits cannot be run at once.');
  }
}

/** One task for many: each that joins takes it further, and all get its result. What one leaves, the next carries on. */
export class SharedTask<T> {
  private readonly task: Task<T>;
  private outcome?: { value: T } | { reason: unknown };

  constructor(task: Task<T>) {
    this.task = task;
  }

  get failed(): boolean {
    return this.outcome !== undefined && 'reason' in this.outcome;
  }

  *join(): Task<T> {
    while (!this.outcome) {
      let step: ReturnType<Task<T>['next']>;
      try {
        step = this.task.next();
      } catch (reason) {
        this.outcome = { reason };
        break;
      }
      if (step.done) this.outcome = { value: step.value };
      else yield step.value;
    }
    if ('reason' in this.outcome) throw this.outcome.reason;
    return this.outcome.value;
  }
}

/** Counts work, and says when enough has been done to be worth a `yield`. */
export class Pacer {
  private done = 0;
  private readonly stride: number;

  constructor(stride = 100_000) {
    this.stride = stride;
  }

  due(work = 1): boolean {
    this.done += work;
    if (this.done < this.stride) return false;
    this.done = 0;
    return true;
  }
}
keepCompiled(new Pacer());

/** A task of one step. */
// eslint-disable-next-line require-yield -- One step needs no pause.
export function* stepOf<T>(work: () => T): Task<T> {
  return work();
}
