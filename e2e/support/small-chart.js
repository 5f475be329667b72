import { BLUE, expect, RED, WHITE } from './chart.js';

export const SMALL = 'style="width: 240px; height: 160px" palette="red, blue"';

/** A chart that starts small gets its pixels to the screen another way than a large one. */
export async function checkSmallChart(chart) {
  const colors = () => chart.colorsAt([0.5, 0.5], [1.5, 0.5], [2.5, 0.5]);
  await chart.set({ data: [[0, 1, 1]] });
  expect(await colors()).toEqual([RED, BLUE, BLUE]);
  await chart.set({ data: [[1, null, 0]] });
  expect(await colors()).toEqual([BLUE, WHITE, RED]);

  expect((await chart.exportedPng({ cellsOnly: true })).at({ x: 0, y: 0 })).toEqual(BLUE);
  expect(await chart.run(() => el.toSVG())).toMatch(/<g class="plot"[^>]*><path /);

  await chart.set({ noCells: true });
  expect(await colors()).toEqual([WHITE, WHITE, WHITE]);
  await chart.run(() => {
    el.noCells = false;
    Object.assign(el.style, { width: '600px', height: '400px' });
  });
  expect((await chart.plot()).width).toBeGreaterThan(400);
  expect(await colors()).toEqual([BLUE, WHITE, RED]);
}
