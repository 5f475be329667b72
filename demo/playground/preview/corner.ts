// The first cells of a finished grid, or of a slice through an array.
import type { Axis, Grid, Task } from '@heat-map/core';
import { coordinateName, type Description, type Reading } from '@heat-map/data';
import { boxOf, countOf, examineBox, flattened, shapeOf, type Cut } from '@heat-map/data/inspect';
import { range } from 'd3-array';
import type { Corner, Dimension } from './preview.ts';

const COLUMNS = 8;
const ROWS = 6;
/** A reduction reads all of its dimension. */
const MOST_CELLS_READ = 2 ** 24;

const valueText = (value: number): string =>
  Number.isNaN(value) ? '' : String(Number.isInteger(value) ? value : +value.toPrecision(7));

export function gridCorner(grid: Grid, format: Description['format'], { zone }: Reading): Corner {
  const { width, height, categories } = grid;
  // These files start in the north, and a grid in the south.
  const isFlipped = format === 'esri' || format === 'grass';
  const columns = range(Math.min(width, COLUMNS));
  const rows = range(Math.min(height, ROWS)).map((row) => (isFlipped ? height - 1 - row : row));
  const nameOn = (axis: Axis) => (index: number) =>
    axis.labels?.[index] ??
    (axis.geometry.given === 'nothing' ? `#${index}` : coordinateName(axis.center(index), axis.type === 'time', zone));
  const textOf = (value: number): string => categories?.[value] ?? valueText(value);
  const cells = rows.map((row) => columns.map((column) => textOf(grid.get(column, row))));
  return { x: columns.map(nameOn(grid.x)), y: rows.map(nameOn(grid.y)), cells, width, height };
}

/** Of the variable that is drawn, before any formula. */
export function* sliceCorner(cut: Cut, dimensions: Dimension[], { options }: Reading): Task<Corner | undefined> {
  const { width, height } = cut;
  const [{ variable, selection, reductions }] = cut.shares;
  const columns = range(selection.includes('x') ? Math.min(width, COLUMNS) : 1);
  const rows = range(selection.includes('y') ? Math.min(height, ROWS) : 1);
  const box = boxOf(variable, selection, { x: [0, columns.length], y: [0, rows.length] });
  const shape = shapeOf(box);
  if (countOf(shape) > MOST_CELLS_READ) return undefined;
  const { values } = yield* examineBox(variable, box, options.missing);
  const plane = yield* flattened({ values, shape }, selection, reductions);
  const nameOn = (side: 'x' | 'y') => (index: number) =>
    (selection.includes(side) && dimensions.find(({ use }) => use === side)?.entryName(index)) || '';
  const cells = rows.map((row) => columns.map((column) => valueText(plane[row * columns.length + column])));
  return { x: columns.map(nameOn('x')), y: rows.map(nameOn('y')), cells, width, height };
}
