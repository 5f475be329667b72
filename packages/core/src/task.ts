import { keepCompiled } from './keep-compiled.ts';

/** Long work that can pause at each `yield`, where it may report the fraction done. */
export type Task<T> = Generator<number | undefined, T, void>;

export interface SliceOptions {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

const SLICE_MS = 20;

/** Tasks share one slice, so that fifty charts block the page no longer than one does. */
let slice: { deadline: number; ended: Promise<void> } | undefined;

function beginSlice(): NonNullable<typeof slice> {
  // A message, unlike a timer, is neither clamped nor throttled in a background tab.
  const { port1, port2 } = new MessageChannel();
  const ended = new Promise<void>((resolve) => {
    port1.onmessage = () => {
      port1.close();
      slice = undefined;
      resolve();
    };
  });
  port2.postMessage(null);
  return { deadline: performance.now() + SLICE_MS, ended };
}

function sliceIsSpent(): boolean {
  slice ??= beginSlice();
  return performance.now() > slice.deadline;
}

/** Makes the next `yield` wait for a new slice, ahead of a step that needs one to itself. */
export function endSlice(): void {
  if (slice) slice.deadline = 0;
}

/** Runs a task to its end without pausing. */
export function runNow<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a task, letting the page breathe between slices. Rejects once `signal` is aborted. */
export async function runSliced<T>(task: Task<T>, { signal, onProgress }: SliceOptions = {}): Promise<T> {
  let fraction: number | undefined;
  for (;;) {
    while (sliceIsSpent()) {
      if (fraction !== undefined) onProgress?.(fraction);
      await slice?.ended;
    }
    signal?.throwIfAborted();
    const step = task.next();
    if (step.done) return step.value;
    fraction = step.value ?? fraction;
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

/** For work that is asynchronous already: waits for the next slice if this one is spent. */
export function pause(options: SliceOptions, fraction: number): Promise<void> {
  return runSliced(
    (function* () {
      yield fraction;
    })(),
    options,
  );
}
