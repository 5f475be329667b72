/**
 * Runs asynchronous work for the newest request and abandons work for older ones. A run that itself had to wait is
 * left to finish, so that a steady stream of requests cannot starve the result. `work` must not reject.
 */
export class LatestJob {
  private readonly work: (signal: AbortSignal) => Promise<void>;
  private current?: { controller: AbortController; waited: boolean };
  private requested = 0;
  private waiters: { request: number; resolve: () => void }[] = [];
  private finished = 0;

  constructor(work: (signal: AbortSignal) => Promise<void>) {
    this.work = work;
  }

  get busy(): boolean {
    return this.finished < this.requested;
  }

  /** With `urgent`, the current run is abandoned whatever its history. */
  request({ urgent = false } = {}): void {
    this.requested++;
    if (!this.current) void this.run();
    else if (urgent || !this.current.waited) this.current.controller.abort();
  }

  /** Resolves once the work has been done for all requests made so far. */
  async settled(): Promise<void> {
    if (this.busy) await new Promise<void>((resolve) => this.waiters.push({ request: this.requested, resolve }));
  }

  private async run(): Promise<void> {
    for (let waited = false; this.busy; waited = true) {
      const request = this.requested;
      const controller = new AbortController();
      this.current = { controller, waited };
      await this.work(controller.signal);
      if (controller.signal.aborted) continue;
      this.finished = request;
      for (const waiter of this.waiters) if (waiter.request <= request) waiter.resolve();
      this.waiters = this.waiters.filter((waiter) => waiter.request > request);
    }
    this.current = undefined;
  }
}
