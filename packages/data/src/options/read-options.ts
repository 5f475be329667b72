import {
  isFormula,
  isOff,
  isUnset,
  nameKey,
  type FieldDefinition,
  type Flag,
  type Formula,
  type Scope,
  type Setting,
  type Task,
  type TimeUnit,
  type Warn,
  type Weekday,
} from '@heat-map/core';

export type AxisTypeName = 'linear' | 'log' | 'time' | 'category';
export type Aggregate =
  'mean' | 'count' | 'sum' | 'min' | 'max' | 'median' | 'mode' | 'first' | 'last' | 'std' | 'distinct' | `${number}%`;
type TimeCycle = 'hour-of-day' | 'day-of-week' | 'month-of-year';
/** A place on an axis: a number, a date, or the name of a category. */
export type Coordinate = number | string | Date;

/** @internal The records to draw, among all that make the axes. */
export interface Facet {
  field: string;
  /** Absent in the chart that the facets are copies of. */
  value?: string | number;
  /** The axes that are made from these records alone. */
  free?: readonly string[];
}

/** How `readGrid` and `describe` read a source. */
export interface ReadOptions {
  x?: string | null;
  y?: string | null;
  value?: string | null;
  valueType?: Setting<'number' | 'category'>;
  valueOrder?: Setting<'label' | readonly (string | number)[]>;
  layout?: Setting<'matrix' | 'records'>;
  sheet?: string | null;
  slice?: string | null;
  skipRows?: Setting<number>;
  headerRows?: Setting<number>;
  labelColumns?: Setting<number>;
  valueColumns?: Setting<readonly (string | number)[]>;
  showGaps?: Flag;
  delimiter?: string | null;
  decimal?: string | null;
  encoding?: string | null;
  dateFormat?: string | null;
  missing?: Setting<number | readonly (number | string)[]>;
  aggregate?: Setting<Aggregate>;
  xBins?: Setting<number | ArrayLike<number> | readonly Coordinate[] | TimeUnit | TimeCycle>;
  yBins?: Setting<number | ArrayLike<number> | readonly Coordinate[] | TimeUnit | TimeCycle>;
  empty?: Setting<'missing' | 'zero'>;
  labelField?: string | null;
  gridding?: Setting<'bin' | 'linear' | 'nearest' | 'density'>;
  bandwidth?: Setting<number | readonly (number | string)[]>;
  correlate?: Setting<'pearson' | 'spearman' | boolean>;
  normalization?: Setting<'total' | `${'row' | 'column'}${'' | '-zscore' | '-range'}`>;
  mask?: Setting<readonly ('upper' | 'lower' | 'diagonal')[]>;
  /** Whether the y axis will be reversed. Only `mask` depends on it, as it decides which half is the upper one. */
  yReverse?: Flag;
  blurSigma?: Setting<number>;
  xOrigin?: Setting<number | Date>;
  yOrigin?: Setting<number | Date>;
  xStep?: Setting<number>;
  yStep?: Setting<number>;
  xType?: Setting<AxisTypeName>;
  yType?: Setting<AxisTypeName>;
  xDomain?: Setting<readonly Coordinate[]>;
  yDomain?: Setting<readonly Coordinate[]>;
  xLabels?: Setting<readonly string[]>;
  yLabels?: Setting<readonly string[]>;
  xOrder?: Setting<'none' | 'label' | 'value' | 'cluster' | readonly string[]>;
  yOrder?: Setting<'none' | 'label' | 'value' | 'cluster' | readonly string[]>;
  clusterDistance?: Setting<'euclidean' | 'correlation' | 'manhattan' | 'cosine'>;
  clusterLinkage?: Setting<'average' | 'complete' | 'single' | 'ward'>;
  xLinkage?: readonly ArrayLike<number>[] | null;
  yLinkage?: readonly ArrayLike<number>[] | null;
  /** @internal Set by `<heat-map-facets>`. */
  facet?: Facet;
  /** @internal For an element that reads its source for others, and makes no grid of it. */
  opensOnly?: boolean;
  /** @internal For outlines: JSON is kept as it is. */
  keepsJson?: boolean;
  filter?: string | null;
  params?: Setting<Scope>;
  fields?: Readonly<Record<string, FieldDefinition>> | null;
  /** To use formulas, pass the function `compile` from `heat-map-element/formula`. */
  compile?: (formula: string) => Formula;
  /** @internal In place of `compile`: fetches it, and whatever functions these formulas need. */
  loadCompiler?: (formulas: string[]) => Task<(formula: string) => Formula>;
  /** @internal For surfaces: every value has a position of its own. */
  positions?: 'mesh' | 'points';
  /** @internal The name or address of the file, whose ending may say how it is laid out. */
  fileName?: string;
  timeZone?: string | null;
  weekStart?: Setting<Weekday>;
  /** The language in which weekdays and months are named, and labels sorted. */
  lang?: string | null;
  /** Receives each problem that still leaves a grid. */
  onWarning?: Warn;
}

/** @internal */
export const AXIS_TYPES = ['linear', 'log', 'time', 'category'] as const;

/** @internal */
export function usesFormulas(options: ReadOptions): boolean {
  return formulasIn(options).length > 0 || Object.keys(options.fields ?? {}).length > 0;
}

/** @internal The text of every formula in the options. */
export function formulasIn({ x, y, value, labelField, facet, filter, fields }: ReadOptions): string[] {
  const others = [filter, ...Object.values(fields ?? {})].filter(
    (each) => !isUnset(each) && typeof each !== 'function',
  );
  return [...[x, y, value, labelField, facet?.field].filter(isFormula), ...others.map(String)];
}

/** @internal Whether the correlations are between a table's fields, and not between the columns of a grid that is made first. */
export function correlatesFields({ correlate, x, y, value, layout }: ReadOptions): boolean {
  return !isOff(correlate) && [x, y, value].every(isUnset) && !/matrix/i.test(String(layout));
}

/** @internal Whether a name stands for a formula or a derived field, and not for a field of the data. */
export function isComputed(name: string, { fields }: ReadOptions): boolean {
  return /^\s*=/.test(name) || Object.keys(fields ?? {}).some((derived) => nameKey(derived) === nameKey(name));
}
