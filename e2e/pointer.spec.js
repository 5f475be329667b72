import { expect, test } from './support/chart.js';
import { middleOf } from './support/picture.js';

const TEN = Array.from({ length: 10 }, (_, row) => Array.from({ length: 10 }, (_, col) => row * 10 + col));
const span = ([from, to]) => to - from;

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

async function zoomAt(page, { x, y }, notches = 2) {
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  for (let notch = 0; notch < Math.abs(notches); notch++) await page.mouse.wheel(0, -100 * Math.sign(notches));
  await page.keyboard.up('Control');
  await page.evaluate(() => new Promise(requestAnimationFrame).then(() => el.updateComplete));
}

test('Ctrl with the wheel zooms about the pointer, a drag pans within the data, and a double click resets', async ({
  chart,
  page,
}) => {
  await chart.show('', TEN);
  const views = await chart.record('heat-map-view');
  const point = { x: 200, y: 150 };
  const before = await chart.run(({ x, y }) => el.cellAt(x, y), point);
  await zoomAt(page, point);
  const view = await chart.get('view');
  expect([span(view.x), span(view.y)]).toBeNear([4.97, 4.97], 0.01);
  expect(await chart.cellAt(point)).toEqual(before);

  const grabbed = await chart.toClient(4, 6);
  await drag(page, grabbed, { x: grabbed.x - 60, y: grabbed.y - 40 });
  await chart.set({});
  expect(Object.values(await chart.toClient(4, 6))).toBeNear([grabbed.x - 60, grabbed.y - 40]);
  await drag(page, point, { x: 890, y: 150 });
  expect((await chart.get('view')).x[0]).toBe(0);
  await page.mouse.dblclick(point.x, point.y);
  expect([await chart.get('view'), (await views()).at(-1)]).toEqual([null, { view: null }]);
  const count = (await views()).length;
  await chart.set({ view: { x: [1, 2], y: [1, 2] }, selection: { x: [1, 2], y: [1, 2] } });
  expect(await views()).toHaveLength(count);
});

test('a plain wheel scrolls the page, and no-zoom turns zooming off', async ({ chart, page }) => {
  await chart.show('style="margin-bottom: 2000px"', TEN);
  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, 50);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(50);
  await chart.set({ noZoom: true });
  await page.locator('.stage').press('+');
  expect([await chart.get('view'), await page.locator('button').count()]).toEqual([null, 0]);
});

test('buttons show how to zoom, and stay until the zoom is undone', async ({ chart, page }) => {
  await chart.show('', TEN);
  await page.mouse.move(300, 200);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  expect(span((await chart.get('view')).x)).toBeNear(6.67, 0.01);
  await page.mouse.click(800, 600);
  await page.getByRole('button', { name: 'Reset zoom' }).click();
  expect(await chart.get('view')).toBeNull();
});

test('a click picks a cell, a drag a range, and Shift with a drag pans', async ({ chart, page }) => {
  await chart.show('selectable', TEN);
  const [clicks, selections] = [await chart.record('heat-map-click'), await chart.record('heat-map-select')];
  const cell = await chart.toClient(2.5, 7.5);
  await page.mouse.click(cell.x, cell.y);
  await drag(page, cell, await chart.toClient(5.2, -3));
  expect(await clicks()).toEqual([{ cell: { col: 2, row: 7, x: 2.5, y: 7.5, value: 72 } }]);
  expect(await selections()).toEqual([
    { selection: { x: [2, 3], y: [7, 8] } },
    { selection: { x: [2, 6], y: [0, 8] } },
  ]);
  const [box] = await chart.boxes('[part=selection]');
  expect([box.left, box.top]).toBeNear(Object.values(await chart.toClient(2, 8)));
  await chart.set({ view: { x: [2, 6], y: [2, 6] } });
  await page.keyboard.down('Shift');
  await drag(page, await chart.toClient(4, 4), await chart.toClient(3, 4));
  await page.keyboard.up('Shift');
  expect((await chart.get('view')).x).toBeNear([3, 7], 0.02);
  expect(await selections()).toHaveLength(2);
});

