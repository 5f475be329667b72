import { colorize, Grid, toCsv } from '@heat-map/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, read, readGrid } from '../../test/read.js';
import { describe } from './describe.ts';

/** The cells by name. */
async function named(source, options) {
  const { grid, rows, x, y, warnings } = await read(source, { compile, ...options });
  return {
    x,
    y,
    cells: rows.map((row) => row.map((index) => grid.categories?.[index] ?? null)),
    categories: grid.categories,
    warnings,
  };
}

const CELLS = [
  ['ok', 'warn', 'ok'],
  ['failed', null, 'ok'],
];
const DAYS = ['Mon', 'Tue', 'Wed'];
const HOSTS = ['api', 'db'];
const WIDE = 'host,Mon,Tue,Wed\napi,ok,warn,ok\ndb,failed,,ok';
const RECORDS = HOSTS.flatMap((host, row) => DAYS.map((day, col) => ({ day, host, status: CELLS[row][col] })));

test.each([
  ['a wide table', WIDE],
  ['one under a title', `Status this week,,,\n\n${WIDE}`],
  ["R's, with no corner", '"Mon" "Tue" "Wed"\n"api" "ok" "warn" "ok"\n"db" "failed" "" "ok"'],
  ['rows with headings', [['', ...DAYS], ...CELLS.map((row, at) => [HOSTS[at], ...row])]],
  [
    'wide records',
    HOSTS.map((host, row) => ({ host, ...Object.fromEntries(DAYS.map((day, col) => [day, CELLS[row][col]])) })),
  ],
  ['records', RECORDS],
  ['z', { z: CELLS, x: DAYS, y: HOSTS }],
  ['flat names', { width: 3, height: 2, values: CELLS.flat(), x: DAYS, y: HOSTS }],
  [
    'indices',
    { width: 3, height: 2, values: [0, 1, 0, 2, null, 0], categories: ['ok', 'warn', 'failed'], x: DAYS, y: HOSTS },
  ],
])('a status board is read from %s with no attribute', async (_, source) => {
  expect(await named(source)).toEqual({
    x: DAYS,
    y: HOSTS,
    cells: CELLS,
    categories: ['ok', 'warn', 'failed'],
    warnings: [],
  });
});

test.each([
  ['bare rows', CELLS, [0.5, 1.5, 2.5], [0.5, 1.5]],
  ['a bare file', 'ok,warn,ok\nfailed,,ok', [0.5, 1.5, 2.5], [0.5, 1.5]],
  ['numbers as headings and labels', 'year,1,2,3\n2020,ok,warn,ok\n2021,failed,,ok', [1, 2, 3], [2020, 2021]],
  [
    'dates as headings',
    'host,2024-01-01,2024-01-02,2024-01-03\napi,ok,warn,ok\ndb,failed,,ok',
    ['2024-01-01', '2024-01-02', '2024-01-03'],
    HOSTS,
  ],
  [
    'records by hour',
    'hour,host,status\n1,api,ok\n2,api,warn\n3,api,ok\n1,db,failed\n2,db,\n3,db,ok',
    [1, 2, 3],
    HOSTS,
  ],
])('and from %s', async (_, source, x, y) => {
  expect(await named(source)).toMatchObject({ x, y, cells: CELLS, warnings: [] });
});

test('numbers with stray words stay numbers, and pairs of names are still counted', async () => {
  expect(await read('id,a,b,c\nx,1,error,3\ny,4,5,6')).toMatchObject({
    rows: [
      [1, null, 3],
      [4, 5, 6],
    ],
  });
  const sparse = await read('x,y,v\n1,a,ND\n2,a,ND\n3,a,0.4\n1,b,ND\n2,b,ND\n3,b,0.7', { x: 'x', y: 'y', value: 'v' });
  expect([sparse.grid.categories, sparse.rows[0]]).toEqual([undefined, [null, null, 0.4]]);
  expect((await read('actual,predicted\ncat,dog\ndog,dog\ncat,cat\ncat,cat')).rows).toEqual([
    [2, null],
    [1, 1],
  ]);
  await expect(readGrid({ z: [[1, 2, 'three']] })).rejects.toThrow(/"three", which is not a number/);
  await expect(readGrid(RECORDS, { x: 'day', y: 'host', value: 'status', aggregate: 'mean' })).rejects.toThrow(
    /holds no numbers/,
  );
});

test('readings among ND stay numbers', async () => {
  expect(await read('Site,Pb,Cd,Hg\nA,ND,0.1,0.5\nB,<0.1,0.2,0.4\nC,7.5,0.3,0.7\nD,ND,0.3,0.2')).toMatchObject({
    x: ['Pb', 'Cd', 'Hg'],
    warnings: [expect.stringContaining('3 entries')],
  });
  expect((await read('Site,Pb,Cd,Hg\nA,ND,ND,0.5\nB,ND,ND,ND\nC,1.2,ND,ND')).rows.flat().filter(Boolean)).toEqual([
    0.5, 1.2,
  ]);
});

