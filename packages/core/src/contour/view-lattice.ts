import { giveBuffer } from '../buffer-pool.ts';
import type { Axis } from '../grid/axis.ts';
import type { Grid } from '../grid/grid.ts';
import type { Projection } from '../raster/projection.ts';
import { reduceValues } from '../raster/reduce.ts';
import type { Spans } from '../raster/spans.ts';
import { bandOf } from '../search.ts';
import { Pacer, type Task } from '../task.ts';
import { extendToEdges } from './extend.ts';
import type { CellLattice, Lattice } from './lattice.ts';
import { smoothLattice } from './resample.ts';
import { liftTerraces } from './terraces.ts';

/** A plot of `width` by `height` CSS pixels, and what it shows. */
export interface PlotView {
  x: Projection;
  y: Projection;
  width: number;
  height: number;
}

export interface LatticeOptions {
  smooth: boolean;
  /** Values at or below this count as missing. */
  floor: number;
  /** Device pixels in a CSS pixel. */
  ratio: number;
}

/** Cells are averaged in blocks of up to this many pixels. */
const BLOCK_PIXELS = 2;
const SMOOTH_SPACING = 3;
/** Blocks kept beyond the view, for the curves near its border to lean on. */
const SPARE_BLOCKS = 2;
/** With more crossings than this for each pixel, lines merge into a smear, so they are traced from larger blocks. */
const MAX_CROSSINGS_PER_PIXEL = 0.3;
const MAX_COARSENINGS = 2;

interface Blocks extends Spans {
  centers: Float64Array;
  edges: Float64Array;
}

/** Groups cells into blocks that stay the same while the view pans, so that lines do not shimmer. */
function blocksOf(axis: Axis, projection: Projection, pixels: number, blockPixels: number, ratio: number): Blocks {
  const pixelOf = (coordinate: number): number => projection.fractionOf(coordinate) * pixels;
  const [first, last] = projection.domain.map((end) => axis.centersBefore(end)).sort((a, b) => a - b);
  const even = axis.scale === 'linear' && 'step' in axis.geometry;
  const widthOf = (from: number, to: number): number => Math.abs(pixelOf(axis.edge(to)) - pixelOf(axis.edge(from)));
  const evenSize = Math.min(Math.max(Math.floor(blockPixels / widthOf(0, 1)), 1), Math.ceil(axis.length / 2));
  // On an uneven axis, the block round a cell is the largest aligned power of two that is small enough.
  const blockAround = (cell: number): [number, number] => {
    const aligned = (size: number): [number, number] => [
      cell - (cell % size),
      Math.min(cell - (cell % size) + size, axis.length),
    ];
    let size = even ? evenSize : 1;
    while (!even && size * 2 < axis.length && widthOf(...aligned(size * 2)) <= blockPixels) size *= 2;
    return aligned(size);
  };

  let start = blockAround(Math.min(first, axis.length - 1))[0];
  for (let spare = 0; spare <= SPARE_BLOCKS && start > 0; spare++) start = blockAround(start - 1)[0];
  const bounds = [start];
  for (let spare = 0; spare <= SPARE_BLOCKS && start < axis.length; spare += start > last ? 1 : 0) {
    bounds.push((start = blockAround(start)[1]));
  }
  const starts = Int32Array.from(bounds.slice(0, -1));
  const ends = Int32Array.from(bounds.slice(1));
  const centers = Float64Array.from(
    starts,
    (from, block) => (pixelOf(axis.center(from)) + pixelOf(axis.center(ends[block] - 1))) / 2,
  );
  // Edges go to whole device pixels where there is room, as the cells' do, so that bands end cleanly at holes.
  const edges = Float64Array.from(bounds, (bound, index) => {
    const edge = pixelOf(axis.edge(bound));
    const cramped = [centers[index - 1], centers[index]].some(
      (center) => Math.abs(center - edge) * ratio <= 0.5 + 1e-6,
    );
    return cramped ? edge : Math.round(edge * ratio) / ratio;
  });
  return { count: starts.length, starts, ends, centers, edges };
}

/** Estimates from a few rows how many times the levels cross the sides of quads. */
function* estimateCrossings({ xs, ys, values }: Lattice, levels: Float64Array): Task<number> {
  const stride = Math.ceil(ys.length / 32);
  const pacer = new Pacer(10_000);
  let crossings = 0;
  for (let row = 1; row < ys.length; row += stride) {
    for (let cell = row * xs.length + 1; cell < (row + 1) * xs.length; cell++) {
      const here = values[cell];
      const left = values[cell - 1];
      const below = values[cell - xs.length];
      if (Number.isNaN(here + left + below)) continue;
      const band = bandOf(levels, here);
      crossings += Math.abs(band - bandOf(levels, left)) + Math.abs(band - bandOf(levels, below));
    }
    if (pacer.due(xs.length)) yield;
  }
  return crossings * stride;
}

function* averageBlocks(grid: Grid, columns: Blocks, rows: Blocks, floor: number): Task<CellLattice> {
  const { values } = yield* reduceValues(grid, columns, rows, { floor });
  return { xs: columns.centers, ys: rows.centers, xEdges: columns.edges, yEdges: rows.edges, values };
}

/** The field to trace for a view, in the plot's pixels: no finer than the screen, and reaching the cells' edges. */
export function* viewLattice(
  grid: Grid,
  view: PlotView,
  levels: Float64Array,
  { smooth, floor, ratio }: LatticeOptions,
): Task<Lattice> {
  const budget = Math.max(view.width * view.height * MAX_CROSSINGS_PER_PIXEL, 50_000);
  let cells: CellLattice | undefined;
  for (let coarsening = 0; coarsening <= MAX_COARSENINGS; coarsening++) {
    const blockPixels = BLOCK_PIXELS * 1.5 ** coarsening;
    const columns = blocksOf(grid.x, view.x, view.width, blockPixels, ratio);
    const rows = blocksOf(grid.y, view.y, view.height, blockPixels, ratio);
    if (columns.count === cells?.xs.length && rows.count === cells.ys.length) continue;
    if (cells) giveBuffer(cells.values.buffer);
    cells = yield* averageBlocks(grid, columns, rows, floor);
    const mostCrossings = 2 * cells.values.length * levels.length;
    if (mostCrossings <= budget || (yield* estimateCrossings(cells, levels)) <= budget) break;
  }
  const traced = cells as CellLattice;
  const extended = yield* extendToEdges(
    smooth ? yield* liftTerraces(traced, levels) : traced,
    smooth ? 'cubic' : 'linear',
  );
  giveBuffer(traced.values.buffer);
  return smooth ? yield* smoothLattice(extended, SMOOTH_SPACING) : extended;
}
