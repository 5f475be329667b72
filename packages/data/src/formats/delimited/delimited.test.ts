import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { read } from '../../../test/read.js';

const FIELDS = { x: 'month', y: 'city', value: 'rain' };
const RAIN = {
  x: ['Jan', 'Feb'],
  y: ['Zürich', 'Málaga'],
  rows: [
    [1.5, 1200.25],
    [-3, null],
  ],
  warnings: [],
};
const CLEAN = 'city,month,rain\nZürich,Jan,1.5\nZürich,Feb,1200.25\nMálaga,Jan,-3\nMálaga,Feb,\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['clean', CLEAN, FIELDS],
  ['gzipped', gzipSync(CLEAN), FIELDS],
  [
    'by German Excel',
    Buffer.from(
      'city;month;rain\r\nZürich;Jan;1,5\r\nZürich;Feb;1.200,25\r\nMálaga;Jan;-3\r\nMálaga;Feb;\r\n;;\r\n',
      'latin1',
    ),
    FIELDS,
  ],
  [
    'as Unicode text',
    utf16(
      '\ufeffcity\tmonth\train\r\nZürich\tJan\t1.5\r\nZürich\tFeb\t"1,200.25"\r\nMálaga\tJan\t-3\r\nMálaga\tFeb\t#N/A\r\n',
    ),
    FIELDS,
  ],
  ['in big-endian UTF-16 with no mark', utf16(CLEAN).swap16(), FIELDS],
  [
    'with a title',
    '\ufeffRainfall by city,,\n,,\n City , MONTH ,Rain\nZürich,Jan, 1.5\n\nZürich,Feb,1.20025E+03\nMálaga,Jan,−3\nMálaga,Feb,NA\n',
    FIELDS,
  ],
  ['with notes', `# "made by hand\nRain, by city and month, in mm\nSource: gauge\n${CLEAN}# end`, FIELDS],
  ['with sep= and old Mac line ends', `sep=|\r${CLEAN.replaceAll(',', '|').replaceAll('\n', '\r')}`, FIELDS],
  ['with empty columns at the end', CLEAN.replaceAll('\n', ',,\n'), FIELDS],
  ['with decomposed accents', CLEAN.normalize('NFD'), FIELDS],
  ['with a marker', CLEAN.replace(/,\n$/, ',-9999\n'), { ...FIELDS, missing: '-9999' }],
  ['as a pivot table', ',Jan,Feb\nZürich,1.5,1200.25\nMálaga,-3,\n', {}],
  ['as a pivot table with a corner and a title', 'Rain\n\ncity,Jan,Feb\nZürich,1.5,1200.25\nMálaga,-3,\n', {}],
  ['by R', '"Jan" "Feb"\n"Zürich" 1.5 1200.25\n"Málaga" -3 NA\n', {}],
  [
    'aligned',
    'month   city       rain\nJan     Zürich      1.5\nFeb     Zürich  1200.25\nJan     Málaga       -3\nFeb     Málaga        -\n',
    {},
  ],
])('the rain table %s', async (_, source, options) => {
  expect(await read(source, options)).toEqual(RAIN);
});

test('a quoted field keeps delimiters, quotes and line breaks, and lines are still counted', async () => {
  const { x, warnings } = await read('a,b,v\n"one, ""two""\nthree",p,1\n5" nail,p,oops\n', {
    x: 'a',
    y: 'b',
    value: 'v',
  });
  expect([x, warnings]).toEqual([['one, "two"\nthree', '5" nail'], [expect.stringMatching(/"oops" on line 4/)]]);
});

test('Windows-1252 has the euro sign', async () => {
  expect((await read(Buffer.from('5,5 \x80;6 \x80', 'latin1'))).rows).toEqual([[5.5, 6]]);
});

test('another code page is doubted, and can be named', async () => {
  const bytes = Buffer.from(',a\n\xcc\xee\xf1\xea\xe2\xe0,1', 'latin1');
  expect((await read(bytes)).warnings).toEqual([expect.stringContaining('set encoding')]);
  expect(await read(bytes, { encoding: 'windows-1251' })).toMatchObject({ y: ['Москва'], warnings: [] });
});

test.each([
  ['12.5%', 0.125],
  ['$1,234.50', 1234.5],
  ['(1,234.50)', -1234.5],
  ['-$5', -5],
  ['1 234,5 €', 1234.5],
  ["1'234.5", 1234.5],
  ['12,34,567.8', 1234567.8],
  ['5-', -5],
  ['1.5D-3', 0.0015],
  ['+.5', 0.5],
  ['0.12345678901234567', 0.12345678901234566],
  ['TRUE', 1],
  ['n/a', null],
  ['#DIV/0!', null],
  ['-inf', null],
])('%s is %s', async (text, value) => {
  expect(await read(`x\ty\tv\na\tb\t${text}\nc\tb\t7`, { x: 'x', y: 'y', value: 'v' })).toMatchObject({
    rows: [[value, 7]],
    warnings: [],
  });
});

