// The playground, as the static site that it builds to. The tables that are written here are made up.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect } from './support/chart.js';
import { DATASETS, ROOT, serve } from './support/server.js';

const fixture = (path) => join(ROOT, 'packages/formats/test', path);
const CARS = join(DATASETS, 'cars.json');
const RAIN = 'Rain at the hill station\n\nSite,Code,Jan,Feb,Total\nNorth,7,1,2,3\nSouth,9,4,5,9\nWest,8,6,7,13\n';
const ESRI = 'ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n';

let server, page;
const complaints = [];

function listenTo(page) {
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
}

test.describe.configure({ mode: 'default' });
test.beforeAll(async ({ browser }) => {
  server = await serve({ '/any/folder/': join(ROOT, 'site') });
  page = await browser.newPage({ reducedMotion: 'reduce', permissions: ['clipboard-read', 'clipboard-write'] });
  listenTo(page);
  await visit();
});
test.afterEach(() => expect(complaints.splice(0)).toEqual([]));
test.afterAll(async () => {
  await page.close();
  server.close();
});

const settled = () => page.waitForFunction(() => document.querySelector('#result')?.ariaBusy === 'false');
const button = (name) => page.getByRole('button', { name, exact: true });
const setting = (name) => page.locator(`#set-${name}`);
const tag = () => page.locator('#tag');

async function visit() {
  await page.goto(`${server.url}/any/folder/playground.html`);
  await settled();
}

/** Opens the file at a path, or one of that name with some content. */
async function open(path, content = readFileSync(path)) {
  await page.setInputFiles('#file', { name: basename(path), mimeType: '', buffer: Buffer.from(content) });
  await settled();
}

async function press(name) {
  await button(name).click();
  await settled();
}

async function choose(input, value) {
  await input.selectOption(value);
  await settled();
}

const gridOf = (locator = page.locator('#stage > :first-child')) =>
  locator.evaluate(async (chart) => {
    await chart.updateComplete;
    const { grid, error, heading } = chart;
    return error?.message ?? { heading, x: grid.x.toJSON(), y: grid.y.toJSON(), values: [...grid.values] };
  });

/** Each row of the preview, as its role and its cells. */
const rows = () =>
  page
    .locator('#reading tr[data-role]')
    .evaluateAll((all) =>
      all.map(
        (row) => `${row.dataset.role}: ${[...row.querySelectorAll('td')].map((cell) => cell.textContent).join('|')}`,
      ),
    );
const columnRoles = () =>
  page
    .locator('#rows tr[data-role=values]')
    .first()
    .evaluate((row) => [...row.querySelectorAll('td')].map((cell) => cell.dataset.role));

