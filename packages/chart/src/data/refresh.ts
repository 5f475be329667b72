const LONGEST_TIMER = 2 ** 31 - 1;

/** Asks for a reload some time after each load has ended, so that requests never overlap. */
export class Refresh {
  private stop?: AbortController;

  /** Starts the wait afresh. With no interval, it only cancels. */
  schedule(seconds?: number, reload?: () => void): void {
    this.stop?.abort();
    this.stop = undefined;
    if (!seconds) return;
    const { signal } = (this.stop = new AbortController());
    const due = (): void => {
      if (document.hidden) document.addEventListener('visibilitychange', due, { once: true, signal });
      else reload?.();
    };
    const timer = setTimeout(due, Math.min(seconds * 1000, LONGEST_TIMER));
    signal.addEventListener('abort', () => clearTimeout(timer));
  }
}
