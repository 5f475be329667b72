// One suite, in Chromium, Firefox and WebKit.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from '@playwright/test';
import { readExamples } from '../demo/site-plugin.js';
import { BLUE, Chart, expect, RED } from './support/chart.js';
import { scratchFolder, writeFiles } from './support/consumer.js';
import { ENGINES } from './support/engines.js';
import { expectInColor } from './support/gallery.js';
import { cellOf, largeTiff } from './support/large-files.js';
import { findPoppler, printed, widthOf } from './support/paper.js';
import { middleOf } from './support/picture.js';
import { RangeServer } from './support/range-server.js';
import { DATA_FOLDERS, ROOT, serve } from './support/server.js';
import { checkSmallChart, SMALL } from './support/small-chart.js';

const SCRIPTS = ['', '-shapes', '-surface', '-facets'].map(
  (part) => `<script type="module" src="dist/heat-map${part}.min.js"></script>`,
);
const MEMBERS = ['1,2\n', '3,4\n', ''].map((text) => gzipSync(text));
const FILES = {
  'index.html': `<!doctype html><link rel="stylesheet" href="support/page.css">${SCRIPTS.join('')}<body>`,
  'one.csv.gz': gzipSync('1,2\n3,4\n'),
  'members.csv.gz': Buffer.concat(MEMBERS),
  'padded.csv.gz': Buffer.concat([...MEMBERS, Buffer.alloc(512)]),
  'cut.csv.gz': Buffer.concat(MEMBERS.slice(0, 2)).subarray(0, -3),
};

const twoColumns = (attributes = '') =>
  `<heat-map palette="red, blue" ${attributes}><script type="text/csv">0,10\n0,10</script></heat-map>`;

