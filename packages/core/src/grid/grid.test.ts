import { describe, expect, test } from 'vitest';
import { Grid } from './grid.ts';

describe('cells', () => {
  test('start out missing', () => {
    const grid = new Grid(2, 3);
    expect(grid.values).toEqual(new Float64Array(6).fill(NaN));
    expect(grid.colors).toBeNull();
  });

  test('a typed array is used in place, row by row', () => {
    const values = Float32Array.of(1, 2, 3, 4, 5, 6);
    const grid = new Grid(3, 2, { values });
    grid.set(0, 1, 9);
    expect(grid.values).toBe(values);
    expect([grid.index(2, 1), grid.get(2, 0), values[3]]).toEqual([5, 3, 9]);
  });

  test('null, undefined, empty text and infinities are missing, not zero', () => {
    const grid = new Grid(6, 1, { values: [null, undefined, '', Infinity, -Infinity, 0] });
    expect([0, 1, 2, 3, 4, 5].map((col) => grid.get(col, 0))).toEqual([NaN, NaN, NaN, NaN, NaN, 0]);
  });

  test.each([NaN, null, Infinity])('an integer array refuses %s', (missing) => {
    const grid = new Grid(1, 1, { values: Uint8Array.of(7) });
    expect(() => grid.set(0, 0, missing)).toThrow(/Uint8Array cannot hold a missing value/);
    expect(grid.get(0, 0)).toBe(7);
  });

  test('colours are RGBA bytes', () => {
    const grid = new Grid(2, 1, { colors: ['red', 'rgb(0 0 255 / 50%)'] });
    expect([...grid.colors]).toEqual([255, 0, 0, 255, 0, 0, 255, 128]);
    grid.setColor(0, 0, '#01020304');
    expect([...grid.colors.subarray(0, 4)]).toEqual([1, 2, 3, 4]);
  });

  test.each([
    [() => new Grid(2, 2, { values: [1, 2, 3] }), /3 entries.*2 × 2 needs 4/],
    [() => new Grid(2, 1, { values: [1, 'abc'] }), /values\[1\] is "abc"/],
    [() => new Grid(0, 2), /whole numbers above zero/],
    [() => new Grid(1e5, 1e5), /over the limit/],
    [() => new Grid(2, 2).get(2, 0), /outside the grid/],
    [() => new Grid(2, 2).set(-1, 0, 1), /outside the grid/],
    [() => new Grid(2, 1, { colors: ['red', 'bluish'] }), /colors\[1\] is "bluish"/],
    [() => new Grid(2, 1, { colors: new Uint8Array(6) }), /need 8 RGBA bytes/],
    [() => new Grid(3, 1, { x: [1, 2] }), /x has 2 coordinates for 3 columns/],
    [() => new Grid(3, 1, { x: [1, 3, 2] }), /x\[2\] is 2 after 3/],
    [() => new Grid(2, 1, { x: [1, 1] }), /only rise or only fall/],
    [() => new Grid(2, 1, { x: [1, NaN] }), /x\[1\]/],
    [() => new Grid(2, 1, { x: { step: 0 } }), /no width/],
    [() => new Grid(2, 1, { x: { centers: [0, 1], scale: 'log' } }), /above zero/],
  ])('a mistake is named: %#', (make, message) => {
    expect(make).toThrow(message);
  });
});

describe('axes', () => {
  const axis = (width, x) => new Grid(width, 1, { x }).x;

  test.each([
    ['nothing', undefined, [0.5, 1.5, 2.5], [0, 1, 2, 3]],
    ['origin and step', { origin: 10, step: -2 }, [9, 7, 5], [10, 8, 6, 4]],
    ['uneven centres', [1, 2, 7], [1, 2, 7], [0.5, 1.5, 4.5, 9.5]],
    ['descending centres', [7, 2, 1], [7, 2, 1], [9.5, 4.5, 1.5, 0.5]],
    ['edges', [0, 1, 3, 7], [0.5, 2, 5], [0, 1, 3, 7]],
    ['log centres', { centers: [4, 16, 64], scale: 'log' }, [4, 16, 64], [2, 8, 32, 128]],
    ['categories', ['a', 'b', 'c'], [0.5, 1.5, 2.5], [0, 1, 2, 3]],
  ])('from %s', (_, input, centers, edges) => {
    expect([[...axis(3, input).centers], [...axis(3, input).edges]]).toEqual([centers, edges]);
  });

  test('dates make a time axis and names a category axis', () => {
    expect(axis(2, [new Date(0), new Date(1000)])).toMatchObject({
      type: 'time',
      edges: Float64Array.of(-500, 500, 1500),
    });
    expect(axis(2, ['a', 'b'])).toMatchObject({ type: 'category', labels: ['a', 'b'] });
  });

  test('an axis survives JSON', () => {
    const original = axis(3, { edges: [1, 2, 8, 9], scale: 'log' });
    expect(axis(3, JSON.parse(JSON.stringify(original))).toJSON()).toEqual(original.toJSON());
  });
});
