import { BLACK, BLUE, expect, LIME, RED, test, WHITE } from './support/chart.js';
import { checkSmallChart, SMALL } from './support/small-chart.js';

test('row 0 is at the bottom, and missing cells show the page', async ({ chart }) => {
  await chart.show('palette="red, lime, blue"', [
    [0, 1],
    [2, null],
  ]);
  expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5], [0.5, 1.5], [1.5, 1.5])).toEqual([RED, LIME, BLUE, WHITE]);
  expect((await chart.toClient(0, 0)).y).toBeNear((await chart.plot()).bottom, 0.01);
});

test('a grid of colours is an image, with alpha', async ({ chart }) => {
  await chart.show('', { width: 1, height: 2, colors: ['oklch(0.628 0.2577 29.23)', 'rgb(0 0 255 / 50%)'] });
  const [plot, picture] = [await chart.plot(), await chart.picture()];
  expect([picture.at({ x: 300, y: plot.top + 5 }), picture.at({ x: 300, y: plot.bottom - 5 })]).toBeNear([
    RED,
    [127, 127, 255],
  ]);
  expect(await chart.labels('legend')).toEqual([]);
});

test('colours win over the palette, and average by alpha', async ({ chart }) => {
  await chart.show('', () => {
    const colors = new Uint8ClampedArray(4 * 20_000).map((_, at) => [255, 0, 0, 255, 0, 255, 0, 0][at % 8]);
    return { width: 20_000, height: 1, values: new Float32Array(20_000), colors };
  });
  expect(await chart.colorsAt([10_000, 0.5])).toBeNear([[255, 128, 128]], 5);
});

test('origin, step and descending coordinates place the cells', async ({ chart }) => {
  await chart.show('palette="red, blue" x-origin="100" x-step="-10"', {
    z: [
      [0, 1],
      [1, 0],
    ],
    y: [8, 2],
  });
  expect(await chart.colorsAt([95, 8], [85, 8], [95, 2])).toEqual([RED, BLUE, BLUE]);
  const plot = await chart.plot();
  expect(await chart.toClient(80, 11)).toEqual({ x: plot.left, y: plot.top });
});

test('half-cell drift: cells, line and pointer agree', async ({ chart }) => {
  await chart.show('palette="red, lime, blue" contours contour-levels="5"', {
    x: [0, 1, 2],
    z: [
      [0, 10, 20],
      [0, 10, 20],
    ],
  });
  const plot = await chart.plot();
  expect([(await chart.toClient(-0.5, 0)).x, (await chart.toClient(2.5, 0)).x]).toBeNear([plot.left, plot.right], 0.01);
  const [line] = await chart.lines();
  for (const { x } of line.points) expect(x).toBeNear(plot.left + plot.width / 3, 0.02);
  expect((await chart.cellAt(await chart.toClient(0.49, 1))).value).toBe(0);
  expect((await chart.cellAt(await chart.toClient(0.51, 1))).value).toBe(10);
  expect(await chart.colorsAt([0.49, 1], [0.51, 1])).toEqual([RED, LIME]);
});

test('uneven axis: edges lie halfway between centres', async ({ chart }) => {
  await chart.show('palette="1 red, 20 lime, 30 blue"', { x: [1, 2, 7], z: [[1, 20, 30]] });
  expect(await chart.run(() => [...el.grid.x.edges])).toEqual([0.5, 1.5, 4.5, 9.5]);
  expect(await chart.colorsAt([1.47, 0.5], [1.53, 0.5], [4.47, 0.5], [4.53, 0.5])).toEqual([RED, LIME, LIME, BLUE]);
  expect(await chart.cellAt(await chart.toClient(4, 0.5))).toEqual({ col: 1, row: 0, x: 2, y: 0.5, value: 20 });
});

