// The gallery and the playground, as the static site that they build to.
import { join } from 'node:path';
import { test } from '@playwright/test';
import { readExamples } from '../demo/site-plugin.js';
import { Chart, expect } from './support/chart.js';
import { statesOfCharts } from './support/drawn.js';
import { expectInColor } from './support/gallery.js';
import { ROOT, serve } from './support/server.js';

let server, page;
const complaints = [];

test.describe.configure({ mode: 'default' });
test.beforeAll(async ({ browser }) => {
  server = await serve({ '/any/folder/': join(ROOT, 'site') });
  page = await browser.newPage({ reducedMotion: 'reduce', permissions: ['clipboard-read', 'clipboard-write'] });
  // Without a GPU, the browser remarks on every read of a WebGL canvas.
  page.on(
    'console',
    (message) =>
      ['warning', 'error'].includes(message.type()) &&
      !message.text().includes('GL Driver') &&
      complaints.push(message.text()),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
});
test.afterEach(() => expect(complaints.splice(0)).toEqual([]));
test.afterAll(async () => {
  await page.close();
  server.close();
});

async function visit(name) {
  if (!page.url().endsWith(name)) await page.goto(`${server.url}/any/folder/${name}`);
}

async function accessibilityFaults() {
  await page.addScriptTag({ path: join(ROOT, 'node_modules/axe-core/axe.min.js') });
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}

for (const { id, title, markup } of readExamples()) {
  test(`the example "${title}" draws in colour, with no warning`, async () => {
    await visit('index.html');
    const card = page.locator(`#example-${id}`);
    await card.locator('.live').evaluate((live) => live.scrollIntoView({ behavior: 'instant' }));
    const states = () => card.locator('.live').evaluate(statesOfCharts);
    const count = markup.match(/<heat-map(-surface)?[\s>]/g).length;
    await expect
      .poll(states, { timeout: 30_000 })
      .toEqual(Array(count).fill({ error: undefined, warnings: [], drawn: true }));
    expect(await card.locator('pre code').textContent()).toBe(markup);
    await expectInColor(new Chart(page, server.url), id, 'Chromium');
  });
}

for (const name of ['index.html', 'playground.html']) {
  test(`${name} passes axe, light and dark, and fits 360 px`, async () => {
    await visit(name);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await accessibilityFaults()).toEqual([]);
    }
    await page.setViewportSize({ width: 360, height: 700 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.setViewportSize({ width: 900, height: 700 });
  });
}
