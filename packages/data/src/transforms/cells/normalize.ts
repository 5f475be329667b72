// `normalization`: shares, z-scores and ranges, within each row, each column or the whole grid.
import { Grid, Pacer, quote, readKeyword, type Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { coordinateNames } from '../../text/coordinate-names.ts';
import { Tally } from '../../text/tally.ts';
import { copyOf } from './copy.ts';

const NORMALIZATIONS = ['row', 'column', 'total', 'row-zscore', 'column-zscore', 'row-range', 'column-range'] as const;

/** What is known of the values in a row, in a column or in all. */
class Moments {
  count = 0;
  sum = 0;
  magnitudes = 0;
  mean = 0;
  /** The sum of squared departures from the mean, by Welford's method, which large means do not spoil. */
  squares = 0;
  min = Infinity;
  max = -Infinity;

  add(value: number): void {
    const departure = value - this.mean;
    this.mean += departure / ++this.count;
    this.squares += departure * (value - this.mean);
    this.sum += value;
    this.magnitudes += Math.abs(value);
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }
}

interface Method {
  title(scope: string): string;
  /** A value becomes (value − offset) / unit. */
  scaleOf(moments: Moments): { offset: number; unit: number };
  /** Why a unit of zero leaves the cells empty. */
  fault: string;
}

const METHODS: Record<string, Method> = {
  share: {
    title: (scope) => `share of ${scope}`,
    // Values that cancel leave a little rounding.
    scaleOf: ({ sum, magnitudes }) => ({ offset: 0, unit: Math.abs(sum) <= magnitudes * 1e-13 ? 0 : sum }),
    fault: 'add up to zero',
  },
  zscore: {
    title: (scope) => `z-score within ${scope}`,
    scaleOf: ({ mean, squares, count }) => ({ offset: mean, unit: Math.sqrt(squares / Math.max(count - 1, 1)) }),
    fault: 'do not vary',
  },
  range: {
    title: (scope) => `place in ${scope}’s range`,
    scaleOf: ({ min, max }) => ({ offset: min, unit: max - min }),
    fault: 'do not vary',
  },
};

/** Calls `visit` with each cell, and the number of the row or column that it is scaled with. */
function* eachCell({ width, height }: Grid, scope: string, visit: (cell: number, group: number) => void): Task<void> {
  const pacer = new Pacer();
  for (let row = 0; row < height; row++) {
    for (let col = 0; col < width; col++)
      visit(row * width + col, scope === 'row' ? row : scope === 'column' ? col : 0);
    if (pacer.due(width)) yield;
  }
}

export function* normalized(source: Grid, { options, zone, warn }: Reading): Task<Grid> {
  const normalization = readKeyword('normalization', options.normalization, NORMALIZATIONS, warn);
  if (normalization && source.categories) warn('normalization does not apply to categories.');
  if (!normalization || source.categories || !source.store.values) return source;
  const [scope, kind = 'share'] = normalization.split('-');
  const method = METHODS[kind];
  const grid = yield* copyOf(source);
  const values = grid.values as Float64Array;
  const raw = values.slice();
  const axis = scope === 'total' ? undefined : grid[scope === 'row' ? 'y' : 'x'];
  const groups = Array.from({ length: axis?.length ?? 1 }, () => new Moments());
  yield* eachCell(grid, scope, (cell, group) => {
    if (Number.isFinite(raw[cell])) groups[group].add(raw[cell]);
  });
  const scales = groups.map(method.scaleOf);
  yield* eachCell(grid, scope, (cell, group) => {
    const scaled = (raw[cell] - scales[group].offset) / scales[group].unit;
    values[cell] = Number.isFinite(scaled) ? scaled : NaN;
  });

  const lineNames = axis && coordinateNames(axis, zone);
  const emptied = new Tally();
  groups.forEach(({ count }, group) => {
    if (count > 0 && scales[group].unit === 0) emptied.add(() => (lineNames ? quote(lineNames[group]) : 'all cells'));
  });
  const noun = axis ? scope : 'grid';
  emptied.report(
    warn,
    `${noun} is left empty, as its values ${method.fault}`,
    `${noun}s are left empty, as their values ${method.fault}`,
  );
  if (kind === 'share' && groups.some(({ min, max }) => min < 0 && max > 0))
    warn(`normalization="${normalization}" gives shares outside 0 to 1, as the values have both signs.`);

  const { names, quantity } = source.metadata;
  Object.assign(grid.metadata, {
    raw: { values: raw, name: names?.value },
    names: { ...names, value: method.title(scope) },
    quantity: kind === 'zscore' ? kind : scope === 'total' && quantity === 'additive' ? quantity : undefined,
  });
  return grid;
}