async function save(name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test('every format opens, and shows its first values', async () => {
  const npy = unzipSync(readFileSync(fixture('archives/mixed.npz')))['real.npy'];
  const files = [
    ['a.tsv', 'delimited text', 'values: p|1|2', '\tA\tB\np\t1\t2\nq\t3\t4'],
    ['a.csv.gz', 'delimited text', 'skipped: Rain at the hill station', gzipSync(RAIN)],
    ['a.json', 'JSON', 'values: 3|4', '[[1,2],[3,4]]'],
    ['a.jsonl', 'JSON', 'values: 1|0|6', '{"x":0,"y":0,"value":5}\n{"x":1,"y":0,"value":6}'],
    ['a.asc', 'an Esri ASCII grid', 'values: 1.5|1|2', ESRI],
    [
      'b.asc',
      'a GRASS ASCII grid',
      'values: 1.5|1|2',
      'north: 2\nsouth: 0\neast: 2\nwest: 0\nrows: 2\ncols: 2\n1 2\n3 4',
    ],
    ['a.grd', 'a Surfer ASCII grid', 'values: 0|1|2', 'DSAA\n2 2\n0 1\n0 1\n1 4\n1 2\n3 4\n'],
    ['a.npy', 'a NumPy array', 'values: 3|4|5', npy],
    [fixture('archives/mixed.npz'), 'NumPy arrays', 'values: #1|3|4|5'],
    [fixture('xlsx/openpyxl.xlsx'), 'an Excel workbook', 'values: R&D <1>|0.25|0.5'],
    [fixture('parquet/index.parquet'), 'Parquet', 'values: p|1.5|3.5'],
    [fixture('geotiff/lzw.tif'), 'GeoTIFF', 'values: 59.875|0|7|28|'],
    [fixture('air/air3.nc'), 'NetCDF', 'values: 60|260|263.27|'],
    [fixture('air/air4.nc'), 'NetCDF', 'values: 60|260|263.27|'],
    [fixture('zarr/xarray.zip'), 'a Zarr store', 'values: Oslo|2|2.5'],
  ];
  for (const [path, format, row, content] of files) {
    await open(path, content);
    expect(await page.locator('#opened').textContent()).toContain(`read as ${format}.`);
    expect((await rows()).join('\n'), path).toContain(row);
    expect(await gridOf(), path).toHaveProperty('values');
  }
  await open(fixture('arrow/plain.arrow'));
  expect((await rows())[1]).toContain('values: Ås|0|-9|');
  await open(fixture('hdf5/plain.h5'));
  await press('gzip');
  await expect(page.locator('#opened')).toContainText('read as HDF5.');
  expect(await gridOf()).toHaveProperty('values');
});

test('a click corrects the lines, headings and labels, and the guess comes back', async () => {
  await open('rain.csv', RAIN);
  const guessed = await rows();
  expect(guessed.slice(0, 4)).toEqual([
    'skipped: Rain at the hill station',
    'empty: ',
    'heading: Site|Code|Jan|Feb|Total',
    'values: North|7|1|2|3',
  ]);
  await press('Label: column 1');
  await press('Label: column 2');
  expect(await columnRoles()).toEqual(['label', 'label', 'values', 'values', 'left out']);
  expect((await gridOf()).values).toEqual([1, 2, 4, 5, 6, 7]);
  await press('Heading: line 4');
  expect((await gridOf()).x.labels.slice(0, 2)).toEqual(['Jan / 1', 'Feb / 2']);
  await press('Skip: line 3');
  expect((await rows()).slice(2, 4)).toEqual(['skipped: Site,Code,Jan,Feb,Total', 'heading: North|7|1|2|3']);
  await expect(tag()).toContainText(/skip-rows="3"\s+header-rows="1"/);
  await press('Restore the guess');
  expect(await rows()).toEqual(guessed);
  await expect(tag()).toHaveText('<heat-map src="rain.csv"></heat-map>');
});

test('the rows are marked where they stand, past a margin, comments and quoted line breaks', async () => {
  await open('a.csv', '# made up\n,site,A,B\n,"far\nnorth",1,2\n\n,south,3,4\n,Total,4,6\n');
  expect(await rows()).toEqual([
    'comment: # made up',
    'heading: |site|A|B',
    'values: |far\nnorth|1|2',
    'empty: ',
    'values: |south|3|4',
    'left out: |Total|4|6',
  ]);
  expect(await columnRoles()).toEqual(['left out', 'label', 'values', 'values']);

  await open('b.txt', '# x y z\n1 10 5\n1 20 8\n2 10 7\n2 20 2\n');
  for (const row of ['comment: # x y z', 'heading: x|y|z']) {
    await press('Heading: line 1');
    expect((await rows())[0]).toBe(row);
  }
});

test('a file that cannot be opened shows its lines, which a click or the advice mends', async () => {
  await open('a.csv', '"Never closed\n,A,B\np,1,2\nq,3,4\n');
  await expect(page.getByRole('alert')).toContainText('never closed');
  await press('Skip: line 1');
  expect((await gridOf()).values).toEqual([1, 2, 3, 4]);

  await open('b.csv', '0,1,2\n101.5,107.2,103.1\n108.4,102.3,109.9\n');
  await press('Set header-rows="1"');
  expect((await gridOf()).x.centers).toEqual([0, 1, 2]);
  await press('Records');
  await expect(page.locator('#table-summary')).toContainText('2 records of 3 fields');
});

test('a click picks a sheet, a variable and a slice', async () => {
  await open(fixture('xlsx/openpyxl.xlsx'));
  await expect(button('Shares')).toHaveAttribute('aria-pressed', 'true');
  await press('Skip: line 3');
  expect((await rows())[2]).toBe('skipped: Team|North|South');
  await press('Empty');
  await press('Dates');
  await expect(tag()).toHaveText('<heat-map src="openpyxl.xlsx" sheet="Dates"></heat-map>');
  await press('A matrix');
  await press('Restore the guess');
  await expect(tag()).toHaveText('<heat-map src="openpyxl.xlsx" sheet="Dates"></heat-map>');

  await open(fixture('slices/wind.nc'));
  await page.locator('.variables button').first().click();
  await settled();
  const first = await gridOf();
  for (const entry of ['#2', 'mean']) {
    await choose(page.getByRole('combobox', { name: /^time/ }), entry);
    const { values } = await gridOf();
    expect(values).not.toEqual(first.values);
    const shown = (await rows()).slice(1).flatMap((row) => row.split('|').slice(1));
    expect(shown).toEqual(values.map((value) => (Number.isNaN(value) ? '' : String(+value.toPrecision(7)))));
  }
  await choose(setting('y'), 'time');
  await expect(tag()).toHaveText('<heat-map src="wind.nc" y="time" value="u"></heat-map>');
});

test('dropped records lead on to a figure, with fields from lists or a formula', async () => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'my cars.json'));
      return transfer;
    },
    readFileSync(CARS, 'utf8'),
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await settled();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await press('Count by Origin and Cylinders');
  expect((await gridOf()).x.labels).toEqual(['USA', 'Europe', 'Japan']);
  await expect(tag()).toHaveText('<heat-map src="my%20cars.json" x="Origin" y="Cylinders"></heat-map>');
  await choose(setting('value'), 'Horsepower');
  const { values } = await gridOf();
  await choose(setting('value'), '=');
  await page.getByLabel('Formula for value').fill('[Horsepower] * 2');
  await settled();
  expect((await gridOf()).values).toEqual(values.map((value) => value * 2));
});

