// A chart in other frames, under other names, on large canvases, and with a page's own accessibility and direction.
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './support/browser.js';
import { BLUE, Chart, expect, RED, test } from './support/chart.js';
import { middleOf, overlapping } from './support/picture.js';

test('a chart that is moved into a frame keeps its styles, and follows that frame', async ({ chart, page }) => {
  await chart.open(
    '<iframe style="width: 450px; height: 330px; border: 0" srcdoc="<body style=margin:0>"></iframe><heat-map heading="Moved" palette="red, blue"></heat-map>',
  );
  await chart.set({ data: [[0, 1]] });
  await chart.run(() => frames[0].document.body.append(el));
  expect((await chart.boxes('.frame'))[0]).toMatchObject({ width: 450, height: 300 });
  const { x, y } = await chart.toClient(1.5, 0.5);
  expect((await chart.picture()).at({ x: x + 20, y: y + 20 })).toEqual(BLUE);
  await page.mouse.move(x + 20, y + 20);
  await expect(page.frameLocator('iframe').locator('[part=tooltip]')).toHaveText('x 1 y 0 value 1');
  expect((await chart.exportedPng({ scale: 1 })).at({ x: 100, y: 150 })).toEqual(RED);
  await page.evaluate(() => (frames[0].frameElement.style.width = '300px'));
  await expect.poll(async () => (await chart.plot()).right < 300).toBe(true);
});

test('dates, files and bytes from another frame are read', async ({ chart }) => {
  await chart.open('<heat-map></heat-map><iframe></iframe>');
  const FORMS = {
    file: ({ File }) => new File(['1,2'], 'a.csv'),
    bytes: ({ TextEncoder }) => new TextEncoder().encode('1,2'),
    buffer: ({ TextEncoder }) => new TextEncoder().encode('1,2').buffer,
    response: ({ Response }) => new Response('1,2'),
    axis: ({ Date }) => ({ z: [[1, 2]], x: [new Date(0), new Date(864e5)] }),
    records: ({ Date }) => [1, 2].map((value) => ({ x: new Date(value * 864e5), y: 'a', value })),
  };
  for (const [name, make] of Object.entries(FORMS)) {
    await chart.run(`void (el.data = (${make})(frames[0]))`);
    const read = await chart.run(() => [el.error, el.grid.x.type, ...el.grid.values]);
    expect([name, ...read]).toEqual([name, null, /axis|records/.test(name) ? 'time' : 'number', 1, 2]);
  }
});

test("Temporal's moments are read as they are, and its plain dates in the chart's zone", async ({ chart }) => {
  await chart.show('time-zone="Asia/Tokyo"');
  const KINDS = {
    "PlainDate.from('2024-01-0?')": '2023-12-31T15:00Z',
    "PlainDateTime.from('2024-01-0?T09:00')": '2024-01-01T00:00Z',
    "Instant.from('2024-01-0?T06:00Z')": '2024-01-01T06:00Z',
    "ZonedDateTime.from('2024-01-0?T12:00[Europe/Paris]')": '2024-01-01T11:00Z',
  };
  for (const [kind, first] of Object.entries(KINDS)) {
    const [a, b] = [1, 2].map((day) => `Temporal.${kind.replace('?', day)}`);
    for (const data of [
      `{ z: [[1, 2]], x: [${a}, ${b}] }`,
      `[{ x: ${a}, y: 0, value: 1 }, { x: ${b}, y: 0, value: 2 }]`,
    ]) {
      await chart.run(`void (el.data = ${data})`);
      expect(await chart.run(() => [el.error, el.grid.x.type, el.grid.x.centers[0]])).toEqual([
        null,
        'time',
        Date.parse(first),
      ]);
      expect(await chart.run(`el.toClient(${b}, 0).x`)).toBe(
        await chart.run(() => el.toClient(el.grid.x.centers[1], 0).x),
      );
    }
  }
});

test('shapes and controls work with subclasses under other names, and across two copies of the library', async ({
  chart,
}) => {
  const shape = (tag, x) => `<${tag} x="${x}" y="0" width="1" height="1" fill="blue"></${tag}>`;
  await chart.open(
    `<my-map style="width: 600px" palette="red, red" value="=value * $k">${shape('heat-map-shape', 0)}${shape('my-shape', 1)}${shape('other-shape', 2)}</my-map>
    <heat-map-control param="k" value="2"></heat-map-control>`,
    { parts: ['shapes', 'controls'] },
  );
  await chart.run(async () => {
    const other = await import('/dist/heat-map-all.min.js');
    customElements.define('my-map', class extends window.HeatMap {});
    customElements.define('my-shape', class extends customElements.get('heat-map-shape') {});
    customElements.define('other-shape', class extends other.HeatMapShape {});
    window.el = document.querySelector('my-map');
    el.data = [[1, 2, 3, 4]];
  });
  expect(await chart.colorsAt(...[0.5, 1.5, 2.5, 3.5].map((x) => [x, 0.5]))).toEqual([BLUE, BLUE, BLUE, RED]);
  expect(await chart.run(() => [...el.children].map((child) => child.stats().sum))).toEqual([2, 4, 6]);
});

