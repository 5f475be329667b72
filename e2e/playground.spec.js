// The playground, as the static site that it builds to.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from '@playwright/test';
import { expect } from './support/chart.js';
import { DATASETS, ROOT, serve } from './support/server.js';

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

const shownGrid = (selector = '#stage > *') =>
  page.locator(selector).evaluate(async (chart) => {
    await chart.updateComplete;
    return { heading: chart.heading, x: chart.grid?.x.labels, values: [...(chart.grid?.values ?? [])].slice(0, 4) };
  });

test('the tag copied from the playground draws the pasted data', async () => {
  await visit('playground.html');
  await page.getByLabel('Or paste').fill('\tA & B\tC\nNorth\t1\t2\nSouth\t3\t4');
  await page.getByLabel('heading').fill('"Sales" & <costs>');
  const expected = { heading: '"Sales" & <costs>', x: ['A & B', 'C'], values: [1, 2, 3, 4] };
  await expect.poll(shownGrid).toEqual(expected);
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  await page.evaluate(async () => (document.querySelector('footer').innerHTML = await navigator.clipboard.readText()));
  expect(await shownGrid('footer > *')).toEqual(expected);
});

test('the playground takes a dropped file, and offers its fields', async () => {
  await page.goto(`${server.url}/any/folder/playground.html`);
  await page.getByLabel('contour-labels').uncheck();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'my cars.json'));
      return transfer;
    },
    readFileSync(join(DATASETS, 'cars.json'), 'utf8'),
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page.locator('#fields option')).toHaveCount(9);
  await page.getByLabel('x', { exact: true }).fill('Origin');
  await page.getByLabel('y', { exact: true }).fill('Cylinders');
  await expect.poll(async () => (await shownGrid()).x).toEqual(['USA', 'Europe', 'Japan']);
  await expect(page.locator('#tag')).toHaveText('<heat-map src="my%20cars.json" x="Origin" y="Cylinders"></heat-map>');
});
