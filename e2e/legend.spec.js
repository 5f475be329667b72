import { BLACK, BLUE, expect, LIME, RED, test, WHITE } from './support/chart.js';
import { middleOf } from './support/picture.js';

const styleOf = (chart, selector, property) =>
  chart.run(([wanted, name]) => getComputedStyle(el.shadowRoot.querySelector(wanted))[name], [selector, property]);

test.describe('legend', () => {
  for (const [scale, row, tick] of [
    ['log', [1, 100, 1e4], '100'],
    ['symlog', [-1000, 0, 1000], '0'],
    ['sqrt', [0, 20, 80], '20'],
    ['quantile', [1, 7, 1000], '7'],
  ]) {
    test(`shows real units on a ${scale} scale`, async ({ chart }) => {
      await chart.show(`color-scale="${scale}" palette="red, lime, blue"`, [row]);
      const label = (await chart.boxes('[part=legend] text')).find(({ text }) => text === tick);
      expect(middleOf(label).y).toBeNear(middleOf(await chart.plot()).y, 1.5);
      expect(await chart.colorsAt([1.5, 0.5])).toBeNear([LIME], 2);
    });
  }

  test('a log scale leaves out values of zero or less, from means too', async ({ chart }) => {
    await chart.show('color-scale="log" palette="1 red, 100 blue"', () => [
      Array.from({ length: 4000 }, (_, at) => (at < 2000 ? 0 : [-900, 100][at % 2])),
    ]);
    expect([await chart.colorsAt([1000, 0.5], [3000, 0.5]), await chart.get('warnings')]).toEqual([
      [WHITE, BLUE],
      [expect.stringContaining('zero or less')],
    ]);
  });

  test('has its own colours and length beside a chart with the same palette, or another', async ({ chart }) => {
    const charts = [
      ['red, blue', 120, [RED, BLUE]],
      ['red, blue', 200, [RED, BLUE]],
      ['lime, red', 200, [LIME, RED]],
    ];
    const tagOf = ([palette, height]) =>
      `<heat-map src="volcano.json" palette="${palette}" style="height: ${height}px"></heat-map>`;
    await chart.open(charts.map(tagOf).join(''));
    for (const [index, [, , ends]] of charts.entries()) {
      await chart.run((at) => void (window.el = document.querySelectorAll('heat-map')[at]), index);
      const [bar] = await chart.boxes('[part=legend] rect');
      const picture = await chart.picture();
      expect([bar.bottom - 2, bar.top + 2].map((y) => picture.at({ x: middleOf(bar).x, y }))).toBeNear(ends, 10);
    }
  });

  test('marks only the ends beyond which values are clamped', async ({ chart }) => {
    await chart.show('color-max="75%"', [[0, 1, 2, 3, 100]]);
    const tips = await chart.boxes('.clamp');
    expect([tips.length, (await chart.labels('legend')).at(-1)]).toEqual([1, '3']);
    expect(tips[0].top).toBeNear((await chart.plot()).top);
  });

  test('goes on any side, with ticks at the levels', async ({ chart }) => {
    await chart.show('legend-ticks="levels" contour-levels="1 2.5 7" legend-format="0.0"', [[0, 10]]);
    for (const [legendPosition, near, far, sign] of [
      ['left', 'right', 'left', -1],
      ['top', 'bottom', 'top', -1],
      ['bottom', 'top', 'bottom', 1],
      ['right', 'left', 'right', 1],
    ]) {
      await chart.set({ legendPosition });
      expect(Math.sign((await chart.boxes('[part=legend]'))[0][near] - (await chart.plot())[far])).toBe(sign);
      expect(await chart.labels('legend')).toEqual(['1.0', '2.5', '7.0']);
    }
  });

  test('as a table has a swatch for each band, and takes templates', async ({ chart }) => {
    await chart.show('legend="table" palette="0 red, 5 lime, 8 blue" palette-steps', [[1, 5, 6, 9]]);
    const picture = await chart.picture();
    expect((await chart.boxes('.swatch')).map((box) => picture.at(middleOf(box)))).toEqual([BLUE, LIME, RED]);
    await chart.set({ legendFormat: '{index}: {label}, {count}/{total} {percent} {cumulative}' });
    expect(await chart.labels('legend')).toEqual(['2: ≥ 8, 1/4 25% 4', '1: 5 – 8, 2/4 50% 3', '0: < 5, 1/4 25% 1']);
  });
});

