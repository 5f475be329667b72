// Steps a control at a steady rate.
export class Player {
  private readonly step: () => Promise<unknown>;
  private run?: object;

  /** `step` resolves once the charts show it, so that a slow one is not overtaken. */
  constructor(step: () => Promise<unknown>) {
    this.step = step;
  }

  get isPlaying(): boolean {
    return this.run !== undefined;
  }

  async play(stepsPerSecond: () => number): Promise<void> {
    const run = (this.run = {});
    for (let due = performance.now(); this.run === run;) {
      await this.step();
      due = Math.max(due + 1000 / stepsPerSecond(), performance.now());
      await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
    }
  }

  pause(): void {
    this.run = undefined;
  }
}
