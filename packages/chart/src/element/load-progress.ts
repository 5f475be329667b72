import type { ProgressPhase } from './events.ts';

/** Moving the bar costs a frame, which is time taken from the load. */
const INTERVAL = 200;
/** The stretch of the bar that each phase has. Where the fraction is unknown, the bar creeps along it. */
const PHASE_SHARES = { fetch: [0, 0.3], parse: [0.3, 0.6], grid: [0.6, 1] };

/** Turns the phases of a load into the length of one bar. */
export class LoadProgress {
  /** Undefined until a load has reported some, which one that takes no time never does. */
  fraction?: number;
  private shownAt = 0;

  /** Says whether it is time to move the bar. */
  advance(phase: ProgressPhase, fraction: number | null): boolean {
    const due = this.fraction === undefined || performance.now() - this.shownAt > INTERVAL;
    const [from, to] = PHASE_SHARES[phase];
    this.fraction =
      fraction === null ? Math.max(this.fraction ?? 0, from) * 0.99 + to * 0.01 : from + (to - from) * fraction;
    if (due) this.shownAt = performance.now();
    return due;
  }
}
