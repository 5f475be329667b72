import { describe as group, expect, test } from 'vitest';
import { npy, read } from '../../test/read.js';
import { adviceIn } from '../../test/tool-tables.js';
import { describe } from '../stages/describe.ts';

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
// prettier-ignore
const CELLS = [[1, 5, 3, 4], [8, 2, 7, 1]];
const BODY = '\nOslo,1,5,3,4\nRome,8,2,7,1';
const CITIES = ['Oslo', 'Rome'];

group('headings of several levels', () => {
  const QUARTERS = ['2020 / Q1', '2020 / Q2', '2021 / Q1', '2021 / Q2'];
  test.each([
    ['year,2020,2020,2021,2021\nquarter,Q1,Q2,Q1,Q2\ncity,,,,', QUARTERS],
    [',2020,,2021,\ncity,Q1,Q2,Q1,Q2', QUARTERS],
    [',2020,2020,2021,2021\n,1,2,1,2', ['2020 / 1', '2020 / 2', '2021 / 1', '2021 / 2']],
    [',rain,rain,rain,rain\n,a,a,b,b\n,w,x,y,z', ['a / w', 'a / x', 'b / y', 'b / z']],
    ['city,Jan,Feb,Mar,Apr\n,mm,mm,mm,mm', ['Jan', 'Feb', 'Mar', 'Apr']],
    ['city,2020,2021,2022,2023\nunit,t,t,kg,t', [2020, 2021, 2022, 2023]],
  ])('%j', async (headings, x) => {
    expect(await read(headings + BODY)).toEqual({ x, y: CITIES, rows: CELLS, warnings: [] });
  });

  test.each([
    [',2020,,2021,\n,Q1,Q2,Q1,Q2', [10, 20, 30, 40]],
    [',2020,,2021,\n,Q1,Q2,Q1,Q2', [5, 7, 5, 7]],
    [',2020,2020,2021,2021\ncity,Q1,Q2,Q1,Q2', [5, 7, 5, 7]],
    ['city,2020,,2021,\n,Q1,Q2,Q1,Q2', [2001, 2002, 2003, 2004]],
  ])('under %j, a first row of %j is data', async (headings, first) => {
    expect(await read(`${headings}\nBern,${first}${BODY}`)).toEqual({
      x: QUARTERS,
      y: ['Bern', ...CITIES],
      rows: [first, ...CELLS],
      warnings: [],
    });
  });

  test.each([
    'year,,2020,2020,2021,2021\nquarter,,Q1,Q2,Q1,Q2\nland,city,,,,',
    ',year,2020,,2021,\n,quarter,Q1,Q2,Q1,Q2\nland,city,,,,',
    ',,2020,2020,2021,2021\n,,Q1,Q2,Q1,Q2\nland,city,,,,',
  ])('the names of two label columns are no row of data: %j', async (headings) => {
    const text = `${headings}\nN,Oslo,1,5,3,4\nI,Rome,8,2,7,1`;
    expect(await read(text, { y: 'city' })).toEqual({ x: QUARTERS, y: CITIES, rows: CELLS, warnings: [] });
  });

  test("R's flat table, whose levels are named between the labels and the values", async () => {
    const text = [
      '                 "Age"      "Child"       "Adult"      ',
      '                 "Member"      "No" "Yes"    "No" "Yes"',
      '"Club"  "Side"                                         ',
      '"North" "Left"                    1     5     118    57',
      '        "Right"                   8     2       4   140',
      '"South" "Left"                    0    11     154    14',
      '        "Right"                   3    13      13    80',
    ].join('\n');
    const expected = {
      x: ['Child / No', 'Child / Yes', 'Adult / No', 'Adult / Yes'],
      y: ['North / Left', 'North / Right', 'South / Left', 'South / Right'],
    };
    for (const options of [
      { layout: 'matrix', labelColumns: 2 },
      { skipRows: 0, headerRows: 3, labelColumns: 2 },
    ]) {
      const grid = await read(text, options);
      expect(grid).toMatchObject(expected);
      expect(grid.rows[1]).toEqual([8, 2, 4, 140]);
    }
  });

  test('merged years stay in the names of quarters that differ anyway', async () => {
    const x = ['2020 / Q3', '2020 / Q4', '2021 / Q1', '2021 / Q2'];
    expect(await read(`,2020,,2021,\n,Q3,Q4,Q1,Q2${BODY}`)).toEqual({ x, y: CITIES, rows: CELLS, warnings: [] });
  });

  test('value-columns leaves the guess of the headings alone', async () => {
    const text = ',2020,,,2021,\n,Q1,Q2,Q3,Q1,Q2\nOslo,14,9,31,4,12\nRome,5,16,7,8,20';
    expect(await read(text, { valueColumns: 'Q3' })).toMatchObject({ y: CITIES, rows: [[31], [7]], warnings: [] });
  });

  test('a row of words under full headings is data until header-rows counts it', async () => {
    const text = `id,s1,s2,s3,s4\ngroup,ill,ill,well,well${BODY}`;
    expect(await read(text)).toMatchObject({ y: ['group', ...CITIES], warnings: matching(/header-rows/) });
    expect(await read(text, { headerRows: 2 })).toMatchObject({
      x: ['s1 / ill', 's2 / ill', 's3 / well', 's4 / well'],
      rows: CELLS,
    });
  });

  test('a field answers to one of its headings, or to all', async () => {
    const text = 'site,depth,temp\n,m,degC\na,1,5\na,2,6';
    for (const options of [{ value: 'temp' }, { value: 'temp / degC' }, { value: 'temp', headerRows: 2 }])
      expect(await read(text, { x: 'depth', y: 'site', ...options })).toMatchObject({ rows: [[5, 6]], warnings: [] });
  });
});