for (const [engine, launch] of Object.entries(ENGINES)) {
  test.describe(engine, () => {
    let browser, server, folder, page, chart;

    test.describe.configure({ mode: 'default' });
    test.beforeAll(async () => {
      test.setTimeout(400_000);
      browser = await launch();
      if (!browser) console.warn(`\nThe tests in ${engine} are skipped: it is not installed, and could not be.`);
      test.skip(!browser, `${engine} cannot be had here.`);
      folder = scratchFolder();
      writeFiles(folder, FILES);
      server = await serve({
        '/dist/': join(ROOT, 'dist'),
        '/support/': join(ROOT, 'e2e/support'),
        '/site/': join(ROOT, 'site'),
        '/data/': DATA_FOLDERS,
        '/': folder,
      });
      ({ page } = browser);
      chart = new Chart(page, server.url);
    });
    test.afterAll(async () => {
      await browser?.close();
      server?.close();
      if (folder) rmSync(folder, { recursive: true });
    });

    async function visit(path) {
      if ((await page.evaluate(() => location.href)) === server.url + path) return;
      await page.goto(server.url + path);
      // WebKit's navigation may end before the modules have run.
      await page.evaluate(async () => void (await customElements.whenDefined('heat-map-surface')));
    }

    async function show(markup) {
      await visit('/');
      await page.mouse.move(1, 1);
      await chart.run((html) => {
        document.body.innerHTML = html;
        window.el = document.querySelector('heat-map, heat-map-surface');
      }, markup);
    }

    async function showSoundly(markup) {
      await show(markup);
      expect([await chart.error(), await chart.get('warnings')]).toEqual([null, []]);
    }

    const tooltip = async () => (await chart.boxes('[part=tooltip]'))[0];
    const tooltipText = async () => ((await tooltip()).width > 0 ? (await tooltip()).text.trim() : null);

    async function click(place) {
      await page.mouse.move(place.x, place.y);
      await page.mouse.down();
      await page.mouse.up();
    }

    test('cells, axes and a contour are in their places', async () => {
      await showSoundly(twoColumns('contours contour-levels="2.5"'));
      expect(await chart.colorsAt([0.25, 1], [1.5, 1])).toEqual([RED, BLUE]);
      expect((await chart.labels('x-axis')).length).toBeGreaterThan(1);
      const [{ points }] = await chart.lines();
      expect(points[0].x).toBeNear((await chart.toClient(0.75, 1)).x);
    });

    test('the tooltip has its text, its own size, and a place beside the pointer', async () => {
      await showSoundly(twoColumns());
      const { x, y } = await chart.toClient(1.5, 0.5);
      await page.mouse.move(x, y);
      await expect.poll(tooltipText).toBe('x 1 y 0 value 10');
      const { width, height, left, top } = await tooltip();
      expect([width < 150, height > 40, height < 80]).toEqual([true, true, true]);
      expect([left - x, top - y]).toBeNear([14, 14], 2);
      await chart.set({ tooltipFormat: '{value:.1f} m' });
      expect([await tooltipText(), (await tooltip()).height < 35]).toEqual(['10.0 m', true]);
    });

    test('under CSS zoom, the pointer finds the cell that is drawn there', async () => {
      await showSoundly(`<div style="zoom: 1.5"><heat-map style="width: 400px; height: 300px" palette="red, blue" tooltip-format="{value}">
        <script type="text/csv">0,0,0,0,0\n0,0,0,0,0\n0,0,0,7,0\n0,0,0,0,0</script></heat-map></div>`);
      const place = await chart.toClient(3.5, 2.5);
      expect((await chart.picture()).at(place)).toEqual(BLUE);
      await page.mouse.move(place.x, place.y);
      await expect.poll(tooltipText).toBe('7');
      const beside = (await chart.picture()).at({ x: place.x + 18, y: place.y + 28 });
      expect(beside).toEqual([29, 33, 39]);
    });

    test('keys move, speak, select and zoom', async () => {
      await showSoundly(twoColumns('selectable').replace('0,10\n0,10', '1,2,3,4\n5,6,7,8\n1,2,3,4\n5,6,7,8'));
      await chart.run(() => el.focus());
      for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
      await expect.poll(() => chart.get('selection')).toEqual({ x: [1, 2], y: [2, 3] });
      expect((await chart.boxes('.announcer'))[0].text).toBe('Selected: x 1, y 2, value 2');
      await page.keyboard.press('+');
      await expect.poll(() => chart.run(() => el.view && el.view.x[1] - el.view.x[0])).toBeNear(4 / 1.5, 1e-6);
      await page.keyboard.press('0');
      await expect.poll(() => chart.get('view')).toBeNull();
    });

    test('a button zooms, and a drag pans', async () => {
      await showSoundly('<heat-map src="data/volcano.json"></heat-map>');
      const middle = middleOf(await chart.plot());
      await page.mouse.move(middle.x, middle.y);
      await expect.poll(async () => (await chart.boxes('button')).length).toBe(2);
      await click(middleOf((await chart.boxes('button'))[1]));
      await expect.poll(() => chart.run(() => el.view?.x ?? [])).toBeNear([14.5, 72.5], 0.01);
      const { width } = await chart.plot();
      await page.mouse.move(middle.x, middle.y);
      await page.mouse.down();
      await page.mouse.move(middle.x + 50, middle.y);
      await page.mouse.up();
      await expect.poll(() => chart.run(() => el.view.x[0])).toBeNear(14.5 - (50 / width) * 58, 0.3);
    });

    test('PNG and SVG are exported', async () => {
      await showSoundly(twoColumns('heading="Two columns"'));
      const picture = await chart.exportedPng({ scale: 1 });
      expect([picture.at({ x: 150, y: 200 }), picture.at({ x: 450, y: 200 })]).toEqual([RED, BLUE]);
      expect(picture.colors({ x: 250, y: 2, width: 100, height: 18 }).length).toBeGreaterThan(5);
      expect(await chart.run(() => el.toSVG())).toContain('Two columns');
    });

    test('gzip of one member or several is read, and one that is cut short is refused', async () => {
      for (const name of ['one', 'members', 'padded']) {
        await showSoundly(`<heat-map src="${name}.csv.gz"></heat-map>`);
        expect(await chart.run(() => [...el.grid.values])).toEqual([1, 2, 3, 4]);
      }
      await show('<heat-map src="cut.csv.gz"></heat-map>');
      expect((await chart.error()).message).toMatch(/^cut.csv.gz: The gzip data is damaged or cut short/);
    });

    test('a CSV file is binned by time, with a formula, bands, labels and a shape', async () => {
      await showSoundly(`<heat-map src="data/seattle-weather-hourly-normals.csv" x="date" x-bins="month" y="date" y-bins="hour-of-day" value="=temperature * 1.8 + 32" contour-fill contour-labels>
        <heat-map-shape x="2010-01-01" x2="2010-03-01" y="0" height="24">Winter</heat-map-shape></heat-map>`);
      expect(await chart.run(() => [el.grid.width, el.grid.height, el.firstElementChild.stats().count])).toEqual([
        12, 24, 48,
      ]);
      expect((await chart.boxes('[part=contour-label]')).length).toBeGreaterThan(3);
    });

    test('a surface is drawn, or its flat view where there is no WebGL', async () => {
      await show('<heat-map-surface src="data/volcano.json" palette="red, red" legend="none"></heat-map-surface>');
      expect(await chart.error()).toBeNull();
      const [red, green] = (await chart.picture()).at({ x: 320, y: 230 });
      expect(red - green).toBeGreaterThan(100);
    });

    test('a small chart is updated, exported, cleared and grown', async () => {
      await showSoundly(`<heat-map ${SMALL}></heat-map>`);
      await checkSmallChart(chart);
    });

    test('a wide chart, and one that only the print shows, are printed whole', async () => {
      test.skip(!page.pdf, "WebKit's driver cannot print.");
      findPoppler();
      await showSoundly(`<style>@media screen { div { display: none } }</style>
        ${twoColumns('class="natural" legend-title="Shown"')}<div>${twoColumns('class="natural" legend-title="Hidden"')}</div>`);
      await chart.run(() => document.querySelector('div > heat-map').updateComplete);
      const { picture, text } = await printed(page);
      expect(text).toMatch(/Shown.*Hidden/);
      for (const y of [200, 700]) {
        expect(widthOf(picture, y, RED)).toBeGreaterThan(250);
        expect(widthOf(picture, y, BLUE)).toBeNear(widthOf(picture, y, RED), 4);
      }
    });

    test('a chart taller than any canvas is drawn', async () => {
      await show('<heat-map style="height: 70000px" palette="red, blue" legend="none"></heat-map>');
      await chart.set({ data: Array.from({ length: 700 }, (_, row) => [row % 2]) });
      expect(await chart.colorsAt([0.5, 699.5], [0.5, 698.5])).toEqual([BLUE, RED]);
    });

    test('a large raster on another origin is read by ranges', async () => {
      const bucket = new RangeServer();
      await showSoundly(`<heat-map src="${await bucket.start(largeTiff(8192))}/dem.tif"></heat-map>`);
      await chart.set({ view: { x: [1000, 1040], y: [8000, 8030] } });
      const cell = await chart.cellAt(await chart.toClient(1020.5, 8010.5));
      bucket.close();
      expect(cell).toMatchObject({ value: cellOf(1, 1020, 181), exact: true });
    });

    // site.spec.js does this, and more, in Chromium.
    for (const { id, title, markup } of engine === 'Chromium' ? [] : readExamples()) {
      test(`the example "${title}" draws in colour, with no warning`, async () => {
        await visit('/site/index.html');
        const states = () =>
          page.evaluate(async (selector) => {
            const live = document.querySelector(selector);
            live.scrollIntoView({ behavior: 'instant' });
            const charts = [
              ...live.querySelectorAll('heat-map-facets, :not(heat-map-facets) > heat-map, heat-map-surface'),
            ];
            await Promise.all(charts.map((each) => each.updateComplete));
            return charts.map((each) => [
              (each.charts?.[0] ?? each).grid !== null && each.charts?.length !== 0,
              each.error?.message ?? null,
              each.warnings,
            ]);
          }, `#example-${id} .live`);
        const count = markup.match(/<heat-map(-surface)?[\s>]/g).length;
        await expect.poll(states, { timeout: 30_000 }).toEqual(Array(count).fill([true, null, []]));
        await expectInColor(chart, id, engine);
      });
    }
  });
}
