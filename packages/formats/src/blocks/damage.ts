import { HeatMapError, messageOf, type Task } from '@heat-map/core';

/** Decoders throw plain errors, not knowing what they decode. This says what was damaged. */
export function asDamage(cause: unknown, subject: string): HeatMapError {
  if (cause instanceof HeatMapError) return cause;
  const reason = messageOf(cause).replace(/\.$/, '');
  return new HeatMapError('parse', `${subject} is damaged or cut short: ${reason}.`, { cause });
}

export function* blaming<T>(subject: string, task: Task<T>): Task<T> {
  try {
    return yield* task;
  } catch (cause) {
    throw asDamage(cause, subject);
  }
}
