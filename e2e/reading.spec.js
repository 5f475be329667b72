import { gzipSync } from 'node:zlib';
import { npy } from '../packages/data/test/read.js';
import { BLUE, expect, RED, test, WHITE } from './support/chart.js';

test('a German spreadsheet export draws, with its names as titles', async ({ chart }) => {
  await chart.serve(
    'rain',
    gzipSync(
      Buffer.from('city;month;rain\r\nZürich;Jan;1,5 \x80\r\nZürich;Feb;1.200,25\r\nMálaga;Jan;oops\r\n', 'latin1'),
    ),
  );
  await chart.show('src="rain" x="Month" y="city" value="rain" palette="red, blue"');
  expect([await chart.labels('x-axis'), await chart.labels('y-axis')]).toEqual([
    ['Jan', 'Feb'],
    ['Zürich', 'Málaga'],
  ]);
  expect(await chart.colorsAt(['Jan', 'Zürich'], ['Feb', 'Zürich'], ['Jan', 'Málaga'])).toEqual([RED, BLUE, WHITE]);
  expect(await chart.cellAt(await chart.toClient('Feb', 'Zürich'))).toEqual({
    col: 1,
    row: 0,
    x: 'Feb',
    y: 'Zürich',
    value: 1200.25,
    count: 1,
  });
  expect((await chart.boxes('.title')).map(({ text }) => text)).toEqual(['', 'month', 'city', 'rain']);
  expect(await chart.get('warnings')).toEqual([expect.stringContaining('"oops" on line 4')]);
});

test('a reader is fetched only when its format turns up', async ({ chart, page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await chart.serve('array', npy('<f4', [1, 2], Float32Array.of(0, 1).buffer));
  await chart.show('src="volcano.json" palette="red, blue"');
  expect(scripts.join()).not.toMatch(/npy|ascii-grid|tables/);
  await chart.set({ src: 'array' });
  expect(scripts.join()).toMatch(/npy/);
  expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5])).toEqual([RED, BLUE]);
});

test('other fields and bins need no second fetch, and zooming changes no bin', async ({ chart, page }) => {
  let fetches = 0;
  page.on('request', (request) => (fetches += request.url().endsWith('.csv')));
  await chart.show(
    'src="seattle-weather-hourly-normals.csv" x="date" x-bins="day" y="date" y-bins="hour-of-day" value="temperature"',
  );
  const size = () => chart.run(() => [el.grid.width, el.grid.height]);
  expect(await size()).toEqual([365, 24]);
  await chart.set({ xBins: 'month', value: 'wind' });
  await chart.set({ view: { x: ['2010-03-01', '2010-05-01'], y: [0, 12] } });
  expect([await size(), fetches]).toEqual([[12, 24], 1]);
});

test('a large file reports progress and shows a bar, then the picture', async ({ chart }) => {
  await chart.show('');
  const progress = await chart.record('heat-map-progress');
  const sawBar = await chart.run(async () => {
    let seen = false;
    el.addEventListener('heat-map-progress', () => (seen ||= el.shadowRoot.querySelector('progress')?.offsetWidth > 0));
    el.data = new File(
      [
        'x,y,value\n',
        ...Array(40).fill(
          Array.from({ length: 50_000 }, (_, row) => `${row % 250},${Math.floor(row / 250)},${row}\n`).join(''),
        ),
      ],
      'big.csv',
    );
    await el.updateComplete;
    return seen;
  });
  const fractions = (await progress()).filter(({ phase }) => phase === 'parse').map(({ fraction }) => fraction);
  expect([sawBar, fractions, await chart.boxes('progress')]).toEqual([true, fractions.toSorted((a, b) => a - b), []]);
  expect(await chart.run(() => el.grid.get(249, 199))).toBe(49_999);
});

test('an error names the file, and goes when the attribute settles it', async ({ chart }) => {
  await chart.serve('dates.csv', 'date,site\n01/02/2024,a\n03/04/2024,b');
  await chart.show('src="dates.csv"');
  expect(await chart.error()).toEqual({
    code: 'ambiguous',
    message: expect.stringMatching(/^dates\.csv: .*date-format/),
  });
  await chart.set({ dateFormat: 'dmy' });
  expect([await chart.error(), await chart.run(() => el.grid.x.centers[0])]).toEqual([null, Date.UTC(2024, 1, 1)]);
});

test('layout attributes redraw a table with no second fetch, and describe() follows them', async ({ chart, page }) => {
  let fetches = 0;
  page.on('request', (request) => (fetches += request.url().endsWith('.csv')));
  await chart.serve('years.csv', 'Means\nYear,Jan,Feb,Annual\n2019,0,1,50\n2021,1,0,60\n2022,0,1,70');
  await chart.show('src="years.csv" palette="red, blue"');
  expect(await chart.get('warnings')).toEqual([expect.stringContaining('value-columns="Jan..Feb"')]);
  await chart.run(() => {
    el.setAttribute('value-columns', 'Jan..Feb');
    el.setAttribute('show-gaps', '');
  });
  await chart.set({});
  expect(await chart.colorsAt(['Jan', 2019], ['Feb', 2019], ['Jan', 2020], ['Jan', 2021])).toEqual([
    RED,
    BLUE,
    WHITE,
    BLUE,
  ]);
  expect(await chart.run(() => el.describe())).toMatchObject({
    format: 'csv',
    layout: 'matrix',
    skipRows: 1,
    headerRows: 1,
    labelColumns: 1,
  });
  await chart.set({ skipRows: 2 });
  expect((await chart.error()).message).toMatch(/value-columns="Jan" is not a field/);
  expect(await chart.run(() => el.describe())).toMatchObject({ skipRows: 2, headerRows: 0 });
  expect(fetches).toBe(1);
});

test('an address that ends in .xyz is read as records', async ({ chart }) => {
  await chart.serve('hill.xyz', '1 10 0\n2 10 1\n1 20 1\n2 20 0');
  await chart.show('src="hill.xyz" palette="red, blue"');
  expect([await chart.colorsAt([1, 10], [2, 10]), await chart.get('warnings')]).toEqual([[RED, BLUE], []]);
});
