import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from '../grid/grid.ts';
import { runNow } from '../task.ts';
import { Projection } from './projection.ts';
import { reduceValues } from './reduce.ts';
import { coversAll, pixelSpans } from './spans.ts';

const whole = (axis, pixels, options) => pixelSpans(axis, new Projection(...axis.domain, 'linear'), pixels, options);
const COMBINE = {
  mean: (cells) => cells.reduce((sum, cell) => sum + cell) / cells.length,
  max: (cells) => Math.max(...cells),
  min: (cells) => Math.min(...cells),
  nearest: (cells) => cells[0],
};

test('every mode, array type and ring position equals brute force', () => {
  const size = fc.integer({ min: 1, max: 24 });
  const type = fc.constantFrom(Float64Array, Float32Array, Uint16Array, Int8Array);
  const pattern = fc.array(
    fc.oneof({ arbitrary: fc.integer({ min: 0, max: 99 }), weight: 12 }, fc.constantFrom(NaN, Infinity, -Infinity)),
    { minLength: 1, maxLength: 50, size: 'max' },
  );
  fc.assert(
    fc.property(
      size,
      size,
      size,
      size,
      size,
      type,
      pattern,
      fc.constantFrom(...Object.keys(COMBINE)),
      (width, height, across, down, turn, Type, cells, mode) => {
        const grid = new Grid(width, height, {
          values: Type.from({ length: width * height }, (_, index) => cells[index % cells.length]),
        });
        Object.assign(grid.store, { firstColumn: turn % width, firstRow: (turn * 7) % height });
        const [columns, rows] = [
          whole(grid.x, across, { nearest: mode === 'nearest' }),
          whole(grid.y, down, { nearest: mode === 'nearest' }),
        ];
        const expected = [];
        for (let row = 0; row < rows.count; row++) {
          for (let column = 0; column < columns.count; column++) {
            const present = [];
            for (let y = rows.starts[row]; y < rows.ends[row]; y++) {
              for (let x = columns.starts[column]; x < columns.ends[column]; x++)
                if (!Number.isNaN(grid.get(x, y))) present.push(grid.get(x, y));
            }
            expected.push(present.length ? COMBINE[mode](present) : NaN);
          }
        }
        const { values, extent } = runNow(reduceValues(grid, columns, rows, { mode, wantsExtent: turn > 12 }));
        expect([...values]).toEqual(expected);
        const finite = [...grid.values].filter(Number.isFinite);
        if (mode === 'mean' && turn > 12)
          expect(extent).toEqual({ min: Math.min(...finite), max: Math.max(...finite) });
      },
    ),
    { numRuns: 400 },
  );
});

test('no cell of an uneven axis is passed over, in either direction', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 500 }), { minLength: 1, maxLength: 80 }),
      fc.integer({ min: 1, max: 60 }),
      fc.boolean(),
      fc.boolean(),
      (widths, pixels, descending, flipped) => {
        const edges = widths.reduce((all, width) => [...all, all.at(-1) + (descending ? -width : width)], [0]);
        const { x } = new Grid(widths.length, 1, { x: edges });
        const projection = new Projection(...(flipped ? x.domain.reverse() : x.domain), 'linear');
        const spans = pixelSpans(x, projection, pixels);
        expect(coversAll(spans, widths.length)).toBe(true);
        spans.ofPixel.forEach((span, pixel) => {
          const coordinate = projection.coordinateAt((pixel + 0.5) / pixels);
          const ends = [edges[spans.starts[span]], edges[spans.ends[span]]].sort((a, b) => a - b);
          expect(coordinate >= ends[0] - 1e-6 && coordinate <= ends[1] + 1e-6).toBe(true);
        });
      },
    ),
  );
});

test('in any view, a pixel has the cell under its centre and the cells whose centres it holds', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 30 }),
      fc.integer({ min: 3, max: 200 }),
      fc.uniqueArray(fc.integer({ min: -100, max: 700 }), { minLength: 2, maxLength: 2 }),
      (widths, pixels, ends) => {
        const edges = widths.reduce((all, width) => [...all, all.at(-1) + width], [0]);
        const { x } = new Grid(widths.length, 1, { x: edges });
        // Off the whole numbers, so that no pixel's border or centre lies exactly on a cell's.
        const projection = new Projection(ends[0] + Math.PI / 10, ends[1] + Math.E / 10, 'linear');
        const spans = pixelSpans(x, projection, pixels);
        for (let pixel = 1; pixel < pixels - 1; pixel++) {
          const [low, middle, high] = [0, 0.5, 1]
            .map((part) => projection.coordinateAt((pixel + part) / pixels))
            .sort((a, b) => a - b);
          const cells = [...widths.keys()].filter(
            (cell) =>
              (edges[cell] <= middle && middle < edges[cell + 1]) || (low <= x.center(cell) && x.center(cell) < high),
          );
          const span = spans.ofPixel[pixel];
          const found = span < 0 ? [undefined, undefined] : [spans.starts[span], spans.ends[span] - 1];
          expect(found).toEqual([cells[0], cells.at(-1)]);
        }
      },
    ),
  );
});

test('a plateau of doubles keeps its value exactly', () => {
  const grid = new Grid(70, 70, { values: new Float64Array(4900).fill(0.3) });
  expect(new Set(runNow(reduceValues(grid, whole(grid.x, 13), whole(grid.y, 11))).values)).toEqual(new Set([0.3]));
});

test('a grid wider than a strip is averaged whole', () => {
  const grid = new Grid(100_000, 2, {
    values: Float32Array.from({ length: 200_000 }, (_, index) => Math.floor((index % 100_000) / 1000)),
  });
  expect([...runNow(reduceValues(grid, whole(grid.x, 100), whole(grid.y, 1))).values]).toEqual([...Array(100).keys()]);
});