test.describe('cells', () => {
  test('labels contrast with their cells, know every field, and appear only where they fit', async ({ chart }) => {
    await chart.show('cell-labels palette="black, white"', { x: ['a', 'b', 'c'], z: [[1, 3, null]] });
    expect(
      await chart.run(() =>
        [...el.shadowRoot.querySelectorAll('[part=cell-label]')].map((label) => [
          label.textContent,
          getComputedStyle(label).fill,
        ]),
      ),
    ).toEqual([
      ['1', 'rgb(255, 255, 255)'],
      ['3', 'rgb(0, 0, 0)'],
    ]);
    await chart.set({ cellLabelFormat: '{x}{y} {label} {index} {count} {total} {percent} {cumulative}' });
    expect((await chart.boxes('[part=cell-label]')).map(({ text }) => text)).toEqual([
      'a0 1 0 1 4 25% 1',
      'b0 3 1 1 4 75% 4',
    ]);
    await chart.set({ data: null, src: 'volcano.json', cellLabelFormat: null });
    expect(await chart.boxes('[part=cell-label]')).toEqual([]);
    await chart.set({ view: { x: [10, 15], y: [10, 14] } });
    expect(await chart.boxes('[part=cell-label]')).toHaveLength(20);
  });

  test('borders have the given width and colour', async ({ chart }) => {
    await chart.show('cell-border="3" palette="red" style="--heat-map-cell-border-color: blue"', [[1, 1]]);
    const plot = await chart.plot();
    expect((await chart.picture()).census({ ...plot, y: plot.y + 9, height: 1 })).toEqual({
      [RED]: plot.width - 3,
      [BLUE]: 3,
    });
  });

  test('cellStyle gives single cells a look and a tag, and is asked only about those in view', async ({
    chart,
    page,
  }) => {
    await chart.show('palette="white"', () => new Grid(2000, 2000, { values: new Float32Array(4e6) }));
    await chart.run(() => {
      window.asked = 0;
      el.view = { x: [0, 4], y: [0, 2] };
      el.cellStyle = ({ col, row }) => (
        window.asked++,
        row === 0 &&
          [{ fill: 'red', label: '<i>', tag: { id: 7 }, cursor: 'help' }, { stroke: 'blue' }, { marker: 'star' }][col]
      );
    });
    expect(await chart.run(() => window.asked)).toBeLessThan(30);
    expect(await chart.colorsAt([0.1, 0.1], [1.008, 0.5], [1.5, 0.5], [2.5, 0.5], [3.5, 0.5])).toEqual([
      RED,
      BLUE,
      WHITE,
      BLACK,
      WHITE,
    ]);
    const point = await chart.toClient(0.2, 0.2);
    expect([await chart.cellAt(point), (await chart.boxes('[part=cell-label]'))[0].text]).toMatchObject([
      { label: '<i>', tag: { id: 7 } },
      '<i>',
    ]);
    await page.mouse.move(point.x, point.y);
    expect(await styleOf(chart, '.stage', 'cursor')).toBe('help');
  });
});

