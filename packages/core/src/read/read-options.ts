import type { Warn } from '../error.ts';
import type { Setting } from '../settings/setting.ts';

export type AxisTypeName = 'linear' | 'log' | 'time' | 'category';
export type Coordinate = number | string | Date;

/** The Data attributes of `<heat-map>`, in camelCase. */
export interface ReadOptions {
  xOrigin?: Setting<number | Date>;
  yOrigin?: Setting<number | Date>;
  xStep?: Setting<number>;
  yStep?: Setting<number>;
  xType?: Setting<AxisTypeName>;
  yType?: Setting<AxisTypeName>;
  /** Receives each problem that still leaves a grid. */
  onWarning?: Warn;
}
