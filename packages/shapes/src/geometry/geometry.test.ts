import { Grid, Projection } from '@heat-map/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dragged, handlesOf } from './drag.ts';
import { place } from './figure.ts';
import { apply, IDENTITY, turnAbout } from './matrix.ts';
import { profileOf, statsOf } from './measure.ts';
import { parseOutline, RECTANGLE } from './outline.ts';

const VIEW = { x: new Projection(0, 30, 'linear'), y: new Projection(20, 0, 'linear'), width: 600, height: 250 };
const GRID = new Grid(30, 20, {
  values: Array.from({ length: 600 }, (_, cell) => (cell % 17 === 0 ? NaN : (cell * 37) % 101)),
});
// Odd fractions keep cell centres off the outlines.
const between = (min, max) => fc.integer({ min: min * 97, max: max * 97 }).map((count) => count / 97 + 0.00137);
const sign = fc.constantFrom(1, -1);
const anyBox = fc
  .record({
    x: between(-5, 25),
    y: between(-5, 15),
    width: between(1, 20),
    height: between(1, 15),
    angle: between(0, 360),
    pin: fc.tuple(between(0, 1), between(0, 1)),
    signs: fc.tuple(sign, sign),
  })
  .map(({ x, y, width, height, ...rest }) => ({
    type: 'rect',
    from: [x, y],
    to: [x + width, y + height],
    outline: RECTANGLE,
    ...rest,
  }));

/** A cell's centre in a box's own coordinates, worked out step by step without matrices. */
function inBox({ from, to, angle, pin, signs }, col, row) {
  const pinned = [0, 1].map((axis) => from[axis] + (to[axis] - from[axis]) * pin[axis]);
  const [right, down] = [(col + 0.5 - pinned[0]) * 20, (pinned[1] - row - 0.5) * 12.5];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [
    pin[0] + (signs[0] * (right * cos + down * sin)) / 20 / (to[0] - from[0]),
    pin[1] - (signs[1] * (down * cos - right * sin)) / 12.5 / (to[1] - from[1]),
  ];
}

const inSquare = (u, v, from = 0, to = 1) => u > from && u < to && v > from && v < to;
test.each([
  ['rect', undefined, (u, v) => inSquare(u, v)],
  ['ellipse', undefined, (u, v) => Math.hypot(u - 0.5, v - 0.5) < 0.5],
  ['path', 'M0 0h1L0 1z', (u, v) => u > 0 && v > 0 && u + v < 1],
  ['path', 'M0 0H1V1H0Z M.25 .25V.75H.75V.25Z', (u, v) => inSquare(u, v) && !inSquare(u, v, 0.25, 0.75)],
  ['path', 'M0 0Q.5 2 1 0', (u, v) => v > 0 && v < 4 * u * (1 - u)],
])('stats of a turned %s %s equal brute force', (type, d, covers) => {
  fc.assert(
    fc.property(anyBox, (box) => {
      const figure = { ...box, type, outline: d ? parseOutline(d) : RECTANGLE };
      const values = [...GRID.values].filter(
        (value, cell) => !Number.isNaN(value) && covers(...inBox(box, cell % 30, Math.floor(cell / 30))),
      );
      const sum = values.reduce((total, value) => total + value, 0);
      const [min, max] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [NaN, NaN];
      expect(statsOf(GRID, VIEW, figure, place(figure, VIEW, IDENTITY))).toEqual({
        count: values.length,
        sum,
        mean: sum / values.length,
        min,
        max,
      });
    }),
  );
});

test('stats read only the cells that are covered, and count a centre on the edge', () => {
  let reads = 0;
  const grid = Object.assign(new Grid(30, 20), { get: () => (reads++, 1) });
  const figure = { type: 'rect', from: [2.5, 3.5], to: [5.5, 4.5], angle: 0, pin: [0.5, 0.5], signs: [1, 1] };
  expect([statsOf(grid, VIEW, figure, place(figure, VIEW, IDENTITY)).count, reads]).toEqual([8, 8]);
});

test('a profile has a sample for each cell, and NaN outside the grid', () => {
  const line = (from, to) => place({ from, to, angle: 0, pin: [0.5, 0.5], signs: [1, 1] }, VIEW, IDENTITY);
  expect(profileOf(GRID, VIEW, line([1.5, 0.5], [3.5, 0.5]))).toEqual(
    [1, 2, 3].map((col) => ({ distance: col - 1, x: col + 0.5, y: 0.5, value: GRID.get(col, 0) })),
  );
  expect(profileOf(GRID, VIEW, line([1.5, 0.5], [-9, 0.5]), 2)[1].value).toBeNaN();
});

test('in any turned group, a dragged corner follows the pointer and the far one stays', () => {
  const corner = fc.tuple(fc.nat(1), fc.nat(1));
  fc.assert(
    fc.property(anyBox, between(0, 360), corner, between(-7, 7), between(-7, 7), (figure, groupAngle, at, dx, dy) => {
      const outer = turnAbout([100, 50], groupAngle);
      const before = place(figure, VIEW, outer);
      const start = apply(before.matrix, at);
      const drag = { view: VIEW, start, end: [start[0] + dx, start[1] + dy] };
      const far = at.map((side) => 1 - side);
      const near = (point) => point.map((value) => expect.closeTo(value, 5));
      const after = (handle) => place(dragged(figure, before, handle, drag), VIEW, outer).matrix;
      expect([apply(after({ kind: 'resize', at }), at), apply(after({ kind: 'resize', at }), far)]).toEqual([
        near(drag.end),
        near(apply(before.matrix, far)),
      ]);
      expect(apply(after({ kind: 'move' }), at)).toEqual(near(drag.end));
      expect(handlesOf(figure, before)).toHaveLength(9);
    }),
  );
});