test("another field drops the last one's bins, and a repeated heading is named as the cause", async () => {
  await open(CARS);
  await page.getByRole('button', { name: /^Spread of .* by Origin/ }).click();
  await expect(tag()).toContainText('x-bins');
  await choose(setting('x'), 'Name');
  await expect(tag()).toHaveText('<heat-map src="cars.json" x="Name" y="Origin"></heat-map>');

  await open('twice.csv', 'Name,A,A,B\nx,1,2,3\nx,4,5,6\ny,7,8,9');
  await choose(setting('y'), 'Name');
  await choose(setting('x'), 'A');
  await expect(page.getByRole('alert')).toContainText('2 fields are called "A"');
});

test('a new file starts clean, also when it fails or overtakes a slow one', async () => {
  await visit();
  await expect(page.locator('[part~=contour]').first()).toBeAttached();
  await page.getByLabel('magma').check();
  await page.locator('heat-map').evaluate((chart) => (chart.view = { x: [0, 1], y: [0, 1] }));
  await open('rain.csv', RAIN);
  await expect(tag()).toHaveText('<heat-map src="rain.csv"></heat-map>');
  await expect(page.locator('[part~=contour]')).toHaveCount(0);
  await expect(page.getByRole('radio', { name: 'automatic' })).toBeChecked();
  expect(await page.locator('heat-map').evaluate((chart) => chart.view ?? null)).toBe(null);
  await expect(page.locator('#warnings')).toContainText('Total');

  await open('photo.png', PNG.sync.write(new PNG({ width: 1, height: 1 })));
  await expect(page.getByRole('alert')).toContainText('This is an image');
  expect(await page.locator('heat-map').evaluate((chart) => chart.grid)).toBe(null);
  await expect(page.locator('#warnings li, #reading .sheet')).toHaveCount(0);
  await expect(button('PNG')).toBeDisabled();

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['7,8\n9,9'], 'slow.csv'));
    const [file] = dataTransfer.files;
    const bytes = file.arrayBuffer();
    const held = Promise.withResolvers();
    window.release = async () => held.resolve(await bytes);
    const asked = new Promise((resolve) => (file.arrayBuffer = () => (resolve(), held.promise)));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    return asked;
  });
  await open('quick.csv', '1,2\n3,4');
  await page.evaluate(() => window.release());
  expect((await gridOf()).values).toEqual([1, 2, 3, 4]);
  expect(await rows()).toEqual(['values: 1|2', 'values: 3|4']);
});

test('the copied tag draws the pasted data, whatever it holds', async () => {
  const texts = ['\tA & B\tC\nNorth\t1\t2\nSouth\t3\t4', '\tA\tB\np\t1\t2\nq\t3\t\n', ',A,</script>\n<!--,1,2\né,3,4'];
  for (const text of texts) {
    await page.getByLabel('Or paste').fill(text);
    await page.getByText('Titles and labels').click();
    await setting('heading').fill('"Sales" & <costs>');
    await settled();
    const expected = await gridOf();
    expect(expected.values.slice(0, 3)).toEqual([1, 2, 3]);
    await button('Copy the tag').click();
    await expect(page.locator('#notice')).toHaveText('Copied the tag.');
    await page.evaluate(async () =>
      document.body.insertAdjacentHTML('beforeend', `<aside>${await navigator.clipboard.readText()}</aside>`),
    );
    expect(await gridOf(page.locator('aside > *'))).toEqual(expected);
    await page.locator('aside').evaluate((aside) => aside.remove());
  }
});

