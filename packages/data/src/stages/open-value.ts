// Opens data that is given as arrays and objects, or parsed from JSON.
import { Grid, HeatMapError, isDate, isGrid, isList, quote, temporalAsDate, type Task } from '@heat-map/core';
import { gridFromFlat, gridFromRows, type FlatMatrix, type NestedMatrix } from '../formats/arrays/matrix.ts';
import type { Dataset } from '../formats/dataset.ts';
import type { Reading } from '../options/reading.ts';
import { dimensionsPart, positionsPart, tablesPart } from './data-parts.ts';
import { openWith } from './readers.ts';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);
const isName = (entry: unknown): boolean =>
  typeof entry === 'string' && Number.isNaN(Number(entry)) && !/^(nan?|n\/a|null|none)$/i.test(entry);

/** Whether x and y have an entry for every value, and not one for each column and row. */
function hasPositions({ x, y, z, values, value, width }: Record<string, unknown>): boolean {
  const heights = [values, z, value].find(isList);
  if (!isList(x) || !isList(y) || !heights || typeof x[0] === 'string' || typeof y[0] === 'string') return false;
  const isPerLine = isList(heights[0])
    ? !isList(x[0]) && x.length <= heights[0].length + 1
    : x.length !== heights.length && x.length <= Number(width) + 1;
  return !isPerLine;
}

function* openPositions(data: Record<string, unknown>, isMesh: boolean): Task<Dataset> {
  const grid = (yield* positionsPart.use()).gridFromPositions(data, isMesh);
  // Plain columns may as well be records, if the options go on to name their fields.
  const members = Object.values(data);
  const isColumn = (member: unknown): boolean => isList(member) && member.length === grid.width && !isList(member[0]);
  const mayBeRecords = !isMesh && data.values === undefined && members.every(isColumn);
  const table = mayBeRecords
    ? (yield* tablesPart.use()).tableFromColumns(data as Record<string, ArrayLike<unknown>>)
    : undefined;
  return { grid, table, isFinished: true };
}

/** A matrix of numbers, or else of the names of categories. */
function* openMatrix(asNumbers: Task<Grid>, data: Record<string, unknown>, reading: Reading): Task<Dataset> {
  try {
    return { grid: yield* asNumbers };
  } catch (thrown) {
    const mayBeNames = thrown instanceof HeatMapError && thrown.message.endsWith('not a number.');
    const matrix = mayBeNames ? yield* (yield* tablesPart.use()).matrixOfNames(data, reading) : undefined;
    if (!matrix) throw thrown;
    return { grid: yield* gridFromFlat(matrix) };
  }
}

function* openList(list: unknown[], reading: Reading): Task<Dataset> {
  const first = list.find((entry) => entry !== null && entry !== undefined);
  if (isObject(first)) return { table: yield* (yield* tablesPart.use()).tableFromRecords(list, reading.warn) };
  // Rows with names along their top or down their side are a table, as spreadsheet services give it.
  const isHeaded = Array.isArray(first) && first.length > 1 && first.slice(1).every(isName);
  const isLabelled = (row: unknown): boolean =>
    Array.isArray(row) && (isName(row[0]) || isDate(temporalAsDate(row[0])));
  if ((isHeaded || isLabelled(first) || isLabelled(list[1])) && list.every(Array.isArray))
    return { table: (yield* tablesPart.use()).sheetFromRows(list, reading.options) };
  return yield* openMatrix(gridFromRows(list, 'data', {}), { z: list }, reading);
}

export function* openValue(data: unknown, reading: Reading): Task<Dataset> {
  if (reading.options.keepsJson) return { json: data };
  if (isGrid(data)) return { grid: data, isFinished: true };
  if (Array.isArray(data) && 'width' in data && 'height' in data && isList(data[0]))
    return {
      variables: (yield* dimensionsPart.use()).variablesOfRasters(data, Number(data.width), Number(data.height)),
    };
  if (Array.isArray(data)) return yield* openList(data, reading);
  if (!isObject(data)) throw notData(data);
  if (typeof data.getChild === 'function' && data.schema) return yield* openWith('arrow', data, reading);
  // Two lists of one length are columns, whatever their names.
  if (isList(data.data) && isList(data.shape) && (data.data.length !== data.shape.length || 'offset' in data))
    return { variables: [(yield* dimensionsPart.use()).variableOfArray(data)] };
  const { positions } = reading.options;
  if (positions && hasPositions(data)) return yield* openPositions(data, positions === 'mesh');
  if (Array.isArray(data.z) && (data.z.length === 0 || isList(data.z[0])))
    return yield* openMatrix(gridFromRows(data.z, 'z', data as unknown as NestedMatrix), data, reading);
  if ('width' in data && 'height' in data && !isList(data.width) && !isObject(data.width))
    return yield* openMatrix(gridFromFlat(data as unknown as FlatMatrix), data, reading);
  const opened = (yield* tablesPart.use()).openObject(data);
  if (!opened) throw notData(data);
  return Array.isArray(opened) ? yield* openList(opened, reading) : { table: opened };
}

function notData(data: unknown): HeatMapError {
  return new HeatMapError(
    'data',
    `${quote(data)} is not a form of data. Give rows, records, columns, { z } or { width, height, values }.`,
  );
}
