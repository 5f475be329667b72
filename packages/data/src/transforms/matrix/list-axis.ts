import { unwrapLongitudes, type AxisDescription, type Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { Columns } from '../../table/columns.ts';
import { tableFromList } from '../../table/object-tables.ts';
import { infinityIn, withoutFlag } from '../../text/numbers.ts';

/**
 * The axis that a list of headings makes: numbers or times if they all are and run one way, else categories.
 * With `timesOnly`, text that looks like numbers stays text. `heading` is the name of the column that they come from.
 */
export function* axisFromHeadings(
  name: 'x' | 'y',
  headings: readonly string[],
  reading: Reading,
  {
    delimiter,
    timesOnly,
    heading,
    isExport,
  }: { delimiter?: number; timesOnly?: boolean; heading?: string; isExport?: boolean },
): Task<AxisDescription> {
  const type = String(reading.options[`${name}Type`]).trim().toLowerCase();
  const warnings: string[] = [];
  const columns = new Columns(tableFromList(heading || name, headings, delimiter), {
    ...reading,
    options: { ...reading.options, missing: undefined },
    warn: (message) => warnings.push(message),
  });
  const kind = columns.kindOf(0, type === 'time');
  const keepsText =
    kind === 'text' ||
    type === 'category' ||
    (kind === 'number' && !['linear', 'log', 'time'].includes(type) && (timesOnly || columns.typeOf(0) === 'text')) ||
    headings.some((each) => withoutFlag(each) !== undefined);
  const column = keepsText ? undefined : yield* columns.read(0, kind);
  if (!column || column.kind === 'text') return { labels: headings };
  // A histogram's top bucket stays a name, unless a scale is asked for.
  const takesInfinity = kind === 'number' && (type === 'linear' || type === 'log' || isExport);
  const values = column.values.map((value, index) => (takesInfinity ? (infinityIn(headings[index]) ?? value) : value));
  const continuous = values.slice();
  if (kind === 'number' && !isExport) unwrapLongitudes(continuous);
  const runsOneWay = continuous.every((value, index) =>
    index === 0 ? !Number.isNaN(value) : (value - continuous[index - 1]) * (continuous[1] - continuous[0]) > 0,
  );
  if (!runsOneWay) return { labels: headings };
  warnings.forEach((message) => reading.warn(message));
  return {
    centers: values,
    type: column.kind,
    ...(type === 'log' && continuous.every((value) => value > 0) && { scale: type }),
  };
}
