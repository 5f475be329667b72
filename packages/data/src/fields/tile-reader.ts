// Reads tiles, does to each what the options ask for, and keeps the latest for all the charts of a page.
import {
  fingerprint,
  Grid,
  isFormula,
  isUnset,
  runSliced,
  SharedByKey,
  waitFor,
  type Task,
  type Warn,
} from '@heat-map/core';
import { readValues } from '../formats/dimensions/conventions.ts';
import type { Cut, Share } from '../formats/dimensions/cut.ts';
import { boxOf, broadcast, flattened } from '../formats/dimensions/plane-values.ts';
import { matrixOf } from '../formats/dimensions/plane.ts';
import { shapeOf } from '../formats/dimensions/shapes.ts';
import type { Variable } from '../formats/dimensions/variable.ts';
import { examineBox, withoutMissing } from '../formats/dimensions/whole-values.ts';
import { Recent } from '../formats/ranges/recent.ts';
import type { Reading } from '../options/reading.ts';
import type { Build } from './build.ts';
import { LoadedValues } from './loaded-values.ts';
import { partOf, type PyramidLevel, type Ranges } from './pyramid.ts';
import { bySide } from './sides.ts';

const CACHE_BYTES = 96 * 2 ** 20;
/** The axes of the whole have been placed already. */
const PLACED = { xType: null, yType: null, xOrigin: null, yOrigin: null, xStep: null, yStep: null };

interface Tile {
  grid: Grid;
  warnings: string[];
}

const cache = new Recent<Tile>(CACHE_BYTES);
/** A chart and its layers may want one tile at the same time. */
const underWay = new SharedByKey<Tile>();

function* shared(key: string, read: (signal: AbortSignal) => Task<Tile>, signal: AbortSignal): Task<Tile> {
  const known = cache.get(key);
  if (known) return known;
  const readAndKeep = async (wanted: AbortSignal): Promise<Tile> => {
    const tile = await runSliced(read(wanted), { signal: wanted });
    cache.keep(key, tile, tile.grid.values.byteLength);
    return tile;
  };
  return yield* waitFor(underWay.join(key, readAndKeep, signal));
}

export class TileReader {
  readonly values = new LoadedValues();
  private readonly cut: Cut;
  private readonly reading: Reading;
  private readonly build: Build;
  private readonly warn: Warn;
  /** Whether tiles are drawn as they are stored. */
  private readonly isPlain: boolean;
  /** The tiles that `values` knows of. */
  private readonly counted = new WeakSet<Tile>();
  private readonly prefixes = new Map<PyramidLevel, string>();

  constructor(cut: Cut, reading: Reading, build: Build, warn: Warn) {
    const { value, filter, valueType, valueOrder } = reading.options;
    this.cut = cut;
    this.reading = reading;
    this.build = build;
    this.warn = warn;
    this.isPlain = !isFormula(value) && [filter, valueType, valueOrder].every(isUnset);
  }

  keyOf(level: PyramidLevel, { x, y }: Ranges): string {
    const prefix =
      this.prefixes.get(level) ??
      (this.isPlain ? this.storedPrefix(level.variables[0], this.cut.shares[0]) : fingerprint([this, level.size]));
    this.prefixes.set(level, prefix);
    return `${prefix} ${x[0]} ${y[0]}`;
  }

  /** Undefined unless it is at hand. */
  get(level: PyramidLevel, cells: Ranges): Grid | undefined {
    const tile = cache.get(this.keyOf(level, cells));
    return tile && this.counted.has(tile) ? tile.grid : undefined;
  }

  /** With `examines`, its values are searched for no-data markers. */
  *read(level: PyramidLevel, cells: Ranges, signal: AbortSignal, examines = false): Task<Grid> {
    const stored = this.cut.shares.map((share, at) =>
      runSliced(this.readStored(level.variables[at], share, cells, examines, signal), { signal }),
    );
    const tiles = yield* waitFor(Promise.all(stored));
    const tile = this.isPlain
      ? tiles[0]
      : yield* shared(this.keyOf(level, cells), () => this.change(level, cells, tiles), signal);
    if (this.isPlain && !this.counted.has(tile)) yield* this.values.add(tile.grid);
    this.counted.add(tile);
    tile.warnings.forEach((message) => this.warn(message));
    return tile.grid;
  }

  private storedPrefix({ read }: Variable, { selection, reductions }: Share): string {
    return fingerprint([read, selection, reductions, this.reading.options.missing]);
  }

  private readStored(
    variable: Variable,
    share: Share,
    cells: Ranges,
    examines: boolean,
    signal: AbortSignal,
  ): Task<Tile> {
    const { selection, reductions } = share;
    const { missing } = this.reading.options;
    const { x: width, y: height } = bySide((side) => cells[side][1] - cells[side][0]);
    function* read(wanted: AbortSignal): Task<Tile> {
      const box = boxOf(variable, selection, cells);
      const { values, warnings } = examines
        ? yield* examineBox(variable, box, missing, wanted)
        : { values: yield* withoutMissing(yield* readValues(variable, box, wanted), missing), warnings: [] };
      const plane = yield* flattened({ values, shape: shapeOf(box) }, selection, reductions);
      return { grid: new Grid(width, height, { values: yield* broadcast(plane, selection, width, height) }), warnings };
    }
    return shared(`${this.storedPrefix(variable, share)} ${cells.x[0]} ${cells.y[0]}`, read, signal);
  }

  private *change(level: PyramidLevel, cells: Ranges, stored: Tile[]): Task<Tile> {
    const whole = yield* level.readAxes();
    const warnings = stored.flatMap((tile) => tile.warnings);
    const { categories } = this.values;
    const options = { ...this.reading.options, ...PLACED, ...(categories && { valueType: 'category' as const }) };
    const warn = (message: string): void => void warnings.push(message);
    const { overview } = yield* this.build(
      ...matrixOf(
        this.cut,
        stored.map(({ grid }) => grid),
        bySide((side) => partOf(whole[side], cells[side])),
        { ...this.reading, options, warn, slicing: undefined, onProgress: undefined },
      ),
    );
    // The grid that was built holds on to all that its formulas worked out.
    const { width, height, values } = yield* this.values.add(overview);
    return { grid: new Grid(width, height, { values }), warnings };
  }
}
