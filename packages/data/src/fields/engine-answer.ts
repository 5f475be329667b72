// Makes a grid of what an engine has answered for a view.
import {
  describeAxis,
  Grid,
  HeatMapError,
  isUnset,
  NoDataError,
  type Area,
  type Axis,
  type AxisInput,
  type Interval,
  type Task,
} from '@heat-map/core';
import type { Dataset } from '../formats/dataset.ts';
import type { ReadOptions } from '../options/read-options.ts';
import type { Reading } from '../options/reading.ts';
import { axisOver } from '../transforms/axis-over.ts';
import type { Build } from './build.ts';
import type { Pixels } from './plot-pixels.ts';
import { bySide, SIDES, type Side } from './sides.ts';

export type Kind = Pick<Axis, 'type' | 'scale'>;

export interface Steps {
  open(source: unknown, reading: Reading): Task<Dataset>;
  build: Build;
}

interface Question {
  view: Area;
  pixels: Pixels;
  kinds: Record<Side, Kind>;
  /** The answer for the whole, unless this is it. */
  whole?: Grid;
}

/** Fewer records than this lie on some lattice or other by chance. */
const LEAST_LATTICE = 16;

const isBounded = ([from, to]: Interval): boolean => Number.isFinite(to - from);

/** Along a side with no coordinates, the cells fill the range that was asked for. */
function overView(grid: Grid, { view, kinds }: Question): Grid {
  const { x, y } = bySide((side): AxisInput => {
    const axis = grid[side];
    if (axis.labels || !isBounded(view[side])) return axis;
    if (axis.geometry.given === 'nothing') return axisOver(view[side], axis.length, kinds[side]);
    return axis.scale === kinds[side].scale ? axis : { ...describeAxis(axis), scale: kinds[side].scale };
  });
  return grid.withAxes(x, y);
}

/** Whether records fill a lattice, which then shows how wide their cells are. */
function fillsLattice(counts: Uint32Array): boolean {
  const filled = counts.reduce((sum, count) => sum + count, 0);
  return counts.every((count) => count <= 1) && filled >= Math.max(counts.length / 2, LEAST_LATTICE);
}

function liesOutside(grid: Grid, { view }: Question): boolean {
  return SIDES.some((side) => {
    const [from, to] = grid[side].domain;
    const [low, high] = view[side];
    const overlap = Math.min(to, high) - Math.max(from, low);
    return !grid[side].labels && grid[side].length > 1 && overlap < Math.min(to - from, high - low) / 2;
  });
}

function optionsFor({ view, kinds }: Question, options: ReadOptions): ReadOptions {
  const own = { ...options };
  for (const side of SIDES) {
    if (isBounded(view[side])) own[`${side}Domain`] = view[side];
    // A matrix starts at 0 until it is put over the view, which a log axis would refuse.
    if (kinds[side].scale === 'log' && isUnset(options[side])) own[`${side}Type`] = undefined;
  }
  return own;
}

/** A query leaves its empty bins out, so the few records that it gives must not be taken for a few wide cells. */
function withAskedBins(options: ReadOptions, grid: Grid, { view, pixels }: Question): ReadOptions {
  const own = { ...options };
  for (const side of SIDES) {
    const isFree = isUnset(options[`${side}Bins`]) && isUnset(options[`${side}Step`]);
    if (isFree && isBounded(view[side]) && !grid[side].labels) own[`${side}Bins`] = pixels[side];
  }
  return own;
}

function* gridOf(
  source: unknown,
  question: Question,
  reading: Reading,
  { open, build }: Steps,
): Task<Grid | undefined> {
  const options = optionsFor(question, reading.options);
  const opened = yield* open(source, { ...reading, options });
  if (opened.engine) throw new HeatMapError('data', 'The function in data must give data, not a function.');
  if (!opened.grid && !opened.table && !opened.variables) return undefined;
  const dataset = opened.grid ? { ...opened, grid: overView(opened.grid, question) } : opened;
  const warnings: string[] = [];
  const { overview } = yield* build(dataset, { ...reading, options, warn: (message) => void warnings.push(message) });
  const { counts } = overview.metadata;
  if (liesOutside(overView(overview, question), question))
    reading.warn(
      'Most of the answer lies outside the range that was asked for. It must give coordinates, not the numbers of bins.',
    );
  if (counts && !fillsLattice(counts))
    return (yield* build(dataset, { ...reading, options: withAskedBins(options, overview, question) })).overview;
  warnings.forEach((message) => reading.warn(message));
  return overview;
}

export function* readAnswer(source: unknown, question: Question, reading: Reading, steps: Steps): Task<Grid> {
  let grid: Grid | undefined;
  try {
    grid = yield* gridOf(source, question, reading, steps);
  } catch (thrown) {
    if (!(thrown instanceof NoDataError)) throw thrown;
  }
  const { whole } = question;
  const none = bySide((side) => whole?.[side].labels?.slice(0, 1));
  return overView(withNamesOf(whole, grid ?? new Grid(1, 1, { values: [NaN], ...none })), question);
}

/** Names keep the columns and rows that they have in the whole, though a view lacks some or meets them in another order. */
function withNamesOf(whole: Grid | undefined, grid: Grid): Grid {
  const names = bySide((side) => {
    const [all, own] = [whole, grid].map((each) => each?.[side].labels);
    return all && own && [...new Set([...all, ...own])];
  });
  if (!names.x && !names.y) return grid;
  const { x: columns, y: rows } = bySide((side) => {
    const places = new Map(grid[side].labels?.map((name, at) => [name, at]));
    return names[side]?.map((name) => places.get(name) ?? -1) ?? [...grid[side].centers.keys()];
  });
  const values = new Float64Array(columns.length * rows.length).map((_, cell) => {
    const col = columns[cell % columns.length];
    const row = rows[Math.floor(cell / columns.length)];
    return col < 0 || row < 0 ? NaN : grid.get(col, row);
  });
  const axes = bySide((side) => (names[side] ? { labels: names[side] } : grid[side]));
  const padded = new Grid(columns.length, rows.length, { values, categories: grid.categories, ...axes });
  return Object.assign(padded, { metadata: { names: grid.metadata.names } });
}