test('PNG, SVG and CSV are downloaded, but never a picture that the settings have left behind', async () => {
  await open('ab.csv', ',A,B\np,1,2\nq,3,4');
  expect(PNG.sync.read(readFileSync(await save('PNG'))).width).toBeGreaterThan(300);
  expect(readFileSync(await save('SVG'), 'utf8')).toMatch(/<svg.*>B</s);
  const csv = await save('CSV');
  expect(basename(csv)).toBe('ab-grid.csv');
  expect(readFileSync(csv, 'utf8')).toMatch(/"A","B"\s+"p",1,2\s+"q",3,4/);
  await setting('filter').fill('=nothing > 1');
  await expect(page.getByRole('alert')).toContainText('nothing');
  await expect(page.locator('heat-map')).toBeHidden();
  await expect(button('CSV')).toBeDisabled();
});

test('a saved page draws the same grid from disk, with no network', async ({ browser }) => {
  const saved = await browser.newPage({ offline: true });
  listenTo(saved);
  saved.on('request', (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
  const files = [
    ['<!-- "é".csv', Buffer.from(',</script>,<!--\nZürich,1,2\n<script>,3,4', 'latin1')],
    [fixture('xlsx/openpyxl.xlsx')],
    [fixture('air/air4.nc')],
  ];
  for (const [path, content] of files) {
    await open(path, content);
    await page.getByText('Titles and labels').click();
    await setting('heading').fill('</title></script> ½');
    if (path.endsWith('.nc')) await page.getByRole('combobox', { name: /^time/ }).selectOption('#2');
    await saved.goto(pathToFileURL(await save('One HTML file')).href);
    await saved.waitForFunction(() => document.querySelector('heat-map').grid);
    const grid = await gridOf(saved.locator('heat-map'));
    expect(grid).toEqual(await gridOf());
    if (content) expect([grid.x.labels, grid.y.labels].flat()).toEqual(['</script>', '<!--', 'Zürich', '<script>']);
    expect(await saved.title()).toBe('</title></script> ½');
  }
  await saved.close();
});

test('the keyboard alone opens a file, corrects it, colours it and saves it', async () => {
  async function tabTo(target, key = 'Tab') {
    const element = await target.elementHandle();
    for (let steps = 0; !(await element.evaluate((each) => each.matches(':focus'))); steps++) {
      expect(steps).toBeLessThan(40);
      await page.keyboard.press(key);
    }
  }
  await visit();
  // Playwright starts to catch the dialog in the background, so a key pressed at once can be too early.
  const choosing = page.waitForEvent('filechooser');
  await tabTo(button('Choose a file'));
  await page.keyboard.press('Enter');
  const chooser = await choosing;
  await chooser.setFiles({ name: 'n.csv', mimeType: 'text/csv', buffer: Buffer.from('5,3,9\n1,8,2\n7,4,6') });
  await expect(page.locator('#opened')).toContainText('n.csv');
  await settled();
  for (const [name, key] of [
    ['Label: column 1', 'Enter'],
    ['Heading: line 1', 'Space'],
  ]) {
    await tabTo(button(name));
    await page.keyboard.press(key);
    await expect(button(name)).toHaveAttribute('aria-pressed', 'true');
    await expect(button(name)).toBeFocused();
  }
  await tabTo(page.getByRole('radio', { name: 'automatic' }));
  await page.keyboard.press('ArrowRight');
  await expect(tag()).toContainText('palette="viridis"');
  await tabTo(button('CSV'), 'Shift+Tab');
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/1,8,2\s+7,4,6/);
});

test('it fits 360 px and passes axe, light and dark', async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.addScriptTag({ path: join(ROOT, 'node_modules/axe-core/axe.min.js') });
  const cases = [
    ['light', `${'long_name_'.repeat(9)}.csv`, RAIN],
    ['dark', 'rain.csv', RAIN],
    ['dark', fixture('air/air3.nc')],
    ['light', CARS],
  ];
  for (const [index, [colorScheme, path, content]] of cases.entries()) {
    await page.emulateMedia({ colorScheme });
    await open(path, content);
    if (index === 0) await page.locator('details').evaluateAll((all) => all.forEach((each) => (each.open = true)));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`)).toEqual([]);
  }
});
