// Draws an example in Chromium, and gives the bytes of its picture.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../e2e/support/browser.js';
import { Chart, expect, MOUNTS } from '../../e2e/support/chart.js';
import { statesOfCharts } from '../../e2e/support/drawn.js';
import { openExample } from '../../e2e/support/manual.js';
import { ROOT, serve } from '../../e2e/support/server.js';
import { toWebp } from './webp.js';

const STYLE = readFileSync(new URL('page.css', import.meta.url), 'utf8');
// Hinting and subpixel colour suit one screen, and blur on any other.
const TEXT_FLAGS = ['--font-render-hinting=none', '--disable-lcd-text'];
const DEVICE = {
  viewport: { width: 1200, height: 1400 },
  deviceScaleFactor: 1.5,
  locale: 'en-US',
  timezoneId: 'UTC',
  reducedMotion: 'reduce',
};

export async function openStudio() {
  execFileSync(process.execPath, ['scripts/build-if-stale.js'], { cwd: ROOT, stdio: 'inherit' });
  const browser = await chromium.launch({ executablePath: findChromium(), args: [...CHROMIUM_FLAGS, ...TEXT_FLAGS] });
  const server = await serve(MOUNTS);
  const page = await browser.newPage(DEVICE);
  await page.addInitScript(seedRandom);
  return {
    async draw(picture) {
      const png = await screenshot(new Chart(page, server.url), picture);
      return picture.file.endsWith('.png') ? png : toWebp(page, png);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

async function screenshot(chart, example) {
  const { page } = chart;
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  // Without a GPU, the browser remarks on every read of a WebGL canvas.
  page.on('console', (message) => {
    const text = message.text().replace('<heat-map>: ', '');
    if (message.type() === 'warning' && !/GL Driver|WebGL/.test(text)) complaints.push(text);
  });
  try {
    await chart.serve('support/page.css', STYLE, { contentType: 'text/css' });
    await openExample(chart, example);
    const body = page.locator('body');
    const states = async () => {
      await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
      return body.evaluate(statesOfCharts);
    };
    // A script in the markup may still be fetching its data.
    await expect
      .poll(async () => complaints.length > 0 || (await states()).every(({ drawn, error }) => drawn || error), {
        message: 'A chart stayed empty.',
        timeout: 20_000,
      })
      .toBe(true);
    for (const { error, warnings } of await states()) complaints.push(...(error ? [error] : []), ...warnings);
    if (complaints.length > 0) throw new Error([...new Set(complaints)].join(' '));
    return await page.screenshot({ clip: await body.boundingBox(), fullPage: true });
  } finally {
    page.removeAllListeners();
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  }
}

/** Runs in the page, so that made-up data is the same each time. This is Park and Miller's generator. */
function seedRandom() {
  let state = 1;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}