test('each field has its own decimal mark, and borrows one only when in doubt', async () => {
  expect(await read('x;y;v\n47.123;a;1,5\n47.5;a;1.200', {})).toMatchObject({ x: [47.123, 47.5], rows: [[1.5, 1200]] });
  expect((await read('x;y;v\n0,5;a;1.200\n1,5;a;1.300')).rows).toEqual([[1200, 1300]]);
});

test.each([
  ['2024-02-13', '2024-02-13'],
  ['2024-02-13T14:30:15.5+02:00', '2024-02-13T12:30:15.500Z'],
  ['2024-02-13 14:30', '2024-02-13T14:30'],
  ['2024/2/13 4:05', '2024-02-13T04:05'],
  ['13/02/2024', '2024-02-13'],
  ['2/13/24 2:30 PM', '2024-02-13T14:30'],
  ['03.02.2024', '2024-02-03'],
  ['13-Feb-24', '2024-02-13'],
  ['February 13th, 2024 12:05 am', '2024-02-13T00:05'],
  ['Tue, 13 Feb 2024 14:30:00 GMT', '2024-02-13T14:30'],
  ['Tue Feb 13 14:30:00 EST 2024', '2024-02-13T19:30'],
  ['Feb 2024', '2024-02-01'],
  ['2024-02', '2024-02-01'],
  ['20240213T143000Z', '2024-02-13T14:30'],
])('%s is %s', async (text, time) => {
  expect((await read(`t|y|v\n${text}|a|1`, { x: 't', y: 'y' })).x).toEqual([time]);
});

