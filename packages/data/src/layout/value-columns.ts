// Which columns of a wide table are drawn.
import { HeatMapError, parseList, quote, type Warn } from '@heat-map/core';
import { range } from 'd3-array';
import { listNames, type Columns } from '../table/columns.ts';
import { TOTAL } from '../text/entries.ts';
import type { Series } from './families.ts';
import type { Sample } from './sample.ts';

/** So many times larger, one column takes all the colours for itself. */
const SWAMPING_RATIO = 20;
const MOST_COLUMNS_JUDGED = 60;

/** The fields that `value-columns` lists. A name may itself hold spaces or two dots, so that is tried first. */
export function listedColumns(raw: unknown, columns: Columns): number[] {
  const fieldsOf = (item: string): number[] | undefined => {
    const whole = columns.indexOf(item);
    if (whole >= 0) return [whole];
    for (const { index } of item.matchAll(/\.(?=\.)/g)) {
      const [from, to] = [item.slice(0, index), item.slice(index + 2)].map((name) => columns.indexOf(name.trim()));
      if (from >= 0 && to >= 0) return from <= to ? range(from, to + 1) : range(from, to - 1, -1);
    }
    return undefined;
  };
  const fields =
    (typeof raw === 'string' ? fieldsOf(raw.trim()) : undefined) ??
    parseList(typeof raw === 'string' ? raw.replace(/ +\.\. +/g, '..') : raw)
      .map(String)
      .flatMap(
        (item) =>
          fieldsOf(item) ??
          (/.\.\../.test(item) ? item.split('..') : [item]).map((name) => columns.find(name, 'value-columns')),
      );
  if (fields.length === 0) throw new HeatMapError('field', 'value-columns lists no columns.');
  return [...new Set(fields)];
}

/** `value-columns` as one would write it for some fields. */
export function asAttribute(names: readonly string[], fields: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const field of fields) {
    const last = runs.at(-1);
    if (last?.[1] === field - 1) last[1] = field;
    else runs.push([field, field]);
  }
  const items = runs.map(([from, to]) => (from === to ? names[from] : `${names[from]}..${names[to]}`));
  const needsJson = items.length > 1 && items.some((item) => item.includes(','));
  return needsJson ? `value-columns='${JSON.stringify(items)}'` : `value-columns="${items.join(', ')}"`;
}

/** The columns after the labels, less those of text, and those with neither a name nor a number. */
export function guessValueColumns(sample: Sample, labelCount: number, warn: Warn): number[] {
  const { names } = sample.table;
  let fields = sample.fields.slice(labelCount);
  if (!sample.table.named) return fields;
  // A column with no name and no numbers holds the flags of the one before, or nothing.
  const holdsFlags = (field: number): boolean => names[field] === '' && !sample.numbers(field).some(Number.isFinite);
  const named = fields.filter((field) => !holdsFlags(field));
  if (named.length > 0 && named.length < fields.length) fields = named;
  const text = fields.filter((field) => !sample.mayHoldValues(field));
  if (text.length === 0 || text.length === fields.length) return fields;
  const kept = fields.filter((field) => sample.mayHoldValues(field));
  const subject = text.length === 1 ? 'column' : 'columns';
  const verb = text.length === 1 ? 'is left out, as it holds' : 'are left out, as they hold';
  // A total is left out unless it is listed.
  const drawn = kept.length > 2 && TOTAL.test(names[kept[kept.length - 1]]) ? kept.slice(0, -1) : kept;
  warn(
    `The ${subject} ${listNames(text.map((field) => names[field]))} ${verb} text. Set ${asAttribute(names, drawn)} to confirm that.`,
  );
  return kept;
}

/** The columns that follow a series of months or coordinates, and seem to sum it up. */
function summariesAfter({ table }: Sample, fields: number[], series?: Series): number[] {
  if (series?.family !== 'month' && series?.family !== 'coordinate') return [];
  const isSummary = (name: string): boolean => series.family === 'month' || !/\d/.test(name);
  const after = fields.filter((field) => field >= series.to && isSummary(table.names[field]));
  // A last column of totals is left out anyway.
  const isLoneTotal = after.length === 1 && (TOTAL.test(table.names[after[0]]) || table.names[after[0]] === 'All');
  return isLoneTotal ? [] : after;
}

/** The column whose every value is far larger than all those of the rest, if there is one. */
function swampingColumn(sample: Sample, fields: number[]): number | undefined {
  if (fields.length < 3 || fields.length > MOST_COLUMNS_JUDGED || sample.table.rowCount < 2) return undefined;
  const sizes = fields.map((field) => sample.numbers(field).filter(Number.isFinite).map(Math.abs));
  const largest = sizes.map((column) => Math.max(0, ...column));
  return fields.find((_, at) => {
    const others = Math.max(...largest.filter((_, other) => other !== at));
    return sizes[at].length > 0 && others > 0 && Math.min(...sizes[at]) > others * SWAMPING_RATIO;
  });
}

/** Warns about columns that are drawn, but look as if they held another quantity. */
export function doubtValueColumns(sample: Sample, fields: number[], series: Series | undefined, warn: Warn): void {
  const { names, named } = sample.table;
  if (!named) return;
  const advice = (odd: number[]): string =>
    asAttribute(
      names,
      fields.filter((field) => !odd.includes(field)),
    );
  const summaries = summariesAfter(sample, fields, series);
  if (summaries.length > 0) {
    const [subject, object] = summaries.length === 1 ? ['is', 'it'] : ['are', 'them'];
    const listed = listNames(summaries.map((field) => names[field]));
    warn(
      `${listed} ${subject} drawn like the columns before ${object}. To leave ${object} out, set ${advice(summaries)}.`,
    );
    return;
  }
  const isInSeries = (field: number): boolean => series !== undefined && field >= series.from && field < series.to;
  const odd = swampingColumn(sample, fields);
  if (odd !== undefined && !isInSeries(odd) && !TOTAL.test(names[odd]))
    warn(
      `The column ${quote(names[odd])} is far larger than the others, and flattens their colours. To leave it out, set ${advice([odd])}.`,
    );
}
