import { HeatMapError, messageOf } from '@heat-map/core';

/** What a decoder threw, as an error that says what could not be read. */
export function asDamage(cause: unknown, subject: string): HeatMapError {
  if (cause instanceof HeatMapError) return cause;
  const reason = messageOf(cause).replace(/\.$/, '');
  return new HeatMapError('parse', `${subject} is damaged or cut short: ${reason}.`, { cause });
}
