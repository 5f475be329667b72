import { expect, test } from 'vitest';
import { Grid } from '../grid/grid.ts';
import { runNow } from '../task.ts';
import { countCells } from './count-cells.ts';

test('a band holds its lower edge, and missing cells lie in none', () => {
  const grid = new Grid(8, 1, { values: Float64Array.of(0, 1, 1.5, 2, 9, NaN, Infinity, -Infinity) });
  expect([...runNow(countCells(grid, [1, 2]))]).toEqual([1, 2, 2]);
});

test('a large grid is counted in many steps', () => {
  const grid = new Grid(1000, 1000, { values: new Uint8Array(1e6).map((_, cell) => cell % 4) });
  expect([...countCells(grid, [1])].length).toBeGreaterThan(10);
  expect([...runNow(countCells(grid, [1]))]).toEqual([250_000, 750_000]);
});