test.describe('theme', () => {
  const rendered = (chart, change) =>
    chart.page.evaluate(
      `new Promise((resolve) => { el.addEventListener('heat-map-render', () => resolve()); (${change})(); })`,
    );

  test('a slot takes rich text, and the plot makes room for it', async ({ chart }) => {
    await chart.show('heading="plain"', [[1]], {
      children: '<span slot="heading" style="font-size: 40px">CO<sub>2</sub><br><u>ppm</u></span>',
    });
    const sub = await chart.page.locator('sub').boundingBox();
    expect([sub.height > 0, (await chart.plot()).top > 120]).toEqual([true, true]);
  });

  test('font and colour come from the page, and labels are measured in a ::part font', async ({ chart }) => {
    await chart.show('style="color: rgb(1, 2, 3); font-family: monospace" y-origin="100000"', [[1]], {
      head: '<style>heat-map::part(tick-label) { font-size: 24px }</style>',
    });
    expect([await styleOf(chart, 'text', 'fill'), await styleOf(chart, 'text', 'fontFamily')]).toEqual([
      'rgb(1, 2, 3)',
      'monospace',
    ]);
    for (const { left } of await chart.boxes('[part=tick-label]')) expect(left).toBeGreaterThanOrEqual(20);
  });

  test("an ancestor's custom properties repaint the cells unprompted, and an attribute wins", async ({ chart }) => {
    await chart.show('', [[0, 1, null]]);
    await rendered(
      chart,
      () =>
        (document.body.style.cssText =
          '--heat-map-palette: red, blue; --heat-map-missing-color: lime; --heat-map-text-color: red; --heat-map-axis-color: blue; --heat-map-font-size: 15px'),
    );
    expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5], [2.5, 0.5])).toEqual([RED, BLUE, LIME]);
    expect([
      await styleOf(chart, 'text', 'fill'),
      await styleOf(chart, 'line', 'stroke'),
      await styleOf(chart, 'text', 'fontSize'),
    ]).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)', '15px']);
    await rendered(chart, () => document.body.style.setProperty('--heat-map-palette', 'blue, red'));
    expect(await chart.colorsAt([0.5, 0.5])).toEqual([BLUE]);
    await chart.set({ palette: 'var(--low, black), light-dark(red, lime)' });
    await rendered(chart, () => document.body.style.setProperty('--low', 'blue'));
    await rendered(chart, () => (document.body.style.colorScheme = 'dark'));
    expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5])).toEqual([BLUE, LIME]);
  });

  test('the language is inherited, and messages can be replaced', async ({ chart }) => {
    await chart.show('', [[0, 0.5, 1]]);
    await rendered(chart, () => (document.documentElement.lang = 'de'));
    expect(await chart.labels('legend')).toContain('0,4');
    await chart.set({ data: null, messages: { empty: 'Keine Daten' } });
    expect((await chart.boxes('[part=message]'))[0].text).toBe('Keine Daten');
  });

  test('in forced colours and in print, text follows the page and cells keep their colours', async ({
    chart,
    page,
  }) => {
    await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
    await chart.show('palette="red, blue" style="--heat-map-text-color: #111"', [[0, 1]]);
    const [picture, label] = [await chart.picture(), (await chart.boxes('[part=x-axis] text'))[1]];
    expect(Math.max(...picture.colors(label).map((color) => parseInt(color)))).toBeGreaterThan(200);
    expect(await chart.colorsAt([0.5, 0.5])).toEqual([RED]);
    await page.emulateMedia({ forcedColors: 'none', colorScheme: 'light', media: 'print' });
    expect([await chart.colorsAt([1.5, 0.5]), await styleOf(chart, 'canvas', 'printColorAdjust')]).toEqual([
      [BLUE],
      'exact',
    ]);
  });
});

test('a whole-number format gets whole-number ticks', async ({ chart }) => {
  await chart.show('value-format="0" x-format="0" x-step="1.5"', [[0, 3]]);
  for (const part of ['legend', 'x-axis']) expect(await chart.labels(part)).toEqual(['0', '1', '2', '3']);
  await chart.set({ legend: 'table' });
  expect(await chart.labels('legend')).toEqual(['3', '2', '1', '0']);
});

test('a bad value-format is reported once, under its own name', async ({ chart }) => {
  await chart.show('value-format="nonsense" contour-labels', [
    [0, 3],
    [1, 2],
  ]);
  expect(await chart.get('warnings')).toEqual([expect.stringMatching(/^value-format/)]);
});

test('on a quantile scale, a lowest value that is most of the data gets the first colour', async ({ chart }) => {
  await chart.show('color-scale="quantile" palette="red, blue"', [[0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 5, 9]]);
  const ends = () => chart.colorsAt([0.5, 0.5], [11.5, 0.5]);
  expect(await ends()).toEqual([RED, BLUE]);
  await chart.set({ paletteSteps: 4, legend: 'table' });
  expect([await ends(), new Set(await chart.labels('legend')).size]).toEqual([[RED, BLUE], 4]);
});
