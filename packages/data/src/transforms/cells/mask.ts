// `mask`: hides the halves of a square grid. Its diagonal is where column i meets row i.
import {
  Grid,
  growsDownwards,
  HeatMapError,
  ignoreWarning,
  Pacer,
  parseList,
  quote,
  readDomain,
  readFlag,
  readKeyword,
  withCommas,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { coordinateNames } from '../../text/coordinate-names.ts';
import { copyOf } from './copy.ts';

const PARTS = ['upper', 'lower', 'diagonal'] as const;

/** Whether the first row is shown at the top. */
function startsAtTop({ y, store }: Grid, { options, zone }: Reading): boolean {
  const [from, to] = readDomain('y-domain', options.yDomain, y, zone, ignoreWarning) ?? y.domain;
  const isDescending = from > to;
  const isFlipped = readFlag(options.yReverse) !== isDescending;
  return (growsDownwards(y, !store.values) !== isFlipped) === y.ascending;
}

function checkSquare({ width, height, x, y }: Grid, { zone, warn }: Reading): void {
  if (width !== height)
    throw new HeatMapError(
      'data',
      `mask needs a square grid, but this one has ${withCommas(width)} columns and ${withCommas(height)} rows.`,
    );
  if (x.labels ? !y.labels : [x, y].some(({ geometry }) => geometry.given !== 'centers')) return;
  const [across, down] = [x, y].map((axis) => coordinateNames(axis, zone));
  const at = across.findIndex((name, index) => name !== down[index]);
  const shared = new Set(down);
  if (at < 0 || across.filter((name) => shared.has(name)).length * 2 < width) return;
  const cause = across.every((name) => shared.has(name)) ? 'are in different orders' : 'do not have the same names';
  warn(
    `mask takes the column ${quote(across[at])} and the row ${quote(down[at])} for a pair on the diagonal, as x and y ${cause}.`,
  );
}

export function* masked(source: Grid, reading: Reading): Task<Grid> {
  const { options, warn } = reading;
  const parts = parseList(options.mask).flatMap((entry) => readKeyword('mask', entry, PARTS, warn) ?? []);
  if (parts.length === 0) return source;
  checkSquare(source, reading);
  const grid = yield* copyOf(source);
  const { width, store, metadata } = grid;
  const hide = (from: number, to: number): void => {
    store.values?.fill(NaN, from, to);
    store.colors?.bytes.fill(0, 4 * from, 4 * to);
    metadata.raw?.values.fill(NaN, from, to);
    metadata.labels?.fill(undefined, from, to);
    metadata.counts?.fill(0, from, to);
  };
  const [before, after] = startsAtTop(source, reading) ? (['lower', 'upper'] as const) : (['upper', 'lower'] as const);
  const pacer = new Pacer();
  for (let row = 0; row < width; row++) {
    const diagonal = row * width + row;
    if (parts.includes(before)) hide(row * width, diagonal);
    if (parts.includes('diagonal')) hide(diagonal, diagonal + 1);
    if (parts.includes(after)) hide(diagonal + 1, (row + 1) * width);
    if (pacer.due(width)) yield;
  }
  metadata.isMasked = parts.some((part) => part !== 'diagonal');
  return grid;
}