for (const ratio of [1, 1.25, 2]) {
  test.describe(`at pixel ratio ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio });

    test('no seams', async ({ chart }) => {
      await chart.show(
        'style="width: 100px; height: 100px" legend="none" x-axis="none" y-axis="none" palette="0 red, 9 blue"',
        Array(7).fill(Array(7).fill(0)),
      );
      expect((await chart.picture()).colors(await chart.plot(), 1)).toEqual(['255,0,0']);
    });

    test('no blur', async ({ chart }) => {
      await chart.show('style="height: 300.5px" palette="red, blue"', [
        [0, 1],
        [1, 0],
      ]);
      const plot = await chart.plot();
      const bitmap = await chart.run(() =>
        ['width', 'height'].map((side) => el.shadowRoot.querySelector('canvas')[side]),
      );
      expect(bitmap).toBeNear([plot.width * ratio, plot.height * ratio], 0.05);
      expect((await chart.picture()).colors(plot, 1)).toEqual(['0,0,255', '255,0,0']);
    });
  });
}

test('constant data takes the ends of a given range, and otherwise states its value', async ({ chart }) => {
  await chart.show('palette="red, lime, blue" color-min="0" color-max="1"', [[0, 0]]);
  expect(await chart.colorsAt([1, 0.5])).toEqual([RED]);
  await chart.set({ data: [[1, 1]] });
  expect(await chart.colorsAt([1, 0.5])).toEqual([BLUE]);
  await chart.set({ colorMin: null, colorMax: null });
  expect(await chart.colorsAt([1, 0.5])).toEqual([LIME]);
  expect(await chart.labels('legend')).toEqual(['1']);
});

test('lost spike: max shows one cell in sixteen million at every zoom and offset', async ({ chart }) => {
  await chart.show('style="width: 400px" downsample="max" palette="black, red"', () => {
    const values = new Float32Array(16e6);
    values[1234 * 4000 + 2777] = 1;
    return { width: 4000, height: 4000, values };
  });
  for (const [span, offset] of [
    [4000, 0.6],
    [3000, 0.9],
    [1777.7, 0.31],
    [700, 0.5],
    [333, 0.07],
    [3000, 0.99995],
    [3000, 0.00005],
  ]) {
    const around = (center) => [center - span * offset, center + span * (1 - offset)];
    await chart.set({ view: { x: around(2777.5), y: around(1234.5) } });
    const spike = await chart.toClient(2777.5, 1234.5);
    expect((await chart.picture()).colors({ x: spike.x - 2, y: spike.y - 2, width: 4, height: 4 })).toContain(
      '255,0,0',
    );
  }
});

test('the modes of downsample, on a grid wider than any canvas', async ({ chart }) => {
  await chart.show('palette="0 black, 1 white"', () => ({
    width: 3e6,
    height: 1,
    values: new Float32Array(3e6).map((_, at) => [0, 1, NaN][at % 3]),
  }));
  const middle = async (downsample) => {
    await chart.set({ downsample });
    return (await chart.colorsAt([1.5e6, 0.5]))[0];
  };
  expect([await middle('mean'), await middle('MIN'), await middle('max')]).toBeNear([[128, 128, 128], BLACK, WHITE]);
  await chart.set({ downsample: 'nearest' });
  expect((await chart.picture()).colors(await chart.plot())).toEqual(['0,0,0', '255,255,255']);
});

test('linear interpolation blends values, not colours, and keeps holes square', async ({ chart }) => {
  await chart.show('palette="red, lime, blue" interpolation="linear"', [[0, 10, null]]);
  expect(await chart.colorsAt([0.2, 0.5], [1, 0.5], [1.98, 0.5], [2.02, 0.5])).toBeNear([RED, LIME, BLUE, WHITE], 4);
});

test('steps, reverse, centre and no-cells', async ({ chart }) => {
  await chart.show('palette="0 red, 5 blue" palette-steps', [[-2, 4.9, 5]]);
  expect(await chart.colorsAt([1.5, 0.5], [2.5, 0.5])).toEqual([RED, BLUE]);
  await chart.set({ palette: 'red, lime, blue', paletteSteps: false, paletteReverse: '', colorCenter: 4.9 });
  expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5])).toEqual([BLUE, LIME]);
  await chart.set({ noCells: true });
  expect((await chart.picture()).colors(await chart.plot())).toEqual(['255,255,255']);
});

test('a view zooms without changing the colour range', async ({ chart }) => {
  await chart.show('palette="red, lime, blue"', [[0, 1, 2]]);
  await chart.set({ view: { x: [0, 2], y: [0, 1] } });
  expect((await chart.picture()).colors(await chart.plot())).toEqual(['0,255,0', '255,0,0']);
  await chart.set({ view: null });
  expect(await chart.colorsAt([2.5, 0.5])).toEqual([BLUE]);
});

test('a small chart updates, exports, clears and grows', async ({ chart }) => {
  await chart.show(SMALL);
  await checkSmallChart(chart);
});
