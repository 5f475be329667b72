// Runs tasks in slices, between which the page can paint and answer. All tasks on a page share the slices, so that
// fifty charts block it no longer than one does, and they take turns, so that none waits for another's file.
import { stepOf, TOGETHER, type Task } from './task.ts';

export interface SliceOptions {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

const SLICE_MS = 20;
/** A page's first slice mostly follows straight on from running the script. It is enough for a chart to ask for its data. */
const FIRST_SLICE_MS = 6;
/** A task that has run for this long is a long one, and gets a slice to itself when its turn comes. */
const LONG_MS = SLICE_MS / 2;
/** Steps take longer than this while their code is new. After one, a slice keeps as much in hand for the next. */
const SLOW_STEP_MS = 6;

/** When the current slice is spent; undefined between slices. */
let deadline: number | undefined;
/** The longest slow step of the current slice. */
let reserve = 0;
let hasBegun = false;
/** Short tasks go on together, so that many charts lay the page out once. Long ones go one at a time. */
const waiting: Record<'short' | 'long', (() => void)[]> = { short: [], long: [] };
let lastTurn: keyof typeof waiting = 'long';

function giveNextTurn(): void {
  deadline = undefined;
  const isShortTurn = waiting.short.length > 0 && (lastTurn === 'long' || waiting.long.length === 0);
  const resumed = isShortTurn ? waiting.short.splice(0) : waiting.long.splice(0, 1);
  lastTurn = isShortTurn ? 'short' : 'long';
  if (resumed.length > 0) beginSlice();
  for (const resume of resumed) resume();
}

function beginSlice(): number {
  // A message, unlike a timer, is neither clamped nor throttled in a background tab.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    giveNextTurn();
  };
  port2.postMessage(null);
  deadline = performance.now() + (hasBegun ? SLICE_MS : FIRST_SLICE_MS);
  hasBegun = true;
  reserve = 0;
  return deadline;
}

function isSpent(now: number): boolean {
  const end = deadline ?? beginSlice();
  return now + reserve > end;
}

/** Makes the next `yield` wait for a new slice, ahead of a step that needs one to itself. */
export function endSlice(): void {
  if (deadline !== undefined) deadline = 0;
}

/** Does a piece of work at the start of the short tasks' next turn, which then has that much less time. */
export function beforeNextTurn(work: () => void): void {
  if (deadline === undefined) beginSlice();
  waiting.short.push(work);
}

/** A promise that never settles must not hold up the work that replaces its task. */
function settledOrAborted(promise: Promise<unknown>, signal?: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    if (signal?.aborted) resolve(undefined);
    signal?.addEventListener('abort', resolve);
    void promise.then(resolve).then(() => signal?.removeEventListener('abort', resolve));
  });
}

/** Runs a task to its end. Rejects once `signal` is aborted. */
export async function runSliced<T>(task: Task<T>, { signal, onProgress }: SliceOptions = {}): Promise<T> {
  let fraction: number | undefined;
  let spent = 0;
  for (let now = performance.now(); ;) {
    while (isSpent(now) && !signal?.aborted) {
      if (fraction !== undefined) onProgress?.(fraction);
      await new Promise<void>((resume) => waiting[spent > LONG_MS ? 'long' : 'short'].push(resume));
      now = performance.now();
    }
    signal?.throwIfAborted();
    let step = task.next();
    for (; step.value === TOGETHER; step = task.next()) {
      await TOGETHER;
      // What the others did meanwhile does not make this task a long one.
      now = performance.now();
    }
    const taken = performance.now() - now;
    if (taken > SLOW_STEP_MS) reserve = Math.max(reserve, taken);
    if (step.done) return step.value;
    spent += taken;
    if (step.value instanceof Promise) await settledOrAborted(step.value, signal);
    else fraction = step.value ?? fraction;
    now = performance.now();
  }
}

/** Does a short piece of work at once if this slice has time left, and otherwise in a later one. */
export function inSlice<T>(work: () => T): Promise<T> {
  return runSliced(stepOf(work));
}