group('label columns', () => {
  const TEXT = 'region,city,code,2020,2021\nN,Oslo,o,1,5\nN,Bergen,b,8,2';
  test.each([
    ['the first whose entries differ', TEXT, {}, ['Oslo', 'Bergen']],
    ['the one that y names', TEXT, { y: 'code' }, ['o', 'b']],
    ['the same beside a stated count', TEXT, { y: 'code', labelColumns: 3 }, ['o', 'b']],
    ['all, if none differs', 'a,b,2020,2021\nN,x,1,2\nN,y,3,4\nS,x,5,6', {}, ['N / x', 'N / y', 'S / x']],
    ['groups named once', 'a,b,2020,2021\nN,x,1,2\n,y,3,4\nS,x,5,6\n,y,7,8', {}, ['N / x', 'N / y', 'S / x', 'S / y']],
    [
      'a blank that is no group',
      'state,land,2020,2021\n,Chad,1,2\nA,Peru,3,4\nB,Peru,5,6\n,Mali,7,8',
      {},
      ['Chad', 'A / Peru', 'B / Peru', 'Mali'],
    ],
    ["not pandas' row numbers", ',city,Jan,Feb\n0,Oslo,1,5\n1,Rome,8,2', {}, CITIES],
    ['codes with their zeros', 'fips,2020,2021\n01001,1,2\n06037,5,6', {}, ['01001', '06037']],
    ['by number, with no headings', 'N,Oslo,1,5\nN,Rome,8,2', { y: '2', labelColumns: 2, headerRows: 0 }, CITIES],
  ])('%s', async (_, text, options, y) => {
    expect(await read(text, options)).toMatchObject({ y, warnings: [] });
  });
});

group('value-columns', () => {
  const TEXT = 'Year,Jan,Feb,Mar,"First, second",Total\n2020,1,2,3,4,5\n2021,6,7,8,9,10';
  test.each([
    ['Jan..Mar', ['Jan', 'Feb', 'Mar']],
    ['mar .. jan', ['Mar', 'Feb', 'Jan']],
    ['Mar Jan', ['Mar', 'Jan']],
    ['Jan..Feb, Total', ['Jan', 'Feb', 'Total']],
    ['First, second', ['First, second']],
    [
      ['Feb', 'First, second'],
      ['Feb', 'First, second'],
    ],
  ])('%j', async (valueColumns, x) => {
    const places = { Jan: 1, Feb: 2, Mar: 3, 'First, second': 4, Total: 5 };
    const rows = [0, 5].map((offset) => x.map((name) => places[name] + offset));
    expect(await read(TEXT, { valueColumns })).toEqual({ x, y: [2020, 2021], rows, warnings: [] });
  });
});

