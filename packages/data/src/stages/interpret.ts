// Decides whether a dataset is a matrix or records, and puts a matrix on its axes.
import { attributeOf, Grid, isUnset, snapshotOf, type Task } from '@heat-map/core';
import type { Dataset } from '../formats/dataset.ts';
import type { TableLayout } from '../layout/layout-types.ts';
import { usesFormulas } from '../options/read-options.ts';
import type { Reading } from '../options/reading.ts';
import { warnAboutMarkers } from '../text/no-data.ts';
import { cellChangesPart, matrixAxesPart, movesAxes, tablesPart } from './data-parts.ts';

const LAYOUT_OPTIONS = ['skipRows', 'headerRows', 'labelColumns', 'valueColumns'] as const;
/** Larger arrays in memory are not searched for no-data markers, as they may be replaced on every frame. */
const MOST_CELLS_SEARCHED = 100_000;

/** A matrix on its axes, without its no-data markers, and the layout of the table that it or the records come from. */
export interface Interpreted {
  matrix?: Grid;
  layout?: TableLayout;
}

/** Whether a grid is nothing but rows of numbers, which may as well be read as a table. */
export function isBare({ grid, isFinished }: Dataset): boolean {
  if (!grid || isFinished || grid.colors || grid.categories) return false;
  return [grid.x, grid.y].every((axis) => !axis.labels && axis.geometry.given === 'nothing');
}

/** The dataset as a table, unless it is to be taken as the grid that it is. */
export function* tableIn(dataset: Dataset, { options, warn }: Reading): Task<Dataset['table']> {
  const { grid, table } = dataset;
  if (!grid) return table;
  if (table && (!isUnset(options.x) || !isUnset(options.y) || usesFormulas(options))) return table;
  const stated = LAYOUT_OPTIONS.filter((name) => !isUnset(options[name]) && String(options[name]) !== '0');
  const isRecords = /^\s*records\s*$/i.test(options.layout ?? '');
  if (isBare(dataset) && (isRecords || stated.length > 0))
    return (yield* tablesPart.use()).sheetFromGrid(grid, options);
  for (const name of stated) warn(`${attributeOf(name)} is ignored: the data is a finished grid, not a table.`);
  return undefined;
}

/** Warns about what a matrix of numbers seems to hold besides values. */
function* doubtCells(grid: Grid, dataset: Dataset, { options, warn }: Reading): Task<void> {
  const { values } = grid.store;
  if (dataset.isFinished || !values || grid.categories) return;
  if (dataset.format || values.length <= MOST_CELLS_SEARCHED) yield* warnAboutMarkers(values, options.missing, warn);
  // In a lattice, one of the coordinates stays the same from the first row to the second.
  const keepsX = values[0] === values[3];
  const keepsY = values[1] === values[4];
  const mayBeTriples = grid.width === 3 && grid.height >= 4 && keepsX !== keepsY;
  if (mayBeTriples && isBare(dataset) && isUnset(options.layout)) (yield* tablesPart.use()).doubtTriples(grid, warn);
}

function ownCopy(grid: Grid, { isShared }: Dataset): Grid {
  if (!isShared) return grid;
  const copy = snapshotOf(grid);
  const { values, colors } = copy.store;
  copy.store.values = values && values.slice();
  copy.store.colors = colors && { ...colors, bytes: colors.bytes.slice() };
  return copy;
}

/** Most matrices stay on their own axes, and need no code to move them. */
function* placeMatrix(grid: Grid, mayBeDates: boolean, reading: Reading): Task<Grid> {
  const { timeEdges } = grid.metadata;
  const hasDigits = [grid.x, grid.y].some(({ labels }) => /\d/.test(labels?.[0] ?? ''));
  if (!movesAxes(reading.options) && !(mayBeDates && hasDigits) && !timeEdges?.x && !timeEdges?.y) return grid;
  return yield* (yield* matrixAxesPart.use()).placeMatrix(grid, mayBeDates, reading);
}

export function* interpret(dataset: Dataset, reading: Reading): Task<Interpreted> {
  const table = yield* tableIn(dataset, reading);
  if (table) {
    const { readLayout, layoutOfFacet, matrixIn } = yield* tablesPart.use();
    const whole = yield* readLayout(table, reading);
    if (whole.kind === 'records') return { layout: whole };
    const { facet } = reading.options;
    const layout = facet?.value === undefined ? whole : yield* layoutOfFacet(whole, facet, reading);
    return { layout, matrix: yield* placeMatrix(ownCopy(yield* matrixIn(layout, reading), dataset), false, reading) };
  }
  if (!dataset.grid) return {};
  const { missing } = reading.options;
  const placed = yield* placeMatrix(ownCopy(dataset.grid, dataset), !dataset.isFinished, reading);
  const matrix = isUnset(missing) ? placed : yield* (yield* cellChangesPart.use()).withoutMarkers(placed, missing);
  yield* doubtCells(matrix, dataset, reading);
  return { matrix };
}