test('every canvas comes back after the GPU process restarts', async ({ origin }) => {
  const args = [...CHROMIUM_FLAGS, '--enable-gpu-rasterization', '--ignore-gpu-blocklist', '--use-angle=swiftshader'];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  const chart = new Chart(await browser.newPage({ viewport: { width: 1300, height: 700 } }), origin);
  const attributes = 'src="volcano.json" palette="red, red" legend="none"';
  await chart.open(
    `<div style="display: flex"><heat-map ${attributes}></heat-map><heat-map-surface ${attributes}></heat-map-surface></div>
    <heat-map ${attributes} style="width: 240px; height: 160px"></heat-map>`,
    { parts: ['surface'] },
  );
  const areRed = async () => {
    // No screenshot can be taken while the process is down.
    const picture = await chart.picture().catch(() => undefined);
    return (
      picture &&
      [
        { x: 300, y: 200 },
        { x: 920, y: 230 },
        { x: 150, y: 500 },
      ].map((place) => picture.at(place)[0] - picture.at(place)[1] > 100)
    );
  };
  await expect.poll(areRed, { timeout: 30_000 }).toEqual([true, true, true]);
  await chart.run(
    () =>
      void (window.lost = new Promise((resolve) =>
        el.shadowRoot.querySelector('canvas').addEventListener('contextlost', () => resolve()),
      )),
  );
  await (await browser.newBrowserCDPSession()).send('Browser.crashGpuProcess');
  await chart.run(() => window.lost);
  await expect.poll(areRed, { timeout: 30_000 }).toEqual([true, true, true]);
  await browser.close();
});

test.describe('at pixel ratio 3', () => {
  test.use({ deviceScaleFactor: 3 });
  test('1,200 rows of 20 px are drawn, and so is the next chart', async ({ chart }) => {
    await chart.open('<heat-map style="height: 24000px" palette="red, blue"></heat-map>');
    await chart.set({ data: Array.from({ length: 1200 }, (_, row) => [row % 2]) });
    expect(await chart.colorsAt([0.5, 1199.5], [0.5, 1198.5])).toEqual([BLUE, RED]);
    await chart.run(() => {
      document.body.innerHTML = '<heat-map palette="red, blue"></heat-map>';
      window.el = Object.assign(document.body.firstChild, { data: [[0, 1]] });
    });
    expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5])).toEqual([RED, BLUE]);
  });
});

for (const [name, before, attributes] of [
  ['a plain chart', '', ''],
  ['a chart with a heading and an axis on top', '', 'heading="Top" x-axis="top"'],
  ['a chart with no margins', '<p>Above', 'x-axis="none" y-axis="none" legend="none"'],
  ['a chart with a long heading', '<p>Above', `heading="${'Long '.repeat(14)}"`],
  ['a chart that clips, and runs out of the window', '<div style="overflow: hidden">', 'style="height: 3000px"'],
  ['a chart in a box that clips', '<div style="overflow: hidden">', ''],
]) {
  test(`the zoom buttons of ${name} can be clicked, and cover no cell`, async ({ chart, page }) => {
    await chart.open(`${before}<heat-map src="volcano.json" ${attributes}></heat-map>`);
    await chart.set({});
    await page.mouse.move(300, 200);
    await page.getByRole('button', { name: 'Zoom in' }).click();
    await expect(page.getByRole('button')).toHaveCount(3);
    expect(overlapping(await chart.boxes('button, [part=plot], .heading:not([hidden])'))).toEqual([]);
    await page.getByRole('button', { name: 'Reset zoom' }).click();
    expect(await chart.get('view')).toBeNull();
  });
}

for (const [name, content] of [
  ['a button', '<button style="width: 100%">Download</button>'],
  ['text', `<span>${'Words '.repeat(200)}</span>`],
  ['a control in a shadow tree', '<div><template shadowrootmode="open"><input style="width: 100%"></template></div>'],
]) {
  test(`the zoom buttons keep off ${name} above and below the chart`, async ({ chart, page }) => {
    const line = `<div style="height: 20px; overflow: hidden">${content}</div>`;
    await chart.open(
      `<div style="width: 600px; margin-top: 40px">${line}<heat-map src="volcano.json"></heat-map>${line}</div>`,
    );
    await chart.set({});
    await page.mouse.move(300, 200);
    await page.getByRole('button', { name: 'Zoom in' }).click();
    await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
    const [buttons, own] = await Promise.all(
      ['[part=zoom-buttons]', 'heat-map'].map((selector) => page.locator(selector).boundingBox()),
    );
    expect(buttons.y).toBeGreaterThanOrEqual(own.y);
    // They are a little higher than an axis, and may reach into the blank top of the next line.
    expect(buttons.y + buttons.height).toBeLessThanOrEqual(own.y + own.height + 5);
  });
}