group('what stands round a table', () => {
  test('a long preamble, with commas and numbers in it', async () => {
    const prose = Array.from({ length: 150 }, (_, line) => `Line ${line} of a long, wordy preamble, about the data.`);
    const text = `${prose.join('\n')}\ncity,a,b,c,d${BODY}`.replace(/^(city|Oslo|Rome).*/gm, (row) =>
      row.replaceAll(',', '\t'),
    );
    expect(await read(text)).toMatchObject({ rows: CELLS, warnings: [] });
    expect((await describe(text)).skipRows).toBe(150);
  });

  test('skip-rows counts empty lines and passes over anything, and messages keep their line numbers', async () => {
    const text = `"An open quote\n\n1;2;3\ncity,a,b,c,d${BODY}\nBern,1,2,3,oops`;
    expect(await read(text, { skipRows: '3' })).toMatchObject({
      y: [...CITIES, 'Bern'],
      warnings: matching(/"oops" on line 7/),
    });
  });

  test.each([
    ',,,,\nTemperature:,37,,,',
    '\nTemperature:,37',
    'End time:,14,,,',
    'Source: ONS,2024,,,',
    ',,,,\nTemperature,37,,,\nGain,50,,,',
  ])("an instrument's notes under the table: %j", async (notes) => {
    expect(await read(`city,a,b,c,d${BODY}\n${notes}`)).toMatchObject({
      y: CITIES,
      rows: CELLS,
      warnings: matching(/below the table/),
    });
  });

  test.each(['Bern,37,,,', '\nBern,37,2,5,', 'Bern:,37,2,5,1'])('a last row of data is no note: %j', async (last) => {
    expect((await read(`city,a,b,c,d${BODY}\n${last}`)).rows).toHaveLength(3);
  });

  test("an export's last row is no note, whatever its label", async () => {
    expect(await read('y\\x,a,b\nA,1,2\nB,3,4\nDrive D:,5,')).toMatchObject({
      y: ['A', 'B', 'Drive D:'],
      warnings: [],
    });
  });

  test('advice that confirms the columns leaves a total out', async () => {
    const { warnings } = await read('Site,A,B,Total,Note\nx,1,2,3,ok\ny,3,4,7,check\nz,5,6,11,ok', {
      layout: 'matrix',
    });
    expect(warnings).toContainEqual(expect.stringContaining('value-columns="A..B"'));
  });

  test('headings repeated for print, and short rows lined up with spaces', async () => {
    const text =
      '       Jan   Feb   Mar\n1950   1.5  -2.0   0.5\n1951         3.0   1.0\n1952   4.5\nMeans of three gauges';
    // prettier-ignore
    expect(await read(text)).toEqual({
      x: ['Jan', 'Feb', 'Mar'], y: [1950, 1951, 1952], rows: [[1.5, -2, 0.5], [null, 3, 1], [4.5, null, null]],
      warnings: matching(/line below.*line 5/, /2 rows have blanks/),
    });
    expect(await read(`city,a,b,c,d\nOslo,1,5,3,4\ncity,a,b,c,d\nRome,8,2,7,1`)).toMatchObject({
      rows: CELLS,
      warnings: matching(/line 3/),
    });
  });

  test('a triangle may stop its rows short, and a table may be Markdown', async () => {
    expect((await read('cohort,0,1,2\na,9,4,3\nb,9,5\nc,9')).rows[2]).toEqual([9, null, null]);
    expect(await read('| city | a | b |\n|:---|---:|---:|\n| Oslo | 1 | 2 |\n| Rome | 3 | 4 |')).toMatchObject({
      x: ['a', 'b'],
      y: CITIES,
      warnings: [],
    });
  });

  test('a comment is headings only if it reads as such, and numbered fields still work under it', async () => {
    expect((await read('# made by hand\n1 5 3\n8 2 7')).x).toEqual([0.5, 1.5, 2.5]);
    expect((await read('# a,b,c\n1,5,3\n8,2,7')).x).toEqual(['a', 'b', 'c']);
    expect((await read('# x y z\n1 1 5\n2 1 6', { x: '1', y: '2', value: '3' })).rows).toEqual([[5, 6]]);
  });
});

