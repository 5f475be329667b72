import { dsvFormat } from 'd3-dsv';
import { HeatMapError, ignoreWarning, messageOf, quote, type Warn } from '../error.ts';
import { createAxis, describeAxis } from '../grid/create-axis.ts';
import { isGrid, type Grid } from '../grid/grid.ts';
import { toCellValue } from '../grid/values.ts';
import { ANY_NUMBER, NOT_ZERO, readKeyword, readNumber } from '../settings/setting.ts';
import { runSliced, type SliceOptions, type Task } from '../task.ts';
import { gridFromFlat, gridFromRows, type FlatMatrix, type NestedMatrix, type Rows } from './matrix.ts';
import type { ReadOptions } from './read-options.ts';

/** What the `data` property takes. */
export type Data = Grid | Rows | FlatMatrix | NestedMatrix | Blob;
export type Source = Data | Uint8Array | string;

/** @internal */
export type Dataset = Grid;

function* gridFromObject(data: unknown): Task<Grid> {
  if (isGrid(data)) return data;
  if (Array.isArray(data)) return yield* gridFromRows(data, 'data');
  if (typeof data === 'object' && data !== null) {
    if ('z' in data) return yield* gridFromRows(data.z, 'z', data as NestedMatrix);
    if ('width' in data && 'height' in data) return yield* gridFromFlat(data as FlatMatrix);
  }
  throw new HeatMapError(
    'data',
    `${quote(data)} is not a form of data: give rows, { z }, or { width, height, values }.`,
  );
}

function parseText(text: string): unknown {
  if (/^\s*</.test(text)) throw new HeatMapError('parse', 'This is an HTML page, not data. Check the address.');
  if (/^\s*[[{]/.test(text)) {
    try {
      return JSON.parse(text);
    } catch (thrown) {
      throw new HeatMapError('parse', `The JSON is not valid: ${messageOf(thrown)}`);
    }
  }
  let width: number | undefined;
  return dsvFormat(',').parseRows(text.trim(), (fields, index) => {
    width ??= fields.length;
    if (fields.length !== width)
      throw new HeatMapError('parse', `There are ${fields.length} values on line ${index + 1}, not ${width}.`);
    return fields.map((field) => toCellValue(field) ?? field);
  });
}

/** @internal Reads a source as far as it can without knowing how it will be shown. */
export async function openSource(
  source: unknown,
  _options: ReadOptions,
  _warn: Warn,
  slicing?: SliceOptions,
): Promise<Dataset> {
  const bytes = source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source;
  const text = bytes instanceof Uint8Array ? new TextDecoder().decode(bytes) : bytes;
  return runSliced(gridFromObject(typeof text === 'string' ? parseText(text) : text), slicing);
}

/** @internal */
export async function buildGrid(
  grid: Dataset,
  options: ReadOptions,
  warn: Warn,
  _slicing?: SliceOptions,
): Promise<Grid> {
  const [x, y] = (['x', 'y'] as const).map((name) => {
    const origin = readNumber(`${name}-origin`, options[`${name}Origin`], ANY_NUMBER, warn);
    const step = readNumber(`${name}-step`, options[`${name}Step`], NOT_ZERO, warn);
    const type = readKeyword(`${name}-type`, options[`${name}Type`], ['linear', 'log'], warn);
    if (origin === undefined && step === undefined && !type) return grid[name];
    const description = origin === undefined && step === undefined ? describeAxis(grid[name]) : { origin, step };
    return createAxis(name, grid[name].length, { ...description, scale: type });
  });
  return x === grid.x && y === grid.y ? grid : grid.withAxes(x, y);
}

/** Reads a file's bytes or text, or anything that the `data` property takes, into a grid. */
export async function readGrid(source: Source, options: ReadOptions = {}): Promise<Grid> {
  const warn = options.onWarning ?? ignoreWarning;
  return buildGrid(await openSource(source, options, warn), options, warn);
}
