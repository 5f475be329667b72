import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../../test/read.js';
import { adviceIn } from '../../test/tool-tables.js';
import { describe } from '../stages/describe.ts';

const PLACES = ['Oslo', 'Rome', 'Bern', 'Lima', 'Kyiv', 'Doha', 'Riga', 'Baku'];
const day = (index) => `2024-03-${13 + index}`;
const HEADINGS = {
  words: (index) => ['north', 'east', 'south', 'west', 'inner', 'outer', 'upper'][index],
  months: (index) => ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul'][index],
  numbered: (index) => `s${index + 1}`,
  years: (index) => 2015 + index,
  whole: (index) => [200, 300, 450, 500, 800, 1000, 1500][index],
  decimal: (index) => [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75][index],
  dates: day,
};
const LABELS = {
  words: { name: 'city', at: (index) => PLACES[index] },
  codes: {
    name: 'zip',
    at: (index) => ['01002', '94110', '08123', '10001', '60614', '02139', '73301', '33101'][index],
  },
  years: { name: 'Year', at: (index) => 1990 + index + (index > 1) },
  decimal: { name: 'dose', at: (index) => (index + 1) / 10 },
  dates: { name: 'date', at: day },
};
const TITLES = [
  [],
  ['Rain by place'],
  ['Survey of 2024', ''],
  ['Source: gauges', 'Updated: 13 May 2024', ''],
  ['# by hand'],
];
const NOTES = [[], ['Source: gauges'], ['', 'Figures are rounded', '* estimated']];

const anyLayout = fc.record({
  width: fc.integer({ min: 3, max: 7 }),
  height: fc.integer({ min: 3, max: 8 }),
  headings: fc.constantFrom(...Object.keys(HEADINGS)),
  labels: fc.constantFrom(...Object.keys(LABELS)),
  shape: fc.constantFrom('wide', 'wide', 'wide', 'no corner', 'described', 'units', 'two levels', 'records'),
  title: fc.constantFrom(...TITLES),
  notes: fc.constantFrom(...NOTES),
  delimiter: fc.constantFrom(',', ';', '\t'),
  padded: fc.boolean(),
  margin: fc.constantFrom(0, 0, 0, 1),
  decimals: fc.constantFrom(0, 1, 2),
  randoms: fc.noShrink(fc.array(fc.noBias(fc.nat(9999)), { minLength: 56, maxLength: 56 })),
});

/** The file that a layout gives, the grid in it, and the attributes that state the layout in full. */
function write({ width, height, headings, labels, shape, title, notes, delimiter, padded, margin, decimals, randoms }) {
  const x = Array.from({ length: width }, (_, col) => HEADINGS[headings](col));
  const y = Array.from({ length: height }, (_, row) => LABELS[labels].at(row));
  const valueOf = (random) => (random % 17 === 0 ? null : +(random / 111 + 2).toFixed(decimals));
  const rows = y.map((_, row) => x.map((_, col) => valueOf(randoms[row * 7 + col])));
  const { name } = LABELS[labels];
  const body = rows.map((values, row) => [y[row], ...values]);
  const [table, stated] = {
    wide: [[[name, ...x], ...body], { headerRows: 1, labelColumns: 1 }],
    'no corner': [[['', ...x], ...body], { headerRows: 1, labelColumns: 1 }],
    described: [
      [[name, 'kind', ...x], ...body.map(([label, ...rest]) => [label, 'gauge', ...rest])],
      { headerRows: 1, labelColumns: 2 },
    ],
    units: [[[name, ...x], ['', ...x.map(() => 'mm')], ...body], { headerRows: 2, labelColumns: 1 }],
    'two levels': [
      [['', ...x.map(() => 'rain')], ['step', ...x], [name, ...x.map(() => '')], ...body],
      { headerRows: 3, labelColumns: 1 },
    ],
    records: [
      [['step', name, 'rain'], ...rows.flatMap((values, row) => values.map((value, col) => [x[col], y[row], value]))],
      { headerRows: 1, layout: 'records' },
    ],
  }[shape];
  const fill = (line) =>
    padded && !line.startsWith('#') ? line + delimiter.repeat(table[0].length - 1 + margin) : line;
  const lines = table.map((fields) => [...Array(margin).fill(''), ...fields].join(delimiter));
  return {
    text: [...title.map(fill), ...lines, ...notes.map(fill)].join('\n'),
    x,
    y,
    rows,
    stated: { skipRows: title.length, ...stated },
  };
}

/** Records fill the gaps in their axes and sort them, so cells are compared by their places. */
function cellsOf({ x, y, rows }) {
  return rows
    .flatMap((values, row) => values.flatMap((value, col) => (value === null ? [] : `${x[col]} ${y[row]} ${value}`)))
    .sort();
}

const attempt = (text, options) => read(text, options).catch((error) => ({ error, warnings: [], rows: [] }));

test('a random layout is read right or says what to set, and nine in ten need nothing', async () => {
  let runs = 0;
  let unaided = 0;
  await fc.assert(
    fc.asyncProperty(anyLayout, async (layout) => {
      const known = write(layout);
      const first = await attempt(known.text, {});
      runs++;
      if (cellsOf(first).join() === cellsOf(known).join()) return void unaided++;
      const advice = Object.assign({}, ...[first.error?.message ?? '', ...first.warnings].map(adviceIn));
      expect(cellsOf(await attempt(known.text, advice)), `${known.text}\n${JSON.stringify(first)}`).toEqual(
        cellsOf(known),
      );
    }),
    { numRuns: 1000 },
  );
  expect(unaided / runs).toBeGreaterThan(0.9);
});

test('a stated layout always wins, and what describe() reports gives the same grid', async () => {
  await fc.assert(
    fc.asyncProperty(anyLayout, async (layout) => {
      const known = write(layout);
      expect(cellsOf(await read(known.text, known.stated)), known.text).toEqual(cellsOf(known));
      expect(await describe(known.text, known.stated), known.text).toMatchObject(known.stated);
      const { layout: kind, skipRows, headerRows, labelColumns } = await describe(known.text);
      const restated = await attempt(known.text, { layout: kind, skipRows, headerRows, labelColumns });
      expect(cellsOf(restated), known.text).toEqual(cellsOf(await attempt(known.text, {})));
    }),
    { numRuns: 400 },
  );
});

test('a bare matrix of numbers is read as it stands, and seldom doubted', async () => {
  const side = fc.integer({ min: 1, max: 9 });
  let runs = 0;
  let doubted = 0;
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      fc.constantFrom(1, 10, 1000),
      fc.constantFrom(0, 2),
      fc.infiniteStream(fc.noBias(fc.nat(1e6))),
      async (width, height, scale, decimals, stream) => {
        const value = () => +((stream.next().value / 1e6) * scale).toFixed(decimals);
        const rows = Array.from({ length: height }, () => Array.from({ length: width }, value));
        const result = await read(rows.join('\n'), { delimiter: ',' });
        expect(result.rows).toEqual(rows);
        runs++;
        if (result.warnings.length > 0) doubted++;
      },
    ),
    { numRuns: 1000 },
  );
  expect(doubted / runs).toBeLessThan(0.01);
});