group('advice, once followed, gives the grid and ends the warning', () => {
  const YEARS = [1990, 1991, 1992].map((year, row) => `${year} ${[5, 8, 6][row]} ${[7, 2, 4][row]}`).join('\n');
  const LATTICE = 'year,month,rain,sun\n2020,1,5,9\n2020,2,7,9\n2021,1,8,8\n2021,2,2,7';
  // prettier-ignore
  test.each([
    ['values that rise', 'Lima,20,30,45\nOslo,5,7,3\nRome,8,2,9', /read as headings/, { y: ['Lima', ...CITIES] }],
    ['default headings', '0,1,2\n5.5,7,3\n8,2,9', /read as values/, { x: [0, 1, 2], rows: [[5.5, 7, 3], [8, 2, 9]] }],
    ['years down the side', YEARS, /first column/, { y: [1990, 1991, 1992], rows: [[5, 7], [8, 2], [6, 4]] }],
    ['x y z lines', '1 10 5\n2 10 7\n1 20 8\n2 20 2', /lattice/, { x: [1, 2], y: [10, 20], rows: [[5, 7], [8, 2]] }],
    ['x y z rows', [[1, 10, 5], [2, 10, 7], [1, 20, 8], [2, 20, 2]], /lattice/, { rows: [[5, 7], [8, 2]] }],
    ['two values on a lattice', LATTICE, /not clear/, { rows: [[5, 8], [7, 2]] }],
    ['columns with no labels', 'north,east,west\n5,7,3\n8,2,9\n6,4,1', /not clear/, { x: ['north', 'east', 'west'] }],
    ['text after the values', 'a,b,kind\n5,7,p\n8,2,p\n4,1,q\n1,3,q\n2,9,p', /not clear/, { x: ['a', 'b'] }],
    ['a summary', 'Year,Jan,Feb,Annual\n2020,5,7,12\n2021,8,2,10', /"Annual" is drawn/, { x: ['Jan', 'Feb'] }],
    ['another quantity', 'city,area,north,east\nOslo,4500,5,7\nRome,12000,8,2', /far larger/, { x: ['north', 'east'] }],
    ['a series', 'depth,temp\n0,5\n10,7\n20,3', /counted/, { x: [0, 10, 20], rows: [[5, 7, 3]] }],
    ['a short first line', '1,2\n4,5,6\n7,8,9', /Line 1 has 2 fields/, { rows: [[5, 6], [8, 9]], x: [1, 2] }],
    ['a no-data marker', 'city,a,b\nOslo,5,-99.99\nRome,-999,2', /no-data/, { rows: [[5, null], [null, 2]] }],
    ['a further dimension', 't,x,y,z\na,0,0,1\na,1,0,2\nb,0,0,3\nb,1,0,6', /mean.*"t"/, { rows: [[2, 4]] }],
  ])('%s', async (_, source, doubt, grid) => {
    const [message] = await read(source).then(({ warnings }) => warnings, (error) => [error.message]);
    expect(message).toMatch(doubt);
    const [[firstName, firstValue], ...others] = Object.entries(adviceIn(message));
    // Of two alternatives, the first is taken.
    const options = /; if it|, or /.test(message) ? { [firstName]: firstValue } : Object.fromEntries([[firstName, firstValue], ...others]);
    expect(await read(source, options)).toMatchObject({ ...grid, warnings: [] });
  });
});

test.each([
  ['a ramp', '0,1,2\n3,4,5\n6,7,8'],
  ['a table of products', '1,2,3,4,5\n2,4,6,8,10\n3,6,9,12,15'],
  ['distances', '0,1,2,4\n1,0,1,2\n2,1,0,1\n4,2,1,0'],
  ['scores up to 99.9', 'city,a,b\nOslo,55,99.9\nRome,85,12'],
  ['binned records', 't,x,y,z\na,0,0,1\na,1,0,2\nb,0,0,3\nb,1,0,6', { xBins: 2 }],
])('%s is not doubted', async (_, text, options) => {
  expect((await read(text, options)).warnings).toEqual([]);
});

test.each([
  ['hours', ['00', '01', '02'], [0, 1, 2]],
  ['HHMM times', ['0000', '0630', '1200'], [0, 630, 1200]],
  ['bearings', ['000', '090', '180', '270'], [0, 90, 180, 270]],
  ['codes', ['007', '042', '101'], ['007', '042', '101']],
])('padded %s', async (_, entries, x) => {
  expect((await read(`k,y,v\n${entries.map((entry) => `${entry},a,1`).join('\n')}`, { x: 'k', y: 'y' })).x).toEqual(x);
});

test('a flag is dropped from a value, but a unit is not, and stars stay in a category', async () => {
  expect(await read('x;y;v\na;p;1,5 p\nb;p;2,5*\nc;p;3,5(r)\nd;p;: c\ne;p;4 k', { value: 'v' })).toMatchObject({
    rows: [[1.5, 2.5, 3.5, null, null]],
    warnings: matching(/^3 numbers have flags/, /"4 k"/),
  });
  expect((await read('stars,y,v\n3*,a,1\n4*,a,2', { value: 'v' })).x).toEqual(['3*', '4*']);
});