test('names that look like numbers stay as they are written, but for the point that pandas adds to codes', async () => {
  const options = { valueType: 'category' };
  expect((await named('Host,web,db\nh1,3.10,010\nh2,none,3.1\nh3,3.1,10', options)).categories).toEqual([
    '3.10',
    '010',
    'none',
    '3.1',
    '10',
  ]);
  expect((await named('11.0,41.0\n-9999.0,11.0', { ...options, missing: -9999 })).cells).toEqual([
    ['11', '41'],
    [null, '11'],
  ]);
  expect((await named('0,41\n82,0', { ...options, filter: '=value > 0' })).cells).toEqual([
    [null, '41'],
    ['82', null],
  ]);
});

test.each([
  ['Likelihood,Minor,Moderate,Major', ['Rare', 'Possible', 'Likely']],
  ['Likelihood,Low,Moderate,High', ['Low', 'Moderate', 'High']],
  [',Low,Moderate,High', ['Low', 'Moderate', 'High']],
])('a risk matrix headed %s keeps its headings, though they are among its cells', async (headings, y) => {
  const cells = [
    ['Low', 'Low', 'Moderate'],
    ['Low', 'Moderate', 'High'],
    ['Moderate', 'High', 'High'],
  ];
  const text = [headings, ...cells.map((row, at) => [y[at], ...row].join())].join('\n');
  expect(await named(text)).toMatchObject({ x: headings.split(',').slice(1), y, cells });
});

test.each([
  ['a total', `${WIDE}\nTotal,2,1,2`, 1],
  ['a note', `${WIDE}\n\nSource: ops`, 1],
  ['a second row of headings', `,Week 1,Week 1,Week 1\n${WIDE}`, 0],
  ['a second column of labels', 'host,team,Mon,Tue,Wed\napi,red,ok,warn,ok\ndb,red,failed,,ok', 0],
])('%s is not taken for cells', async (_, text, count) => {
  const { warnings, ...board } = await named(text);
  expect([board, warnings.length]).toMatchObject([{ x: DAYS, y: HOSTS, cells: CELLS }, count]);
});

test('a formula puts no gap into a category, unless it asks about gaps', async () => {
  expect((await named([[1, null]], { value: '=IF(value > 2, "high", "low")' })).cells).toEqual([['low', null]]);
  expect((await named([[1, null]], { value: '=IF(ISBLANK(value), "gap", "low")' })).cells).toEqual([['low', 'gap']]);
});

test('a last column of remarks is left out, with a warning', async () => {
  expect(await named('host,Mon,Tue,Wed,Note\napi,ok,warn,ok,slow disk\ndb,failed,,ok,restarted')).toMatchObject({
    cells: CELLS,
    warnings: [expect.stringContaining('value-columns="Mon..Wed"')],
  });
});

test('"none" is a category, and missing names others that are not', async () => {
  expect((await named({ z: [['none', 'low', 'NaN', '?']] }, { missing: '?' })).cells).toEqual([
    ['none', 'low', null, null],
  ]);
  expect((await named(WIDE, { missing: 'warn' })).categories).toEqual(['ok', 'failed']);
});

test('value-order sorts, lists what the data lacks, and warns of what it leaves out', async () => {
  expect((await named(WIDE, { valueOrder: 'label' })).categories).toEqual(['failed', 'ok', 'warn']);
  expect(await named(RECORDS, { valueOrder: 'unknown, failed, ok' })).toMatchObject({
    cells: CELLS,
    categories: ['unknown', 'failed', 'ok', 'warn'],
    warnings: ['value-order does not list "warn", so it comes last.'],
  });
});

test('codes become categories, and the array that holds them is left alone', async () => {
  const values = Float32Array.of(82, 11, -9999, 0.1, NaN, 11);
  const options = { valueType: 'category', valueOrder: 'label', missing: -9999 };
  expect(await named({ width: 6, height: 1, values }, options)).toMatchObject({
    cells: [['82', '11', null, '0.1', null, '11']],
  });
  expect(values[0]).toBe(82);
});

test('a large raster of codes takes a byte a cell, unless some are missing', async () => {
  const values = new Int16Array(1100 * 1000).map((_, cell) => 10 * (cell % 3));
  const source = { width: 1100, height: 1000, values };
  const whole = await readGrid(source, { valueType: 'category' });
  expect([whole.values.byteLength, whole.categories, whole.get(2, 0)]).toEqual([1_100_000, ['0', '10', '20'], 2]);
  values[500_000] = -1;
  const holed = await readGrid(source, { valueType: 'category', missing: -1 });
  expect([holed.values[500_000], holed.values[499_999], holed.values[500_001]]).toEqual([
    NaN,
    499_999 % 3,
    500_001 % 3,
  ]);
});

