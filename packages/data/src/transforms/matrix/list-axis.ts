import type { AxisDescription, Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { Columns } from '../../table/columns.ts';
import { tableFromList } from '../../table/object-tables.ts';
import { withoutFlag } from '../../text/numbers.ts';

/**
 * The axis that a list of headings makes: numbers or times if they all are and run one way, else categories.
 * With `timesOnly`, text that looks like numbers stays text. `heading` is the name of the column that they come from.
 */
export function* axisFromHeadings(
  name: 'x' | 'y',
  headings: readonly string[],
  reading: Reading,
  { delimiter, timesOnly, heading }: { delimiter?: number; timesOnly?: boolean; heading?: string },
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
  const { values } = column;
  if (
    !values.every((value, index) =>
      index === 0 ? !Number.isNaN(value) : (value - values[index - 1]) * (values[1] - values[0]) > 0,
    )
  )
    return { labels: headings };
  warnings.forEach((message) => reading.warn(message));
  return { centers: values, type: column.kind };
}
