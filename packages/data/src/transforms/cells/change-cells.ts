// What happens to a grid once its cells are placed.
import { fieldOf, Grid, isUnset, mapField, NOT_NEGATIVE, readNumber, type Field, type Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { blur, blurTotals } from './blur.ts';
import { copyOf } from './copy.ts';
import { masked } from './mask.ts';
import { normalized } from './normalize.ts';
import { inOrder, type ClustersPart } from './order.ts';

function* blurred(source: Grid, { options, warn }: Reading): Task<Grid> {
  const sigma = readNumber('blur-sigma', options.blurSigma, NOT_NEGATIVE, warn);
  if (sigma && source.categories) warn('blur-sigma does not apply to categories.');
  if (!sigma || source.categories || !source.store.values) return source;
  const grid = yield* copyOf(source);
  const { quantity } = grid.metadata;
  const keepsTotal = quantity === 'additive' || quantity === 'density';
  yield* (keepsTotal ? blurTotals : blur)(grid.values as Float64Array, grid.width, grid.height, sigma);
  return grid;
}

/** Blurring comes after ordering, so that it mixes the cells that are shown as neighbours. */
function* changeCells(grid: Grid, clustersPart: ClustersPart, reading: Reading): Task<Grid> {
  const ordered = yield* inOrder(yield* normalized(grid, reading), clustersPart, reading);
  return yield* masked(yield* blurred(ordered, reading), reading);
}

export function* changeField(field: Field, clustersPart: ClustersPart, reading: Reading): Task<Field> {
  const { normalization, mask } = reading.options;
  // These need every cell, so a field that is sampled for each view keeps those of its overview.
  const whole = isUnset(normalization) && isUnset(mask) ? field : fieldOf(field.overview);
  return yield* mapField(whole, (grid) => changeCells(grid, clustersPart, reading));
}
