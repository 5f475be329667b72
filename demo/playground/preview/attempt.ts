import { HeatMapError, type Task } from '@heat-map/core';

/** Undefined if the data or the settings are at fault. The chart reports that, and the preview shows what it still can. */
export function* attempt<T>(task: Task<T>): Task<T | undefined> {
  try {
    return yield* task;
  } catch (thrown) {
    if (thrown instanceof HeatMapError) return undefined;
    throw thrown;
  }
}
