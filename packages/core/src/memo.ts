import type { Task } from './task.ts';

export function sameInputs(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  return a?.length === b.length && a.every((input, index) => Object.is(input, b[index]));
}

/** The last result of a stage, which reruns only when its inputs change. */
export class Memo<T> {
  private inputs?: readonly unknown[];
  private result?: T;

  holds(inputs: readonly unknown[]): boolean {
    return sameInputs(this.inputs, inputs);
  }

  get(inputs: readonly unknown[], compute: () => T): T {
    if (!this.holds(inputs)) [this.result, this.inputs] = [compute(), inputs];
    return this.result as T;
  }

  *run(inputs: readonly unknown[], compute: () => Task<T>): Task<T> {
    if (!this.holds(inputs)) [this.result, this.inputs] = [yield* compute(), inputs];
    return this.result as T;
  }

  /** Forgets the result, and gives it. */
  take(): T | undefined {
    const { result } = this;
    this.result = this.inputs = undefined;
    return result;
  }
}
