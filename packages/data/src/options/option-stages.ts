// The one table of the data options. A stage's result is kept until an option of that stage or an earlier one changes.
import { fingerprint } from '@heat-map/core';
import type { ReadOptions } from './read-options.ts';

/**
 * - `open` splits a source into rows or arrays.
 * - `frame` finds the table among the rows.
 * - `entries` reads its entries as numbers, dates or names.
 * - `headings` makes axes of a wide table's headings and labels.
 * - `layout` gives its columns their roles.
 * - `cells` places, bins and changes the values.
 * - `params` is apart from the rest only because a field's entries do not depend on it.
 */
const STAGES = ['open', 'frame', 'entries', 'headings', 'layout', 'cells', 'params'] as const;
export type Stage = (typeof STAGES)[number];

/** These are how a caller takes part in the reading, and say nothing about the data. */
type Hook = 'onWarning' | 'compile' | 'loadCompiler';
export type OptionName = Exclude<keyof ReadOptions, Hook>;

/** The first stage that reads each option. The type checker refuses an option that is missing here. */
const STAGE_OF: Record<OptionName, Stage> = {
  delimiter: 'open',
  encoding: 'open',
  sheet: 'open',
  skipRows: 'open',
  positions: 'open',
  keepsJson: 'open',
  fileName: 'open',
  valueType: 'open',
  headerRows: 'frame',
  labelColumns: 'frame',
  decimal: 'entries',
  dateFormat: 'entries',
  missing: 'entries',
  timeZone: 'entries',
  xType: 'headings',
  yType: 'headings',
  layout: 'layout',
  valueColumns: 'layout',
  x: 'layout',
  y: 'layout',
  value: 'layout',
  filter: 'layout',
  fields: 'layout',
  correlate: 'layout',
  slice: 'cells',
  aggregate: 'cells',
  empty: 'cells',
  labelField: 'cells',
  bandwidth: 'cells',
  normalization: 'cells',
  mask: 'cells',
  yReverse: 'cells',
  clusterDistance: 'cells',
  clusterLinkage: 'cells',
  xLinkage: 'cells',
  yLinkage: 'cells',
  facet: 'cells',
  opensOnly: 'cells',
  gridding: 'cells',
  xBins: 'cells',
  yBins: 'cells',
  xOrigin: 'cells',
  yOrigin: 'cells',
  xStep: 'cells',
  yStep: 'cells',
  xDomain: 'cells',
  yDomain: 'cells',
  xLabels: 'cells',
  yLabels: 'cells',
  xOrder: 'cells',
  yOrder: 'cells',
  showGaps: 'cells',
  blurSigma: 'cells',
  lang: 'cells',
  weekStart: 'cells',
  valueOrder: 'cells',
  params: 'params',
};

export const OPTION_NAMES = Object.keys(STAGE_OF) as OptionName[];

/** The options that a stage may read. Giving it no others keeps it from depending on one that its key leaves out. */
export function optionsUpTo(stage: Stage, options: ReadOptions): ReadOptions {
  const given = OPTION_NAMES.filter((name) => options[name] !== undefined && options[name] !== null);
  const names = given.filter((name) => STAGES.indexOf(STAGE_OF[name]) <= STAGES.indexOf(stage));
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

/** Equal for options that give a stage the same result. */
export function keyOf(stage: Stage, options: ReadOptions): string {
  return fingerprint(optionsUpTo(stage, options));
}
