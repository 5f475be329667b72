import { withCommas, type Warn } from '@heat-map/core';

const EXAMPLES = 3;

/** Counts faults of one kind, to be reported in a single warning with the first few places. */
export class Tally {
  count = 0;
  private readonly examples: string[] = [];

  /** `describe` is called only for the first few. */
  add(describe: () => string): void {
    if (this.count++ < EXAMPLES) this.examples.push(describe());
  }

  reset(): void {
    this.count = this.examples.length = 0;
  }

  report(warn: Warn, singular: string, plural: string): void {
    const { count, examples } = this;
    if (count > 0)
      warn(
        `${withCommas(count)} ${count === 1 ? singular : plural}: ${examples.join('; ')}${count > EXAMPLES ? '; …' : '.'}`,
      );
  }
}
