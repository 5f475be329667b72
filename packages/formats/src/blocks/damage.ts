import { HeatMapError, messageOf, type Task } from '@heat-map/core';

/** Decoders throw plain errors, not knowing what they decode. This says what was damaged. */
export function* blaming<T>(subject: string, task: Task<T>): Task<T> {
  try {
    return yield* task;
  } catch (cause) {
    if (cause instanceof HeatMapError) throw cause;
    throw new HeatMapError('parse', `${subject} is damaged or cut short: ${messageOf(cause)}.`, { cause });
  }
}