test('in a scaled card that clips, the pointer is right and the tooltip whole', async ({ chart, page }) => {
  await chart.open(
    '<div style="overflow: hidden; width: 600px; transform: translate(40px, 30px) scale(0.6); transform-origin: 0 0"><heat-map legend="none" tooltip-format="{value:.1f} at {x}, which is a long way"></heat-map></div>',
  );
  await chart.set({ data: TEN });
  const hovers = await chart.record('heat-map-hover');
  const plot = await chart.plot();
  await page.mouse.move(plot.right - 5, plot.bottom - 5);
  await page.mouse.move(plot.right - 6, plot.bottom - 5);
  const [tooltip] = await chart.boxes('[part=tooltip]');
  expect(tooltip.text).toBe('9.0 at 9, which is a long way');
  expect((await chart.picture()).at({ x: tooltip.right - 4, y: middleOf(tooltip).y })).toEqual([29, 33, 39]);
  expect(middleOf((await chart.boxes('[part=crosshair]'))[1]).x).toBeNear((await chart.toClient(9.5, 0)).x);
  await page.mouse.move(800, 600);
  expect((await hovers()).map(({ cell }) => cell && cell.value)).toEqual([9, null]);
});

test('linked charts share view and crosshair', async ({ chart, page }) => {
  await chart.open(
    ['a', 'a', 'b']
      .map((link) => `<heat-map link="${link}" src="volcano.json" style="height: 200px"></heat-map>`)
      .join(''),
  );
  await chart.run(() => Promise.all([...document.querySelectorAll('heat-map')].map((each) => each.updateComplete)));
  await zoomAt(page, { x: 300, y: 100 });
  const views = await chart.run(() => [...document.querySelectorAll('heat-map')].map(({ view }) => view));
  expect([span(views[0].x) < 50, views[1], views[2]]).toEqual([true, views[0], null]);
  await expect(page.locator('[part=crosshair]:visible')).toHaveCount(4);
  expect(
    await chart.run(async () => {
      const late = document.body.appendChild(Object.assign(document.createElement('heat-map'), { link: 'a' }));
      await late.updateComplete;
      return late.view;
    }),
  ).toEqual(views[0]);
});

test('sixteen million cells answer a gesture roughly, then sharpen unprompted', async ({ chart, page }) => {
  await chart.show('palette="0 black, 1 white"', () => ({
    width: 4000,
    height: 4000,
    values: new Uint8Array(16e6).map((_, cell) => (cell + Math.floor(cell / 4000)) % 2),
  }));
  await chart.run(() => {
    window.greys = [];
    el.addEventListener('heat-map-render', () =>
      window.greys.push(el.shadowRoot.querySelector('canvas').getContext('2d').getImageData(50, 50, 1, 1).data[0]),
    );
  });
  await page.locator('.stage').press('+');
  await expect
    .poll(() => page.evaluate(() => window.greys.map((grey) => Math.abs(grey - 128) < 20)))
    .toEqual([false, true]);
});