test.each([
  [undefined, 'warn'],
  ['first', 'ok'],
  ['last', 'warn'],
  ['max', 'failed'],
  ['min', 'ok'],
])('with aggregate=%s, a cell of several records is %s', async (aggregate, cell) => {
  const records = ['ok', 'warn', 'failed', 'warn'].map((value) => ({ x: 'a', y: 'b', value }));
  const options = { x: 'x', y: 'y', value: 'value', valueOrder: 'ok warn failed', aggregate };
  expect((await named(records, options)).cells).toEqual([[cell]]);
});

test('the mode of numbers is the lowest of the commonest, as in SciPy', async () => {
  const records = [9, 9, 3, 3, 1].map((value) => ({ x: 'a', y: 'b', value }));
  expect((await read(records, { x: 'x', y: 'y', value: 'value', aggregate: 'mode' })).rows).toEqual([[3]]);
});

test('formulas see names, and may give them', async () => {
  expect((await read(WIDE, { compile, value: '=value = "ok"' })).rows[0]).toEqual([1, 0, 1]);
  expect(await named(WIDE, { filter: '=value <> "ok"' })).toMatchObject({
    cells: [
      [null, 'warn', null],
      ['failed', null, null],
    ],
    categories: ['ok', 'warn', 'failed'],
  });
  expect((await named([[1, 9]], { value: '=IF(value > 5, "high", "low")' })).cells).toEqual([['low', 'high']]);
  expect((await named(RECORDS, { x: 'day', y: 'host', value: '=UPPER(status)' })).cells[0]).toEqual([
    'OK',
    'WARN',
    'OK',
  ]);
});

test('blur and interpolation warn, and invent no category', async () => {
  expect(await named(WIDE, { blurSigma: 2 })).toMatchObject({
    cells: CELLS,
    warnings: [expect.stringMatching(/does not apply/)],
  });
  const points = [
    [0, 0, 'a'],
    [9, 1, 'b'],
    [4, 7, 'c'],
  ].map(([x, y, value]) => ({ x, y, value }));
  const { rows, warnings } = await read(points, { x: 'x', y: 'y', value: 'value', gridding: 'linear' });
  expect([new Set(rows.flat()), warnings.length]).toEqual([new Set([null, 0, 1, 2]), 1]);
});

test('more than 256 categories are refused', async () => {
  const names = Array.from({ length: 257 }, (_, index) => `kind ${index}`);
  await expect(readGrid({ z: [names] })).rejects.toMatchObject({
    code: 'limit',
    message: expect.stringContaining('256'),
  });
  await expect(readGrid([names.map((_, code) => code)], { valueType: 'category' })).rejects.toMatchObject({
    code: 'limit',
  });
});

test('describe() calls the cells text', async () => {
  expect(await describe(WIDE)).toMatchObject({
    layout: 'matrix',
    headerRows: 1,
    labelColumns: 1,
    fields: Array(4).fill({ type: 'text' }),
  });
});

test('a Grid takes categories by name, and refuses others', () => {
  const grid = new Grid(2, 1, { categories: ['ok', 'failed'] });
  grid.set(1, 0, 'ok');
  grid.pushColumn(['failed']);
  expect([grid.get(0, 0), grid.get(1, 0)]).toEqual([0, 1]);
  for (const other of ['warn', 2, 0.5]) expect(() => grid.set(0, 0, other)).toThrow(/not among/);
});

test('every category has a colour of its own, whatever the palette', () => {
  const colorsOf = (count, palette) => {
    const categories = Array.from({ length: count }, (_, index) => `c${index}`);
    const grid = new Grid(count, 1, { values: categories.map((_, index) => index), categories });
    return [...new Uint32Array(colorize(grid, { palette }).data.buffer)];
  };
  for (const [count, palette] of [[256], [12, 'set2'], [7, 'magma'], [3, 'red, blue'], [4, 'c2 #4e79a7']])
    expect(new Set(colorsOf(count, palette)).size).toBe(count);
  expect(colorsOf(2, 'C1 rgb(0 0 255), c0 red')).toEqual([0xff0000ff, 0xffff0000]);
});

test('an export of any categories reads back the same', async () => {
  const name = fc.oneof(
    fc.constantFrom('=1+1', "'-", 'NaN', '12', 'a;b', '"', 'x\ny', 'Total', 'none', '50%'),
    fc.string({ minLength: 1 }),
  );
  const names = fc.uniqueArray(name.map((each) => each.trim()).filter(Boolean), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      names,
      fc.array(fc.nat(6), { minLength: 6, maxLength: 6 }),
      fc.boolean(),
      async (categories, picks, isBare) => {
        const values = picks.map((pick) => (pick < categories.length ? pick : NaN));
        const csv = toCsv(new Grid(3, 2, { values, categories, ...(!isBare && { x: DAYS, y: [2020, 2021] }) }));
        const back = await readGrid(csv);
        expect([csv.slice(0, 12), back.categories, [...back.values]]).toEqual(['# heat-map 2', categories, values]);
        expect(csv).not.toMatch(/(^|,)"?[=+@]/m);
      },
    ),
  );
});