describe('what cannot be settled is refused', () => {
  const DATES = 'date,site,level\n01/02/2024,a,1\n03/04/2024,a,2\n05/06/2024,b,3\n';
  test.each([
    [DATES, { x: 'date', y: 'site', value: 'level' }, 'ambiguous', /"01\/02\/2024" on line 2.*date-format/],
    ['d,s\n13/01/2024,a\n01/13/2024,a', { x: 'd', y: 's' }, 'ambiguous', /line 2 has the day first.*line 3/],
    ['1,200\t3,400\n5,600\t7,800', {}, 'ambiguous', /may be 1200 or 1.2.*decimal/],
    ['1,2,3\n4,5\n7,8,9\n', {}, 'parse', /line 2/],
    ['1,2\n4,5,6\n7,8,9\n', {}, 'parse', /[Ll]ine 1/],
    ['1,2,3\n4,5,6,7\n7,8,9\n', {}, 'parse', /line 2/],
    ['a,b\n1,"2\n3,4\n', {}, 'parse', /quote.*line 2/],
    [CLEAN, { ...FIELDS, value: 'rian' }, 'field', /value="rian".*"city", "month", "rain"/],
    [CLEAN, { ...FIELDS, value: 'city', valueType: 'number' }, 'field', /"city" holds no numbers/],
    ['a,b,c,d\n1,2,3,4\n5,7,7,8', {}, 'ambiguous', /x, y and value/],
    ['a,A,v\n1,2,3', { x: ' a', y: 'v' }, 'ambiguous', /2 fields/],
    ['', {}, 'parse', /empty/],
  ])('%j', async (source, options, code, message) => {
    await expect(read(source, options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test.each([
    ['dmy', '2024-02-01'],
    ['MM/DD/YYYY', '2024-01-02'],
    ['%d/%m/%Y', '2024-02-01'],
  ])('until date-format is %s', async (dateFormat, first) => {
    expect((await read(DATES, { x: 'date', y: 'site', dateFormat })).x[0]).toBe(first);
  });
});

test('strays and ragged records are counted, with their lines', async () => {
  const { rows, warnings } = await read('x,y,v\na,p,1\nb,p,?!\nc,p\nd,p,4,5\n,p,6\ne,p,7', {
    x: 'x',
    y: 'y',
    value: 'v',
  });
  expect(rows).toEqual([[1, null, null, 7]]);
  expect(warnings).toEqual(
    [
      /^1 entry.*"\?!" on line 3/,
      /^1 row was skipped.*line 5 has 4/,
      /^1 row has fewer.*line 4/,
      /^1 row was skipped.*line 6/,
    ].map((text) => expect.stringMatching(text)),
  );
});

test.each([
  ['years for headings', 'city,2019,2020\na,1,2\nb,3,4', [2019, 2020], ['a', 'b']],
  ['numbers all round', ',10,20\n1,5,6\n2,7,8', [10, 20], [1, 2]],
  ['dates for headings', 'site,2024-01-01,2024-01-02\na,1,2', ['2024-01-01', '2024-01-02'], ['a']],
  ['only row names', 'a,9,2\nb,3,4', [0.5, 1.5], ['a', 'b']],
  ['a missing first cell', ',2,1\n4,5,6\n3,8,9\n7,1,1', [0.5, 1.5, 2.5], [0.5, 1.5, 2.5, 3.5]],
  ["pandas' row numbers", ',a,b,c\n0,1,5,9\n1,2,5,8\n2,1,6,7\n3,2,6,9', [1, 2], [5, 6]],
  ['the value first', 'n,kind,place\n1,a,p\n2,b,p', ['a', 'b'], ['p']],
])('recognises %s', async (_, source, x, y) => {
  expect(await read(source)).toMatchObject({ x, y, warnings: [] });
});

test('rows and quoted line breaks that straddle the pieces of a large file are whole', async () => {
  const lines = Array.from({ length: 150_000 }, (_, row) => `"é\r\n${row % 3}",${row % 2},1`);
  const { rows, warnings } = await read(utf16(`x,y,v\r\n${lines.join('\r\n')}\r\nz,0,oops`), {
    x: 'x',
    y: 'y',
    value: 'v',
    aggregate: 'sum',
  });
  expect([rows, warnings]).toEqual([
    [
      [25_000, 25_000, 25_000, null],
      [25_000, 25_000, 25_000, null],
    ],
    [expect.stringContaining('line 300002')],
  ]);
});

test('a random grid comes back from every dialect and layout', async () => {
  const cell = fc.option(
    fc.integer({ min: -1e8, max: 1e8 }).map((cents) => cents / 100),
    { freq: 8 },
  );
  const size = fc.integer({ min: 2, max: 6 });
  const anyRows = fc
    .tuple(size, size)
    .chain(([width, height]) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: height, maxLength: height }),
    );
  const dialect = fc.record({
    layout: fc.constantFrom('matrix', 'pivot', 'records'),
    delimiter: fc.constantFrom(',', ';', '\t', '|', '   '),
    locale: fc.constantFrom('en', 'de', 'fr', 'de-CH'),
    grouped: fc.boolean(),
    quoted: fc.boolean(),
    ending: fc.constantFrom('\n', '\r\n', '\r'),
    title: fc.constantFrom('', 'Readings', '# a note, with commas; and more'),
    encode: fc.constantFrom(
      (text) => text,
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => utf16(`\ufeff${text}`),
      (text) => gzipSync(text),
    ),
  });
  await fc.assert(
    fc.asyncProperty(
      anyRows,
      dialect,
      async (rows, { layout, delimiter, locale, grouped, quoted, ending, title, encode }) => {
        const number = (value) =>
          value?.toLocaleString(locale, { useGrouping: grouped, minimumFractionDigits: 2 }) ?? 'NA';
        const [x, y] = [rows[0].map((_, col) => `çol${col}`), rows.map((_, row) => `röw${row}`)];
        const table = {
          matrix: rows.map((row) => row.map(number)),
          pivot: [['name', ...x], ...rows.map((row, at) => [y[at], ...row.map(number)])],
          records: [
            ['x', 'y', 'value'],
            ...rows.flatMap((row, at) => row.map((value, col) => [x[col], y[at], number(value)])),
          ],
        }[layout];
        const lines = table.map((fields) =>
          fields.map((field) => (quoted || field.includes(delimiter) ? `"${field}"` : field)).join(delimiter),
        );
        expect(await read(encode([title, ...lines].join(ending)))).toMatchObject({
          rows,
          warnings: [],
          ...(layout !== 'matrix' && { x, y }),
        });
      },
    ),
    { numRuns: 600 },
  );
});

test.each([
  [
    'a total row',
    'city,Jan,Feb\na,1,2\nb,3,4\nTotal,4,6',
    [
      [1, 2],
      [3, 4],
    ],
    /"Total" on line 4 is left out/,
  ],
  [
    'headings that may be cells',
    ',2,3\n4,50,6\n7,-8,9',
    [
      [50, 6],
      [-8, 9],
    ],
    /write NaN in the corner/,
  ],
  [
    'a stray in the corner',
    'about 1.5,2,3\n4,5,6\n7,8,9',
    [
      [null, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
    /"about 1.5" on line 1/,
  ],
  [
    'an empty row in a matrix',
    '1,2\n,\n3,4',
    [
      [1, 2],
      [3, 4],
    ],
    /empty row.*line 2/,
  ],
])('%s is reported', async (_, source, rows, warning) => {
  expect(await read(source)).toMatchObject({ rows, warnings: [expect.stringMatching(warning)] });
});

test('a header under a row of groups, wide digits, NUL padding and spreadsheet day numbers are read', async () => {
  const source = Buffer.from('Details,,Values\nday,city,rain\n45296,a\0,１．５\n45297,a,2');
  expect(await read(source, { x: 'day', xType: 'time', y: 'city', value: 'rain' })).toEqual({
    x: ['2024-01-05', '2024-01-06'],
    y: ['a'],
    rows: [[1.5, 2]],
    warnings: [],
  });
});

const BODY = '\nNorth,10,20,30\nSouth,40,50,60';
const CELLS = [
  [10, 20, 30],
  [40, 50, 60],
];

test.each([
  'Shop,1,2,3',
  ',Year,,\nShop,2022,2023,2024',
  'Row Labels,101,205,207',
  'Shop,2024,2022,2023',
  'Shop,1,2,3+',
  'Shop,2023,2024,2025 YTD',
  'Shop\\Code,101,205,103',
  ',101,205,103',
])('%s heads a pivot table', async (header) => {
  expect(await read(header + BODY)).toMatchObject({ y: ['North', 'South'], rows: CELLS, warnings: [] });
});

test('a first row that may be headings is read as values, with a warning unless the layout is given', async () => {
  const rows = [[101, 205, 103], ...CELLS];
  expect(await read(`Shop,101,205,103${BODY}`)).toMatchObject({
    rows,
    warnings: [expect.stringMatching(/"Shop" on line 1 is read as values/)],
  });
  expect(await read(`Shop,101,205,103${BODY}`, { layout: 'matrix' })).toMatchObject({ rows, warnings: [] });
});

test.each([
  ['under years', 'Shop,2022,2023,Total\nN,1,2,3\nS,3,4,7', ['column "Total"']],
  [
    'above a padded note',
    'Shop,a,b,Total\nN,1,2,3\nS,3,4,7\nTotal,4,6,10\n,,,\nFrom the ERP,,,',
    ['"From the ERP" on line 6', 'row "Total"', 'column "Total"'],
  ],
  [
    'as Excel writes them',
    'Sum of Sales,Column Labels,,\nRow Labels,7,31,Grand Total\nN,1,2,3\nS,3,4,7\nGrand Total,4,6,10',
    ['row "Grand Total"', 'column "Grand Total"'],
  ],
  ['as pandas writes them', 'Shop,a,b,All\nN,1,2,3\nS,3,4,7\nAll,4,6,10', ['row "All"', 'column "All"']],
  ['or a note alone', 'Shop,a,b\nN,1,2\nS,3,4\nSource: ERP,,', ['"Source: ERP" on line 4']],
])('totals are left out %s', async (_, source, warnings) => {
  expect(await read(source)).toMatchObject({
    rows: [
      [1, 2],
      [3, 4],
    ],
    warnings: warnings.map((text) => expect.stringContaining(text)),
  });
});

test('an empty last row stays, and a total that is not last is pointed out', async () => {
  expect(await read('Shop,a,b\nTotal,1,2\nN,1,2\nWest,,')).toMatchObject({
    y: ['Total', 'N', 'West'],
    warnings: [expect.stringMatching(/row "Total" is drawn/)],
  });
});

test('categories take an order of their own, and a name among numbers suggests categories', async () => {
  const source = 'risk,size,n\nHigh,1,1\nLow,2,2\nOdd,3,3\nMedium,4+,4';
  const fields = { x: 'risk', y: 'size', value: 'n' };
  expect(await read(source, { ...fields, xOrder: 'Low, Medium, High', yType: 'category' })).toMatchObject({
    x: ['Low', 'Medium', 'High', 'Odd'],
    warnings: ['x-order does not list "Odd", so it comes last.'],
  });
  expect((await read(source, { ...fields, xLabels: 'a b' })).warnings).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^x-labels is ignored/),
      expect.stringContaining('set y-type="category"'),
    ]),
  );
});

test('Shift JIS is pointed out, and read once it is named', async () => {
  const source = Buffer.from('name,a,b\n\x83\x43\x83\x6b,1,2\nx,3,4', 'latin1');
  expect((await read(source)).warnings).toEqual([expect.stringContaining('set encoding')]);
  expect(await read(source, { encoding: 'shift_jis' })).toMatchObject({ y: ['イヌ', 'x'], warnings: [] });
});