test('one series is a strip, along either axis', async () => {
  const text = 'year,anomaly,smooth\n2020,5,1.5\n2021,7,2.5\n2022,3,3.1';
  expect(await read(text, { x: 'year', value: 'anomaly' })).toMatchObject({ y: ['anomaly'], rows: [[5, 7, 3]] });
  expect(await read(text, { y: 'year', value: 'anomaly' })).toMatchObject({ x: ['anomaly'], rows: [[5], [7], [3]] });
});

test('a name that ends in .xyz makes three bare columns records', async () => {
  expect(await read(new File(['1 10 5\n2 10 7\n1 20 8'], 'a.XYZ'))).toMatchObject({
    x: [1, 2],
    y: [10, 20],
    warnings: [],
  });
});

test('rows in memory and .npy arrays take a layout too', async () => {
  const framed = Float32Array.of(NaN, 0.1, 0.2, 10, 5, 7, 20, 8, 2);
  // prettier-ignore
  const grid = { x: [0.1, 0.2], y: [10, 20], rows: [[5, 7], [8, 2]], warnings: [] };
  expect(await read(npy('<f4', [3, 3], framed.buffer), { headerRows: 1, labelColumns: 1 })).toEqual(grid);
  // prettier-ignore
  expect(await read([['Rain'], ['depth', 0.1, 0.2], [10, 5, 7], [20, 8, 2]])).toEqual(grid);
  expect((await read([{ x: 1, y: 1, z: 1 }], { headerRows: 1 })).warnings).toEqual(matching(/^header-rows is ignored/));
});

test.each([
  [{ skipRows: -1 }, /skip-rows="-1" is not valid/],
  [{ skipRows: 9 }, /skip-rows="9" leaves no rows/],
  [{ headerRows: 'two' }, /header-rows="two" is not valid/],
  [{ headerRows: 9 }, /header-rows="9" leaves no data.*3 rows/],
  [{ labelColumns: 5 }, /label-columns="5" leaves no values/],
  [{ valueColumns: 'a..z' }, /value-columns="z" is not a field.*"city", "a"/],
  [{ layout: 'matrix', value: 'rain' }, /value="rain" is not a field of the data, which is a matrix/],
])('%j is refused', async (options, message) => {
  await expect(read(`city,a,b,c,d${BODY}`, options)).rejects.toMatchObject({
    name: 'HeatMapError',
    message: expect.stringMatching(message),
  });
});

test('describe() tells the layout and fields, also of a table that gives no grid', async () => {
  expect(await describe('Title\n\nday,zip,a,b\n2024-01-01,01002,1,2\n2024-01-01,01002,3,4')).toEqual({
    format: 'csv',
    layout: 'records',
    skipRows: 2,
    headerRows: 1,
    labelColumns: 0,
    fields: [
      { name: 'day', type: 'time' },
      { name: 'zip', type: 'text' },
      { name: 'a', type: 'number' },
      { name: 'b', type: 'number' },
    ],
  });
  expect(await describe('1,2,3\n4,5\n7,8,9')).toMatchObject({ layout: 'matrix', headerRows: 0 });
  expect(await describe('[[1, 2]]')).toEqual({ format: 'json', layout: 'matrix' });
  await expect(describe('<html>')).rejects.toMatchObject({ code: 'parse' });
});

