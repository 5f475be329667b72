import { join } from 'node:path';
import { test as base, expect as baseExpect } from '@playwright/test';
import { Picture } from './picture.js';
import { SAMPLES } from './samples.js';
import { DATA_FOLDERS, ROOT, serve } from './server.js';

export const [RED, LIME, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

/** A narrow font, a tall one and a wide one. They come from npm, so that they are the same on every machine. */
export const FONTS = ['roboto-condensed', 'noto-sans', 'dejavu-sans'];

/** The folders that a test page can load from. */
export const MOUNTS = {
  '/dist/': join(ROOT, 'dist'),
  '/support/': join(ROOT, 'e2e/support'),
  '/formats/': SAMPLES,
  '/fonts/': join(ROOT, 'node_modules/@fontsource'),
  '/data/': DATA_FOLDERS,
  '/': DATA_FOLDERS,
};

export const expect = baseExpect.extend({
  /** Numbers, or lists of numbers, that differ by no more than `tolerance`. */
  toBeNear(received, expected, tolerance = 1) {
    const [actual, wanted] = [[received].flat(2), [expected].flat(2)];
    const pass =
      actual.length === wanted.length && actual.every((value, index) => Math.abs(value - wanted[index]) <= tolerance);
    return {
      pass,
      message: () =>
        `expected ${JSON.stringify(received)} ${pass ? 'not ' : ''}to be within ${tolerance} of ${JSON.stringify(expected)}`,
    };
  },
});

/** Drives a page whose first chart is the global `el`. */
export class Chart {
  constructor(page, origin) {
    Object.assign(this, { page, origin });
  }

  /** Opens a page with this body. `parts` names further script-tag builds. */
  async open(body, { parts = [], head = '', headers } = {}) {
    const scripts = ['', ...parts.map((part) => `-${part}`)].map(
      (part) => `<script type="module" src="dist/heat-map${part}.min.js"></script>`,
    );
    const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="stylesheet" href="support/page.css">${head}${scripts.join('')}<body>${body}`;
    await this.load(html, headers);
    await this.page.evaluate(async () => {
      Object.assign(window, await import('/dist/heat-map.min.js'));
      window.el = document.querySelector('heat-map, heat-map-surface');
    });
  }

  async load(html, headers) {
    await this.page.route('**/page.html', (route) => route.fulfill({ contentType: 'text/html', body: html, headers }));
    await this.page.goto(`${this.origin}/page.html`);
  }

  /** Shows one `<heat-map>` of 600 × 400 with these attributes and, if given, data or a function that makes it in the page. */
  async show(attributes, data, options) {
    await this.open(`<heat-map ${attributes}>${options?.children ?? ''}</heat-map>`, options);
    if (typeof data === 'function') await this.run(`void (el.data = (${data})())`);
    else await this.set(data === undefined ? {} : { data });
  }

  /** Sets the page in one of `FONTS`. */
  useFont(name) {
    return this.run(async (family) => {
      const face = new FontFace(family, `url(fonts/${family}/files/${family}-latin-400-normal.woff2)`);
      document.fonts.add(await face.load());
      document.body.style.fontFamily = `${family}, sans-serif`;
    }, name);
  }

  /** Runs a function in the page, then waits for the chart. */
  async run(action, argument) {
    const result = await this.page.evaluate(action, argument);
    await this.page.evaluate(() => window.el?.updateComplete);
    return result;
  }

  set(properties) {
    return this.run((values) => void Object.assign(el, values), properties);
  }

  get(name) {
    return this.page.evaluate((property) => el[property], name);
  }

  error() {
    return this.page.evaluate(() => el.error && { code: el.error.code, message: el.error.message });
  }

  serve(name, body, options = {}) {
    return this.page.route(`**/${name}`, (route) => route.fulfill({ body, ...options }));
  }

  /** Starts collecting the details of an event, and gives the function that reads them. */
  async record(type) {
    await this.page.evaluate((name) => {
      (window.heard ??= {})[name] = [];
      document.addEventListener(name, ({ detail }) =>
        heard[name].push(
          JSON.parse(
            JSON.stringify(detail, (key, value) => (key === 'grid' ? value.width : key === 'shape' ? value.id : value)),
          ),
        ),
      );
    }, type);
    return () => this.page.evaluate((name) => heard[name], type);
  }

  toClient(x, y) {
    return this.page.evaluate(([dataX, dataY]) => el.toClient(dataX, dataY), [x, y]);
  }

  cellAt({ x, y }) {
    return this.page.evaluate(([clientX, clientY]) => el.cellAt(clientX, clientY), [x, y]);
  }

  async picture() {
    return new Picture(await this.page.screenshot(), await this.page.evaluate(() => devicePixelRatio));
  }

  /** What `toBlob` gives with these options, as a PNG, addressed in its own pixels. */
  async exportedPng(options = {}) {
    const bytes = await this.run(
      async (wanted) => [...new Uint8Array(await (await el.toBlob(wanted)).arrayBuffer())],
      options,
    );
    return new Picture(Buffer.from(bytes));
  }

  /** The colours on screen at points in data units. */
  async colorsAt(...points) {
    const picture = await this.picture();
    return Promise.all(points.map(async ([x, y]) => picture.at(await this.toClient(x, y))));
  }

  /** The text and client box of everything in the chart that matches a selector. */
  boxes(selector) {
    return this.page.evaluate(
      (wanted) =>
        [...el.shadowRoot.querySelectorAll(wanted)].map((node) => ({
          text: node.textContent,
          ...node.getBoundingClientRect().toJSON(),
        })),
      selector,
    );
  }

  async plot() {
    return (await this.boxes('[part=plot]'))[0];
  }

  async labels(part) {
    return (await this.boxes(`[part=${part}] [part=tick-label]`)).map(({ text }) => text);
  }

  /** Each drawn contour line, with its points in client pixels. */
  lines() {
    return this.page.evaluate(() =>
      [...el.shadowRoot.querySelectorAll('[part~=contour]')].flatMap((path) =>
        path
          .getAttribute('d')
          .split('M')
          .slice(1)
          .map((line) => ({
            level: Number(path.dataset.level),
            closed: line.endsWith('Z'),
            points: line
              .replace('Z', '')
              .split('L')
              .map((pair) => {
                const { x, y } = new DOMPoint(...pair.split(',').map(Number)).matrixTransform(path.getScreenCTM());
                return { x, y };
              }),
          })),
      ),
    );
  }
}

export const test = base.extend({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve(MOUNTS);
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],
  // Opening a page takes longer than most tests, so each worker keeps one for each kind of device.
  pages: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    async ({}, use) => use(new Map()),
    { scope: 'worker' },
  ],
  page: async ({ browser, pages, viewport, deviceScaleFactor, hasTouch, timezoneId }, use) => {
    const options = { viewport, deviceScaleFactor, hasTouch, timezoneId };
    const key = JSON.stringify(options);
    const page = pages.get(key)?.isClosed() === false ? pages.get(key) : await browser.newPage(options);
    pages.set(key, page);
    await use(page);
    if (page.isClosed()) return;
    page.removeAllListeners();
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await Promise.all([
      page.setViewportSize(viewport),
      page.emulateMedia({ colorScheme: null, forcedColors: null, media: null, reducedMotion: null }),
      page.mouse.move(0, 0),
    ]);
  },
  chart: async ({ page, origin }, use) => {
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error.message));
    await use(new Chart(page, origin));
    expect(uncaught).toEqual([]);
  },
});
