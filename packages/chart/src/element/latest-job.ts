import { runSliced, tryNow, type Task } from '@heat-map/core';

/**
 * Runs a task for the newest request and abandons those for older ones. A run that itself had to wait is left to
 * finish, so that a steady stream of requests cannot starve the result. The task must not throw.
 */
export class LatestJob {
  private readonly work: () => Task<void>;
  private readonly onProgress?: (fraction: number) => void;
  private isRunning = false;
  private current?: { controller: AbortController; waited: boolean };
  private requested = 0;
  private waiters: { request: number; resolve: () => void }[] = [];
  private finished = 0;

  constructor(work: () => Task<void>, onProgress?: (fraction: number) => void) {
    this.work = work;
    this.onProgress = onProgress;
  }

  get busy(): boolean {
    return this.finished < this.requested;
  }

  /** With `urgent`, the current run is abandoned whatever its history. */
  request({ urgent = false } = {}): void {
    this.requested++;
    if (!this.isRunning) void this.run();
    else if (urgent || !this.current?.waited) this.current?.controller.abort();
  }

  /** Resolves once the work has been done for all requests made so far. */
  async settled(): Promise<void> {
    if (this.busy) await new Promise<void>((resolve) => this.waiters.push({ request: this.requested, resolve }));
  }

  /** Does the work without pausing, and says whether it could. If it has to wait for something, it goes on as usual. */
  finishNow(): boolean {
    if (!this.busy) return true;
    this.current?.controller.abort();
    return tryNow(this.answer(this.requested));
  }

  private *answer(request: number): Task<void> {
    yield* this.work();
    this.finished = Math.max(this.finished, request);
    for (const waiter of this.waiters) if (waiter.request <= request) waiter.resolve();
    this.waiters = this.waiters.filter((waiter) => waiter.request > request);
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    // The task's events must not fire within the call that asked for it.
    await Promise.resolve();
    for (let waited = false; this.busy; waited = true) {
      const controller = new AbortController();
      const { signal } = controller;
      this.current = { controller, waited };
      await runSliced(this.answer(this.requested), { signal, onProgress: this.onProgress }).catch((thrown: unknown) => {
        if (!signal.aborted) throw thrown;
      });
    }
    this.current = undefined;
    this.isRunning = false;
  }
}
