import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greatestDifference, read } from '../../../test/read.js';
import { densities } from '../../../test/statistics.json';

const DENSITY = { x: 'x', y: 'y', gridding: 'density' };
const FRAME = { xDomain: [-4, 8], yDomain: [30, 78] };
const normal = (distance, sigma) => Math.exp(-0.5 * (distance / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI));

function integralOf({ x, y, values, width }, scaleX = (edge) => edge) {
  const size = (edges, at, scale) => scale(edges[at + 1]) - scale(edges[at]);
  const areaOf = (cell) => size(x.edges, cell % width, scaleX) * size(y.edges, Math.floor(cell / width), Number);
  return values.reduce((sum, value, cell) => sum + value * areaOf(cell), 0);
}

test.each([
  ['scott', {}],
  ['weighted', { value: 'weight' }],
  ['given', { bandwidth: '0.5 2.5' }],
])('the %s density is within 0.5% of the peak of SciPy’s', async (name, options) => {
  const { rows } = await read(densities.points, { ...DENSITY, ...FRAME, xBins: 20, yBins: 16, ...options });
  expect(greatestDifference(rows, densities[name])).toBeLessThan(0.005 * Math.max(...densities[name].flat()));
});

test('a few points, however narrow their kernels, give the sum of those kernels', async () => {
  const place = fc.integer({ min: 0, max: 1000 }).map((count) => count / 100);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ x: place, y: place }), { minLength: 1, maxLength: 4 }),
      fc.constantFrom(0.016, 0.1, 3),
      async (points, bandwidth) => {
        const { grid } = await read(points, { ...DENSITY, bandwidth });
        const [col, row] = [grid.x.indexAt(points[0].x), grid.y.indexAt(points[0].y)];
        const kernelOf = ({ x, y }) =>
          normal(grid.x.center(col) - x, bandwidth) * normal(grid.y.center(row) - y, bandwidth);
        const exact = points.reduce((sum, point) => sum + kernelOf(point), 0) / points.length;
        expect(Math.abs(grid.get(col, row) / exact - 1)).toBeLessThan(0.01);
      },
    ),
    { numRuns: 25 },
  );
});

test.each([
  [{}],
  [{ xBins: 4, yBins: 3 }],
  [{ xStep: 2, bandwidth: 0.1 }],
  [{ bandwidth: 0.001 }],
  [{ value: 'weight' }],
])('it integrates to 1 with %j', async (options) => {
  const { grid } = await read(densities.points, { ...DENSITY, ...options });
  expect(integralOf(grid)).toBeCloseTo(1, 2);
});

test('on a log axis it is a density of the logarithms, and a time axis takes a bandwidth in days', async () => {
  const logged = await read({ x: [1, 10, 1000], y: [1, 2, 4] }, { ...DENSITY, xType: 'log', bandwidth: 0.5 });
  expect(logged.grid.x.domain.map(Math.log10).map((end) => +end.toFixed(6))).toEqual([-1.5, 4.5]);
  expect(integralOf(logged.grid, Math.log10)).toBeCloseTo(1, 2);
  const timed = await read('x,y\n2024-01-10,1\n2024-01-20,2\n', { ...DENSITY, bandwidth: '2 days, 1' });
  expect(timed.grid.x.domain).toEqual([Date.UTC(2024, 0, 4), Date.UTC(2024, 0, 26)]);
});

test.each([
  [{ x: [1, 1], y: [1, 2] }, {}, /points that differ in x, or else a bandwidth/],
  [{ x: [1, 2], y: [1, 2], w: [1, -1] }, { value: 'w' }, /"w" holds -1, which is below zero/],
  [{ x: ['a', 'b'], y: [1, 2] }, {}, /needs numbers or times/],
])('%j is refused', async (points, options, message) => {
  await expect(read(points, { ...DENSITY, ...options })).rejects.toThrow(message);
});

test.each([1.5, 6])(
  'counts blurred by %d cells are SciPy’s, with empty bins as zero and the total kept',
  async (blurSigma) => {
    const { rows } = await read(densities.points, { x: 'x', y: 'y', ...FRAME, xBins: 10, yBins: 8, blurSigma });
    expect(greatestDifference(rows, densities.blurred[blurSigma])).toBeLessThan(1e-9);
    expect(rows.flat().reduce((sum, count) => sum + count)).toBeCloseTo(60, 9);
  },
);
