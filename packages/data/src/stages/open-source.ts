import { HeatMapError, isGrid, isList, quote, runSliced, type Grid } from '@heat-map/core';
import { gridFromFlat, gridFromRows, type FlatMatrix, type NestedMatrix } from '../formats/arrays/matrix.ts';
import { headOf, refuseUnsupported, refuseUnsupportedText, unpack } from '../formats/bytes.ts';
import { blocksOf, decode, type Blocks } from '../formats/decode.ts';
import { looksLikeJson, parseJson } from '../formats/json/parse-json.ts';
import { usesFormulas, type Reading, type ReadOptions } from '../options/read-options.ts';
import type { Sheet } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import type { Description } from './description.ts';
import { asciiGridPart, npyPart, pointsPart, tablesPart } from './parts.ts';

/** A source, read as far as is possible without knowing how it will be shown. With no data, it is empty. */
export interface Dataset {
  format?: Description['format'];
  grid?: Grid;
  /** Whether `grid` is a `Grid` that the caller made. */
  own?: boolean;
  /** Fields under their names, or rows whose layout is yet to be worked out. */
  table?: Table | Sheet;
}

/** How each ASCII grid begins. The keywords of a header may come in any order. */
const ASCII_GRIDS = [
  ['esri', /^((n(cols|rows)|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value)\s+[-+.\dn]\S*\s+){2}/i],
  ['grass', /^((north|south|east|west|rows|cols|proj|zone)\s*:\s*\S+\s+){4}/i],
  ['surfer', /^DSAA\s/],
] as const;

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
  // Rows with names along their top or down their side are a table, as spreadsheet services give it.
  const isHeaded = Array.isArray(first) && first.length > 1 && first.slice(1).every(isName);
  const isLabelled = (row: unknown): boolean => Array.isArray(row) && (isName(row[0]) || row[0] instanceof Date);
  if ((isHeaded || isLabelled(first) || isLabelled(list[1])) && list.every(Array.isArray))
    return { table: (await tablesPart.load()).sheetFromRows(list, reading.options) };
  return { grid: await runSliced(gridFromRows(list, 'data', {}, spare), reading) };
}

async function openValue(data: unknown, reading: Reading, spare?: Grid): Promise<Dataset> {
  if (isGrid(data)) return { grid: data, own: true };
  if (Array.isArray(data)) return openList(data, reading, spare);
  if (isObject(data)) {
    const { positions } = reading.options;
    if (positions && hasPositions(data, reading.options))
      return { grid: (await pointsPart.load()).gridFromPositions(data, positions === 'mesh'), own: true };
    if (Array.isArray(data.z) && (data.z.length === 0 || isList(data.z[0]))) {
      return { grid: await runSliced(gridFromRows(data.z, 'z', data as unknown as NestedMatrix, spare), reading) };
    }
    if ('width' in data && 'height' in data && !isList(data.width) && !isObject(data.width))
      return { grid: await runSliced(gridFromFlat(data as unknown as FlatMatrix, spare), reading) };
    const opened = (await tablesPart.load()).openObject(data);
    return Array.isArray(opened) ? openList(opened, reading) : { table: opened };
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
  refuseUnsupportedText(head);
  if (looksLikeJson(head)) {
    const value = await runSliced(parseJson(blocks, reading.warn), reading);
    return { format: 'json', ...(await openValue(value, reading)) };
  }
  const [format] = ASCII_GRIDS.find(([, start]) => start.test(head)) ?? [];
  if (format)
    return {
      format,
      grid: await runSliced((await asciiGridPart.load()).readAsciiGrid(format, blocks, reading.warn), reading),
    };
  return {
    format: 'csv',
    table: await runSliced((await tablesPart.load()).readTextSheet(blocks, reading.options), reading),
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
    return { format: 'npy', grid: await runSliced((await npyPart.load()).readNpy(bytes), reading) };
  refuseUnsupported(bytes);
  return openText(await runSliced(decode(bytes, reading.options.encoding, reading.warn), reading), reading);
}
