// Playwright drives only its own build of Firefox, so the released one is driven by Puppeteer.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from './support/browser.js';
import { BLUE, Chart, expect, RED } from './support/chart.js';
import { scratchFolder, writeFiles } from './support/consumer.js';
import { DATASETS, ROOT, serve } from './support/server.js';
import { checkSmallChart, SMALL } from './support/small-chart.js';

const SCRIPTS = ['', '-shapes', '-surface'].map(
  (part) => `<script type="module" src="dist/heat-map${part}.min.js"></script>`,
);
let browser, server, folder, page, chart;

test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  test.setTimeout(300_000);
  folder = scratchFolder();
  writeFiles(folder, {
    'index.html': `<!doctype html><link rel="stylesheet" href="support/page.css">${SCRIPTS.join('')}<body>`,
  });
  server = await serve({
    '/dist/': join(ROOT, 'dist'),
    '/support/': join(ROOT, 'e2e/support'),
    '/data/': DATASETS,
    '/': folder,
  });
  browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() });
  page = await browser.newPage();
  await page.goto(server.url);
  const screenshot = async () => Buffer.from(await page.screenshot());
  chart = new Chart({ evaluate: page.evaluate.bind(page), screenshot }, server.url);
});
test.afterAll(async () => {
  await browser?.close();
  server.close();
  rmSync(folder, { recursive: true });
});

async function show(markup) {
  await chart.run((html) => {
    document.body.innerHTML = html;
    window.el = document.body.firstElementChild;
  }, markup);
  expect([await chart.error(), await chart.get('warnings')]).toEqual([null, []]);
}

const twoColumns = (attributes = '') =>
  `<heat-map palette="red, blue" ${attributes}><script type="text/csv">0,10\n0,10</script></heat-map>`;

test('Firefox draws cells, axes and a contour in their places', async () => {
  await show(twoColumns('contours contour-levels="2.5"'));
  expect(await chart.colorsAt([0.25, 1], [1.5, 1])).toEqual([RED, BLUE]);
  expect((await chart.labels('x-axis')).length).toBeGreaterThan(1);
  const [{ points }] = await chart.lines();
  expect(points[0].x).toBeNear((await chart.toClient(0.75, 1)).x);
});

test('Firefox shows the tooltip', async () => {
  await show(twoColumns('tooltip-format="{value:.1f} m"'));
  const { x, y } = await chart.toClient(1.5, 0.5);
  await page.mouse.move(x, y);
  await expect
    .poll(async () => (await chart.boxes('[part=tooltip]')).map(({ text, width }) => [text, width > 0]))
    .toEqual([['10.0 m', true]]);
});

test('Firefox exports PNG and SVG', async () => {
  await show(twoColumns('heading="Two columns"'));
  const picture = await chart.exportedPng({ scale: 1 });
  expect([picture.at({ x: 150, y: 200 }), picture.at({ x: 450, y: 200 })]).toEqual([RED, BLUE]);
  expect(await chart.run(() => el.toSVG())).toContain('Two columns');
});

test('Firefox bins a CSV file by time, with a formula, bands, labels and a shape', async () => {
  await show(`<heat-map src="data/seattle-weather-hourly-normals.csv" x="date" x-bins="month" y="date" y-bins="hour-of-day" value="=temperature * 1.8 + 32" contour-fill contour-labels>
    <heat-map-shape x="2010-01-01" x2="2010-03-01" y="0" height="24">Winter</heat-map-shape></heat-map>`);
  expect(await chart.run(() => [el.grid.width, el.grid.height, el.firstElementChild.stats().count])).toEqual([
    12, 24, 48,
  ]);
  expect((await chart.boxes('[part=contour-label]')).length).toBeGreaterThan(3);
});

test('Firefox draws a surface, or its flat view where there is no WebGL', async () => {
  await chart.run(() => {
    document.body.innerHTML =
      '<heat-map-surface src="data/volcano.json" palette="red, red" legend="none"></heat-map-surface>';
    window.el = document.body.firstElementChild;
  });
  expect(await chart.error()).toBeNull();
  const [red, green] = (await chart.picture()).at({ x: 320, y: 230 });
  expect(red - green).toBeGreaterThan(100);
});

test('Firefox updates, exports, clears and grows a small chart', async () => {
  await show(`<heat-map ${SMALL}></heat-map>`);
  await checkSmallChart(chart);
});
