import { HeatMapError, quote } from '../error.ts';
import { isGrid, type Grid } from '../grid/grid.ts';
import { isList } from '../settings/list.ts';
import type { Table } from '../table/table.ts';
import { runSliced } from '../task.ts';
import { headOf, refuseUnsupported, unpack } from './bytes.ts';
import { blocksOf, decode, type Blocks } from './decode.ts';
import { looksLikeJson, parseJson } from './json.ts';
import { gridFromFlat, gridFromRows, type FlatMatrix, type NestedMatrix } from './matrix.ts';
import { esriPart, npyPart, pointsPart, tablesPart } from './parts.ts';
import { usesFormulas, type Reading, type ReadOptions } from './read-options.ts';

/** A source, read as far as is possible without knowing how it will be shown. `own` is a `Grid` that the caller made. With no data, there is neither. */
export type Dataset =
  | { grid: Grid; own?: boolean; table?: undefined }
  | { table: Table; grid?: undefined }
  | { grid?: undefined; table?: undefined };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);
const isName = (entry: unknown): boolean =>
  typeof entry === 'string' && Number.isNaN(Number(entry)) && !/^(nan?|n\/a|null|none)$/i.test(entry);

/** Lists of one coordinate a column or a row make an ordinary grid, and named fields a table. */
function hasPositions({ x, y, z, values, value, width }: Record<string, unknown>, options: ReadOptions): boolean {
  const heights = [values, z, value].find(isList);
  if (!isList(x) || !isList(y) || !heights || typeof x[0] === 'string' || typeof y[0] === 'string') return false;
  const perLine = isList(heights[0])
    ? !isList(x[0]) && x.length <= heights[0].length + 1
    : x.length !== heights.length && x.length <= Number(width) + 1;
  return (
    !perLine &&
    (options.positions === 'mesh' || values !== undefined || (!options.x && !options.y && !usesFormulas(options)))
  );
}

async function openList(list: unknown[], reading: Reading, spare?: Grid): Promise<Dataset> {
  const first = list.find((entry) => entry !== null && entry !== undefined);
  if (isObject(first))
    return { table: await runSliced((await tablesPart.load()).tableFromRecords(list, reading.warn), reading) };
  const headed = Array.isArray(first) && first.length > 1 && first.slice(1).every(isName) && list.every(Array.isArray);
  if (headed) return { table: (await tablesPart.load()).tableFromRows(list) };
  return { grid: await runSliced(gridFromRows(list, 'data', {}, spare), reading) };
}

async function openValue(data: unknown, reading: Reading, spare?: Grid): Promise<Dataset> {
  if (isGrid(data)) return { grid: data, own: true };
  if (Array.isArray(data)) return openList(data, reading, spare);
  if (isObject(data)) {
    const members = Object.values(data);
    const lists = members.filter(isList);
    const { positions } = reading.options;
    if (positions && hasPositions(data, reading.options))
      return { grid: (await pointsPart.load()).gridFromPositions(data, positions === 'mesh'), own: true };
    if (Array.isArray(data.z) && (data.z.length === 0 || isList(data.z[0]))) {
      return { grid: await runSliced(gridFromRows(data.z, 'z', data as unknown as NestedMatrix, spare), reading) };
    }
    if ('width' in data && 'height' in data && !isList(data.width))
      return { grid: await runSliced(gridFromFlat(data as unknown as FlatMatrix, spare), reading) };
    // Many services wrap their rows in an object with a few facts about them.
    if (
      lists.length === 1 &&
      Array.isArray(lists[0]) &&
      typeof lists[0][0] === 'object' &&
      !(lists[0][0] instanceof Date)
    )
      return openList(lists[0], reading);
    if (lists.length > 1 && lists.length === members.length)
      return { table: (await tablesPart.load()).tableFromColumns(data as Record<string, ArrayLike<unknown>>) };
  }
  throw new HeatMapError(
    'data',
    `${quote(data)} is not a form of data. Give rows, records, columns, { z } or { width, height, values }.`,
  );
}

async function openText(blocks: Blocks, reading: Reading): Promise<Dataset> {
  const head = blocks[0]?.trimStart().slice(0, 200) ?? '';
  if (head === '') throw new HeatMapError('parse', 'The file is empty.');
  if (/^<(!doctype html|html|head|body|title|meta|script|div|h1|p>|!--)/i.test(head)) {
    throw new HeatMapError(
      'parse',
      'This is an HTML page, not data. Check the address, and whether it needs a sign-in.',
    );
  }
  if (/^<(\?xml|[\w:]+[^>]*>\s*<)/.test(head))
    throw new HeatMapError('unsupported', 'This is XML, which cannot be read. Export the data as CSV or JSON.');
  if (looksLikeJson(head)) return openValue(await runSliced(parseJson(blocks, reading.warn), reading), reading);
  if (/^n(cols|rows)\s+\S+\s+(n(cols|rows)|xll)/i.test(head))
    return { grid: await runSliced((await esriPart.load()).readEsriGrid(blocks, reading.warn), reading) };
  return {
    table: await runSliced(
      (await tablesPart.load()).readSheet(blocks, reading.options.delimiter, reading.warn),
      reading,
    ),
  };
}

/** Recognises a source by its content. `spare` is a grid read from the same arrays before, whose memory may be reused. */
export async function openSource(source: unknown, reading: Reading, spare?: Grid): Promise<Dataset> {
  if (source === null || source === undefined) return {};
  if (typeof source === 'string') return openText(blocksOf(source), reading);
  if (!(source instanceof Blob || source instanceof Uint8Array || source instanceof ArrayBuffer))
    return openValue(source, reading, spare);
  const bytes = await unpack(source, reading);
  if (headOf(bytes).startsWith('\x93NUMPY'))
    return { grid: await runSliced((await npyPart.load()).readNpy(bytes), reading) };
  refuseUnsupported(bytes);
  return openText(await runSliced(decode(bytes, reading.options.encoding, reading.warn), reading), reading);
}
