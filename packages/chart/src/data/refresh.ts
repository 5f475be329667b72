import { NOT_NEGATIVE, readNumber, type HeatMapError, type Warn } from '@heat-map/core';
import { responseOf } from './fetcher.ts';

const LONGEST_TIMER = 2 ** 31 - 1;
/** Failures lengthen the wait up to this many times the interval, but not beyond this many seconds. */
const BACK_OFF = { factor: 8, seconds: 60 };
/** How often a chart with no interval follows a server's request to come back later. */
const MOST_RETRIES = 3;

/** The seconds that a reply's `Retry-After` asks for, given as a number or a date. */
function retryAfter(error: HeatMapError | null): number | undefined {
  const header = responseOf(error)?.headers?.get('retry-after') || 'none';
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}

/** Asks for a reload some time after each load has ended, so that requests never overlap. */
export class Refresh {
  private readonly element: Element;
  private readonly reload: () => void;
  private stop?: AbortController;
  private failure: HeatMapError | null = null;
  private failures = 0;

  constructor(element: Element, reload: () => void) {
    this.element = element;
    this.reload = reload;
  }

  /** Call with the outcome of each load. */
  note(error: HeatMapError | null): void {
    this.failure = error?.code === 'fetch' ? error : null;
    this.failures = this.failure ? this.failures + 1 : 0;
  }

  cancel(): void {
    this.stop?.abort();
  }

  /** Starts the wait afresh. `interval` is in seconds, and 0 for none. */
  schedule(interval: number): void {
    this.cancel();
    const seconds = this.secondsToWait(interval);
    if (seconds === undefined && !this.failure) return;
    const { signal } = (this.stop = new AbortController());
    const page = this.element.ownerDocument;
    const due = (): void => {
      if (page.hidden) page.addEventListener('visibilitychange', due, { once: true, signal });
      else this.reload();
    };
    if (this.failure) page.defaultView?.addEventListener('online', due, { signal });
    if (seconds === undefined) return;
    const timer = setTimeout(due, Math.min(seconds * 1000, LONGEST_TIMER));
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  private secondsToWait(interval: number): number | undefined {
    const asked = retryAfter(this.failure);
    if (!interval) return this.failures <= MOST_RETRIES ? asked : undefined;
    const factor = Math.min(2 ** (this.failures - 1), BACK_OFF.factor);
    return Math.max(interval, Math.min(interval * factor, BACK_OFF.seconds), asked ?? 0);
  }
}

export function readRefreshInterval(
  { refreshInterval }: { refreshInterval?: unknown },
  warn: Warn,
): number | undefined {
  return readNumber('refresh-interval', refreshInterval, NOT_NEGATIVE, warn);
}