test('below the plot, the zoom buttons keep off the tick labels if there is room', async ({ chart, page }) => {
  await chart.open(
    '<heat-map src="volcano.json" legend="none" style="position: absolute; top: 0; width: 600px"></heat-map>',
  );
  await chart.set({});
  await page.mouse.move(300, 200);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await chart.set({ view: { x: [40, 80] } });
  expect(overlapping(await chart.boxes('button, [part=x-axis] text'))).toEqual([]);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });
  test('a tap where the zoom buttons stand unseen does not press them', async ({ chart, page }) => {
    await chart.open('<p style="height: 40px"></p><heat-map src="volcano.json" heading="Rain"></heat-map>');
    await chart.set({});
    const zoomIn = page.getByRole('button', { name: 'Zoom in' });
    await page.touchscreen.tap(300, 200);
    const { x, y } = await zoomIn.boundingBox();
    await page.touchscreen.tap(5, 5);
    await expect(zoomIn).toBeHidden();
    await page.touchscreen.tap(x + 12, y + 12);
    await expect(zoomIn).toBeVisible();
    expect(await chart.get('view')).toBeNull();
    await zoomIn.tap();
    await expect.poll(() => chart.get('view')).not.toBeNull();
  });

  test('a long press reads cells and selects a range, and a swipe scrolls', async ({ chart, page }) => {
    await chart.show('selectable tooltip-format="{value}" style="margin-bottom: 2000px"', [
      [1, 2, 3],
      [4, 5, 6],
    ]);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    const [from, to] = [await chart.toClient(0.5, 0.5), await chart.toClient(1.5, 1.5)];
    const slide = async () => {
      for (const share of [0.2, 0.5, 1])
        await touch('touchMove', { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    };
    await touch('touchStart', from);
    await expect(page.locator('[part=tooltip]')).toHaveText('1');
    await slide();
    await expect(page.locator('[part=tooltip]')).toHaveText('5');
    await touch('touchEnd');
    expect([await chart.get('selection'), await page.evaluate(() => scrollY)]).toEqual([{ x: [0, 2], y: [0, 2] }, 0]);

    await chart.set({ selection: null });
    await Promise.all([touch('touchStart', from), touch('touchMove', { x: from.x, y: from.y - 40 })]);
    await touch('touchMove', { x: from.x, y: from.y - 150 });
    await touch('touchEnd');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await chart.get('selection')).toBeNull();
  });
});

test('focus() and the ARIA attributes reach the node that takes the keys', async ({ chart, page }) => {
  await chart.open(
    '<h2 id="name">Rain</h2><p id="more">In mm.</p><heat-map src="volcano.json" aria-labelledby="name" aria-describedby="more"></heat-map>',
  );
  await chart.run(() => el.focus());
  const stage = page.getByRole('application');
  await expect(stage).toBeFocused();
  await expect(stage).toHaveAccessibleName('Rain');
  await expect(stage).toHaveAccessibleDescription(/^In mm\. 87 columns/);
  await page.evaluate(() => (document.querySelector('h2').textContent = 'Snow'));
  await expect(stage).toHaveAccessibleName('Snow');
  await page.evaluate(() => (el.removeAttribute('aria-labelledby'), el.setAttribute('aria-label', 'Hail'), el.blur()));
  await expect(stage).toHaveAccessibleName('Hail');
  await expect(stage).not.toBeFocused();
});

test('on a right-to-left page, a minus sign stays before its number', async ({ chart, page }) => {
  await chart.show('dir="rtl"', [[-5]]);
  const { x, y } = middleOf(await chart.plot());
  await page.mouse.move(x, y);
  for (const tooltipFormat of [null, 'ערך {value}']) {
    await chart.set({ tooltipFormat });
    const [minus, five] = await chart.run(() => {
      const nodes = document.createTreeWalker(el.shadowRoot.querySelector('[part=tooltip]'), NodeFilter.SHOW_TEXT);
      while (nodes.nextNode() && !nodes.currentNode.data.includes('−5'));
      const at = nodes.currentNode.data.indexOf('−5');
      return [at, at + 1].map((start) => {
        const range = new Range();
        range.setStart(nodes.currentNode, start);
        range.setEnd(nodes.currentNode, start + 1);
        return range.getBoundingClientRect().x;
      });
    });
    expect(minus).toBeLessThan(five);
  }
});

test("a chart is drawn where the browser does not tell a font's height, and has no popovers", async ({
  chart,
  page,
}) => {
  const head = `<script>delete TextMetrics.prototype.fontBoundingBoxAscent; delete TextMetrics.prototype.fontBoundingBoxDescent;
    delete HTMLElement.prototype.showPopover; delete HTMLElement.prototype.hidePopover;</script>`;
  await chart.show('palette="red, blue" style="margin: 100px"', [[0, 1]], { head });
  expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5])).toEqual([RED, BLUE]);
  await page.mouse.move(300, 300);
  expect((await chart.boxes('[part=tooltip]'))[0]).toMatchObject({ left: 314, top: 314 });
});
