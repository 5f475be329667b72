import { LatestJob } from './latest-job.ts';

export interface Stages {
  /** Starts loading if the data attributes changed, and says whether it did. */
  load(): boolean;
  isLoading(): boolean;
  loaded(): Promise<void>;
  /** Whether the page or the grid has changed since the last drawing, unannounced. */
  isStale(): boolean;
  /** Cells, axes and legend. Must not reject. */
  draw(signal: AbortSignal): Promise<void>;
  /** What may follow a few frames later, such as contours. Must not reject. */
  refine(signal: AbortSignal): Promise<void>;
}

/** Decides when a chart loads and draws: once for many changes, and not at all while nobody is looking. */
export class Pipeline {
  private readonly stages: Stages;
  private readonly drawing: LatestJob;
  private readonly refining: LatestJob;
  private dirty = false;
  private started = false;
  private visible = true;
  private awaiting = 0;
  private frameRequest = 0;

  constructor(stages: Stages) {
    this.stages = stages;
    this.refining = new LatestJob((signal) => stages.refine(signal));
    this.drawing = new LatestJob(async (signal) => {
      await stages.draw(signal);
      if (!signal.aborted) this.refining.request();
    });
  }

  get busy(): boolean {
    return this.drawing.busy;
  }

  invalidate(): void {
    this.dirty = true;
    if (this.visible || this.awaiting > 0 || !this.started) this.flush();
  }

  invalidateNextFrame(): void {
    this.dirty = true;
    if (!this.visible) return;
    this.frameRequest ||= requestAnimationFrame(() => {
      this.frameRequest = 0;
      this.flush();
    });
  }

  /** Redraws if the page has changed round the chart. */
  check(): void {
    if (!this.visible && this.started) this.dirty = true;
    else if (this.stages.isStale()) this.invalidate();
  }

  /** The first data is drawn even off screen, for printing and whole-page screenshots. */
  markStarted(): void {
    this.started = true;
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    if (visible) this.flush();
  }

  flush(): void {
    if (!this.dirty) return;
    this.dirty = false;
    // A load asks for a drawing when it ends.
    if (!this.stages.load()) this.drawing.request();
  }

  /** Resolves once everything asked for so far is on screen. */
  async settled(): Promise<void> {
    this.awaiting++;
    // A drawing that is about to start will measure for itself.
    this.dirty ||= !this.stages.isLoading() && this.stages.isStale();
    this.flush();
    await this.stages.loaded();
    await this.drawing.settled();
    await this.refining.settled();
    this.awaiting--;
  }
}
