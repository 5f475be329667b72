import { badSetting, HeatMapError, isUnset, toNumber } from '@heat-map/core';
import type { ReadOptions } from '../options/read-options.ts';

/** What the attributes say about a table's layout. Whatever they leave out is guessed. */
export interface Stated {
  skipRows?: number;
  headerRows?: number;
  labelColumns?: number;
}

export function readCount(name: string, raw: unknown): number | undefined {
  if (isUnset(raw)) return undefined;
  const count = toNumber(raw);
  if (Number.isInteger(count) && count >= 0) return count;
  throw new HeatMapError('parse', badSetting(name, raw, 'a whole number, zero or more'));
}

export function readStated({ skipRows, headerRows, labelColumns }: ReadOptions): Stated {
  return {
    skipRows: readCount('skip-rows', skipRows),
    headerRows: readCount('header-rows', headerRows),
    labelColumns: readCount('label-columns', labelColumns),
  };
}