test.describe('touch', () => {
  test.use({ hasTouch: true });

  async function swipe(page, ...fingers) {
    const session = await page.context().newCDPSession(page);
    const at = (share) =>
      fingers.map(([x0, y0, x1, y1], id) => ({ id, x: x0 + (x1 - x0) * share, y: y0 + (y1 - y0) * share }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (let step = 1; step <= 6; step++)
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(step / 6) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await page.evaluate(() => new Promise(requestAnimationFrame).then(() => el.updateComplete));
  }

  test('a pinch zooms, and one finger then pans', async ({ chart, page }) => {
    await chart.show('style="margin-bottom: 2000px"', TEN);
    await swipe(page, [250, 200, 200, 200], [350, 200, 400, 200]);
    const zoomed = await chart.get('view');
    expect(span(zoomed.x)).toBeNear(5, 0.1);
    await swipe(page, [300, 250, 300, 180]);
    expect([(await chart.get('view')).y[0] < zoomed.y[0] - 0.5, await page.evaluate(() => scrollY)]).toEqual([true, 0]);
  });

  test('a tap shows the tooltip, and one finger scrolls an unzoomed page', async ({ chart, page }) => {
    await chart.show('style="margin-bottom: 2000px"', TEN);
    await page.touchscreen.tap(...Object.values(await chart.toClient(3.5, 4.5)));
    await expect(page.locator('[part=tooltip]')).toHaveText(/43/);
    await swipe(page, [300, 300, 300, 150]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await chart.get('view')).toBeNull();
  });
});

test.describe('keyboard', () => {
  const said = (page) => page.locator('[aria-live]').textContent();

  test('one tab stop; keys move a visible cursor, and each cell is announced', async ({ chart, page }) => {
    await chart.open('<heat-map selectable x-title="East" heading="Heights"></heat-map><input>');
    await chart.set({ data: TEN });
    await page.keyboard.press('Tab');
    await expect(page.getByRole('application', { name: 'Heights' })).toBeFocused();
    for (const [key, value] of [
      ['ArrowRight', 91],
      ['ArrowDown', 81],
      ['End', 89],
      ['ArrowRight', 89],
      ['PageDown', 9],
      ['Home', 0],
      ['ArrowUp', 10],
      ['Control+Home', 90],
      ['ArrowRight', 91],
    ]) {
      await page.keyboard.press(key);
      expect(await said(page)).toBe(`East ${value % 10}, y ${Math.floor(value / 10)}, value ${value}`);
    }
    expect(Object.values(middleOf((await chart.boxes('[part=cursor]'))[0]))).toBeNear(
      Object.values(await chart.toClient(1.5, 9.5)),
    );
    await page.keyboard.press('Enter');
    expect([await chart.get('selection'), await said(page)]).toEqual([
      { x: [1, 2], y: [9, 10] },
      'Selected: East 1, y 9, value 91',
    ]);
    await page.keyboard.press('Shift+ArrowDown');
    expect(await chart.get('selection')).toEqual({ x: [1, 2], y: [8, 10] });
    await page.keyboard.press('Escape');
    expect([await chart.get('selection'), await page.locator('[part=tooltip]').isVisible()]).toEqual([null, false]);
    await page.keyboard.press('Tab');
    await expect(page.locator('input')).toBeFocused();
  });

  test('plus, minus and 0 zoom, and the view follows the cursor', async ({ chart, page }) => {
    await chart.show('', TEN);
    for (const key of ['Tab', '+', '+', '+', '-', 'End']) await page.keyboard.press(key);
    await chart.set({});
    expect((await chart.get('view')).x).toBeNear([10 - 10 / 2.25, 10], 1e-6);
    await page.keyboard.press('0');
    expect(await chart.get('view')).toBeNull();
  });

  test('the summary gives the size, the range and where the extremes are', async ({ chart, page }) => {
    await chart.show('', {
      x: ['a', 'b'],
      y: [5, 6],
      z: [
        [3, 9],
        [-1, null],
      ],
    });
    await expect(page.getByRole('application')).toHaveAccessibleDescription(
      /^2 columns by 2 rows\. Values run from −1 to 9\. The lowest is at a, 6\. The highest is at b, 5\. Arrow keys/,
    );
    await chart.run(
      () => void (el.data = { width: 1000, height: 1000, values: Object.assign(new Float32Array(1e6), { 5007: 2 }) }),
    );
    await expect(page.getByRole('application')).toHaveAccessibleDescription(/highest is at 7, 5/);
  });
});

test('the tooltip takes its colours from the page, and can be turned off', async ({ chart, page }) => {
  await chart.show('style="--heat-map-tooltip-background: red; --heat-map-tooltip-color: blue"', [[1, 2]]);
  const tooltip = page.locator('[part=tooltip]');
  await page.mouse.move(...Object.values(await chart.toClient(0.5, 0.5)));
  await expect(tooltip).toBeVisible();
  await expect(tooltip).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect(tooltip).toHaveCSS('color', 'rgb(0, 0, 255)');
  await chart.set({ noTooltip: true });
  await expect(tooltip).toBeHidden();
});

test("the user's zoom is undone when new data lies wholly outside it, and only then", async ({ chart, page }) => {
  await chart.show('', Array(10).fill(Array(10).fill(1)));
  await page.getByRole('application').press('+');
  await chart.set({ xOrigin: 1 });
  expect(await chart.get('view')).not.toBeNull();
  await chart.set({ xOrigin: 100 });
  expect([await chart.get('view'), (await chart.labels('x-axis'))[0]]).toEqual([null, '100']);
});