test.each([
  ['Year,a,b\n2019,1,2\n2021,3,4\n2022,5,6', [2019, 2020, 2021, 2022]],
  ['Year,a,b\n2022,1,2\n2020,3,4\n2019,5,6', [2022, 2021, 2020, 2019]],
  [
    {
      z: [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
      y: ['2024-01-01', '2024-03-01', '2024-04-01'],
    },
    ['2024-01-01', '2024-02-01', '2024-03-01', '2024-04-01'],
  ],
])('show-gaps leaves a missing row in %j', async (source, y) => {
  // prettier-ignore
  expect(await read(source, { showGaps: true })).toMatchObject({ y, rows: [[1, 2], [null, null], [3, 4], [5, 6]] });
});

// prettier-ignore
test.each([
  ['repeated headings', 'Region,H1,H2,H1,H2\nNorth,1,2,3,4\nSouth,5,6,7,8', { y: ['North', 'South'] }],
  ['one heading throughout', 'Site,T,T,T\nNorth,10,20,30\nSouth,15,12,17', { y: ['North', 'South'] }],
  ['merged headings over even steps', ',A,,B,\nRegion,H1,H2,H1,H2\nNorth,10,20,30,40\nSouth,9,6,7,8', { x: ['A / H1', 'A / H2', 'B / H1', 'B / H2'] }],
  ['a short series with a gap', 'Year,Rain\n2019,812\n2020,640\n2022,735', { rows: [[812, 640, null, 735]] }],
  ['days with a gap', 'Date,Rain\n2024-01-04,5\n2024-01-05,6.5\n2024-01-08,2', { rows: [[5, 6.5, null, null, 2]] }],
  ['a minus sign that leaves one space', '      a     b\na  1.00 -0.29\nb -0.29  1.00', { rows: [[1, -0.29], [-0.29, 1]] }],
  ['NaN that leaves one space', '     a   b    c\n0  8.6 NaN  4.7\n1  NaN NaN  6.9\n2  3.4 NaN  4.9', { x: ['a', 'b', 'c'], y: [0, 1, 2] }],
  ['seasons', 'Team,2001-02,2002-03\nA,1,2\nB,4,5', { x: ['2001-02', '2002-03'] }],
  ['a provisional year', 'Country,2019,2020,2021*\nA,1,2,3\nB,4,5,6', { x: ['2019', '2020', '2021*'], y: ['A', 'B'] }],
  ['a letter in the corner', 'k,1,2,5,10\nA,1,2,3,4\nB,5,6,7,8', { x: [1, 2, 5, 10] }, /read as headings/],
  ['a total with a colon', 'Shop,Mon,Tue\nA,1,2\nB,3,4\nTotal:,4,6', { y: ['A', 'B'] }, /total/],
  ['sums with no label', 'Shop,Mon,Tue\nA,1,2\nB,3,4\n,4,6', { y: ['A', 'B'] }, /total/],
  ['a mean under years', 'Year,Jan,Feb\n2019,5,6\n2020,3,1\nMean,4,3.5', { y: [2019, 2020] }, /summary/],
  ['an empty description', 'Name\tDescription\tA\tB\ng1\tna\t1\t2\ng2\tna\t3\t4', { x: ['A', 'B'] }],
  ['two tables', 'City,Q1,Q2\nA,1,2\nB,3,4\n\nCity,Q3,Q4\nA,5,6\nB,7,8', { x: ['Q1', 'Q2'], y: ['A', 'B'] }, /Another table.*skip-rows to 4/],
  ['columns of flags', 'TIME,2019,,2020,\nGEO (Labels),,,,\nAustria,4.8,,6.0,b\nBelgium,5.5,p,5.8,', { x: [2019, 2020], rows: [[4.8, 6], [5.5, 5.8]] }],
  ['remarks after the years', 'Name,2020,2021,Remarks\nChad,8,2,checked\nPeru,1,4,new', { x: [2020, 2021] }, /"Remarks" is left out/],
  ['dashes for units', 'Year,Jan,Feb\n,-,-\n2019,5,7\n2020,8,2', { x: ['Jan', 'Feb'], y: [2019, 2020] }],
  ['fields that never change', 'flow,geo,year,OBS_VALUE,flag\nf,AT,2020,5,\nf,AT,2021,7,\nf,BE,2020,8,\nf,BE,2021,2,', { x: ['AT', 'BE'], y: [2020, 2021] }],
  ['many blanks', 'gene  S1  S2  S3\n  g1 3.3 4.4 3.1\n  g2 5.0 2.8\n  g3     5.6 2.7', { rows: [[3.3, 4.4, 3.1], [5, 2.8, null], [null, 5.6, 2.7]] }, /blanks/],
  ['two columns of a few numbers', 'before,after\n12,15\n17,11\n9,14', {}, /counted.*layout="matrix"/],
  ['months as numbers beside two values', 'Date,Value,Anomaly\n202001,30.5,1.2\n202002,35.1,-0.4\n202003,44,0.3', {}, /label-columns="1"/],
  ['an export whose names look like totals', 'y\\x,"a","b","All"\r\n"p",1,2,3\r\n"Total:",1,2,3\r\n"All",2,4,6\r\n"Source",,,\r\n', { y: ['p', 'Total:', 'All', 'Source'] }],
])('%s', async (_, text, grid, ...warnings) => {
  expect(await read(text)).toMatchObject({ ...grid, warnings: matching(...warnings) });
});

test('stated headings keep a row that equals them, and a column that has none', async () => {
  expect((await read('0,1,2\n0,1,2\n3,4,5', { headerRows: 1 })).rows).toHaveLength(2);
  expect(
    (await read('\t1\t2\nA\t.1\t.2\t450\nB\t.3\t.1\t450', { headerRows: 1, valueColumns: '1..2' })).rows[0],
  ).toEqual([0.1, 0.2]);
});
