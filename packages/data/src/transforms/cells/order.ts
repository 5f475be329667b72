import {
  Grid,
  NOT_NEGATIVE,
  Pacer,
  parseList,
  readKeyword,
  readLocale,
  readNumber,
  readRow,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { orderByLabel } from '../../text/label-order.ts';
import { warnAboutUnlisted } from '../../text/unlisted.ts';
import { blur } from './blur.ts';
import { copyOf } from './copy.ts';

function* meansAlong(name: 'x' | 'y', grid: Grid): Task<Float64Array> {
  const sums = new Float64Array(grid[name].length);
  const counts = new Float64Array(grid[name].length);
  const line = new Float64Array(grid.width);
  const pacer = new Pacer();
  for (let row = 0; row < grid.height; row++) {
    readRow(grid, row, line);
    line.forEach((value, col) => {
      if (!Number.isFinite(value)) return;
      sums[name === 'x' ? col : row] += value;
      counts[name === 'x' ? col : row]++;
    });
    if (pacer.due(grid.width)) yield;
  }
  return sums.map((sum, index) => (counts[index] > 0 ? sum / counts[index] : Number.MAX_VALUE));
}

/** The categories in the order listed, or in ascending order of their names or of their mean values. */
function* orderOf(name: 'x' | 'y', grid: Grid, { options, warn }: Reading): Task<number[] | undefined> {
  const raw = options[`${name}Order`];
  const listed = parseList(raw).map(String);
  const isList = listed.length > 1 || Array.isArray(raw);
  const order = isList ? 'listed' : (readKeyword(`${name}-order`, raw, ['none', 'label', 'value'], warn) ?? 'none');
  const { labels } = grid[name];
  if (order !== 'none' && !labels) warn(`${name}-order is ignored: only categories can be put in order.`);
  if (order === 'none' || !labels) return undefined;
  const indices = labels.map((_, index) => index);
  if (order === 'listed') {
    const ranks = labels.map((label) => (listed.includes(label) ? listed.indexOf(label) : listed.length));
    const left = labels.filter((_, index) => ranks[index] === listed.length);
    warnAboutUnlisted(`${name}-order`, left, warn);
    return indices.sort((a, b) => ranks[a] - ranks[b]);
  }
  if (order === 'label') {
    return orderByLabel(labels, readLocale({ lang: options.lang }, warn).lang);
  }
  const means = yield* meansAlong(name, grid);
  return indices.sort((a, b) => means[a] - means[b]);
}

export function* orderAndBlur(source: Grid, reading: Reading): Task<Grid> {
  const columns = yield* orderOf('x', source, reading);
  const rows = yield* orderOf('y', source, reading);
  const asked = readNumber('blur-sigma', reading.options.blurSigma, NOT_NEGATIVE, reading.warn);
  if (asked && source.categories) reading.warn('blur-sigma does not apply to categories.');
  const sigma = source.categories ? 0 : asked;
  const grid = columns || rows || sigma ? yield* copyOf(source, columns, rows) : source;
  if (sigma && grid.store.values) yield* blur(grid.values as Float64Array, grid.width, grid.height, sigma);
  return grid;
}
