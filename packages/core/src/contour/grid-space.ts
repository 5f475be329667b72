import { IDENTITY, LOG, type ValueTransform } from '../color/value-scale.ts';
import { HeatMapError, quote } from '../error.ts';
import type { Axis } from '../grid/axis.ts';
import { isList } from '../settings/list.ts';

/** Contours are interpolated on an axis's own scale. */
export function spaceOf({ scale }: Pick<Axis, 'scale'>): ValueTransform {
  return scale === 'log' ? LOG : IDENTITY;
}

export function checkLevels(levels: ArrayLike<number>): number[] {
  if (!isList(levels)) throw new HeatMapError('data', `levels must be a list of numbers, not ${quote(levels)}.`);
  return Array.from(levels, (level, index) => {
    if (Number.isFinite(level)) return level;
    throw new HeatMapError('data', `levels[${index}] is ${quote(level)}, which is not a finite number.`);
  });
}
