// The options that change cells. Each works on a copy, as the caller's arrays are never changed.
import {
  allocateCells,
  Grid,
  NOT_NEGATIVE,
  Pacer,
  parseList,
  quote,
  readKeyword,
  readLocale,
  readNumber,
  readRow,
  toNumber,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/read-options.ts';
import { noDataTest } from '../../text/no-data.ts';
import { blur } from './blur.ts';

/** A copy with its columns and rows in the given orders. */
function* copyOf(grid: Grid, columns?: number[], rows?: number[]): Task<Grid> {
  const { width, height, store, provenance } = grid;
  const values = store.values && allocateCells(Float64Array, width, height);
  const colors = store.colors && new Uint8ClampedArray(4 * width * height);
  const counts = provenance.counts && new Uint32Array(width * height);
  const pacer = new Pacer();
  for (let row = 0; row < height; row++) {
    const from = rows?.[row] ?? row;
    if (values && !columns) readRow(grid, from, values, row * width);
    for (let col = 0; (columns || colors || counts) && col < width; col++) {
      const [cell, source] = [row * width + col, grid.index(columns?.[col] ?? col, from)];
      if (values) values[cell] = grid.values[source];
      if (counts && provenance.counts) counts[cell] = provenance.counts[source];
      if (store.colors) colors?.set(store.colors.bytes.subarray(4 * source, 4 * source + 4), 4 * cell);
    }
    if (pacer.due(width)) yield;
  }
  const axisOf = (name: 'x' | 'y', order?: number[]): Grid['x'] | string[] =>
    order?.map((index) => grid[name].labels?.[index] ?? '') ?? grid[name];
  const copy = new Grid(width, height, { values, x: axisOf('x', columns), y: axisOf('y', rows) });
  copy.store.colors = colors && store.colors && { ...store.colors, bytes: colors };
  copy.provenance = { ...provenance, counts: counts ?? undefined };
  return copy;
}

export function* withoutMarkers(grid: Grid, raw: unknown): Task<Grid> {
  const markers = parseList(raw).map(toNumber).filter(Number.isFinite);
  // A 32-bit array holds a marker only as nearly as it can.
  const isNoData = noDataTest(
    grid.store.values instanceof Float32Array ? [...markers, ...markers.map(Math.fround)] : markers,
  );
  if (markers.length === 0 || !grid.store.values) return grid;
  const copy = yield* copyOf(grid);
  const { values, width } = copy;
  const pacer = new Pacer();
  for (let row = 0; row < copy.height; row++) {
    for (let cell = row * width; cell < (row + 1) * width; cell++) if (isNoData(values[cell])) values[cell] = NaN;
    if (pacer.due(width)) yield;
  }
  return copy;
}

function* meansAlong(name: 'x' | 'y', grid: Grid): Task<Float64Array> {
  const [sums, counts, line] = [
    new Float64Array(grid[name].length),
    new Float64Array(grid[name].length),
    new Float64Array(grid.width),
  ];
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
    if (left.length > 0)
      warn(
        `${name}-order does not list ${quote(left[0])}${left.length > 1 ? ` and ${left.length - 1} more, so they come` : ', so it comes'} last.`,
      );
    return indices.sort((a, b) => ranks[a] - ranks[b]);
  }
  if (order === 'label') {
    const { compare } = new Intl.Collator(readLocale({ lang: options.lang }, warn).lang, { numeric: true });
    return indices.sort((a, b) => compare(labels[a], labels[b]));
  }
  const means = yield* meansAlong(name, grid);
  return indices.sort((a, b) => means[a] - means[b]);
}

export function* rework(source: Grid, reading: Reading): Task<Grid> {
  const [columns, rows] = [yield* orderOf('x', source, reading), yield* orderOf('y', source, reading)];
  const sigma = readNumber('blur-sigma', reading.options.blurSigma, NOT_NEGATIVE, reading.warn);
  const grid = columns || rows || sigma ? yield* copyOf(source, columns, rows) : source;
  if (sigma && grid.store.values) yield* blur(grid.values as Float64Array, grid.width, grid.height, sigma);
  return grid;
}
