const ALL = ['ours', 'floor', 'plotly', 'plot', 'echarts'];
const WITH_WEBGL = [...ALL, 'deck', 'h5web'];
const WITH_FLOOR = ['ours', 'floor', 'plotly'];
const CONTOURING = ['ours', 'plotly', 'plot'];
const VISITED = ['ours', 'floor', 'plotly', 'plot'];
const PAIR = ['ours', 'plotly'];
const ALONE = ['ours'];

/** Title, trial, its options, and who takes part. */
export const CASES = [
  ['First draw, 1000×1000', 'first', { size: 1000 }, WITH_WEBGL],
  ['New data, 1000×1000', 'update', { size: 1000 }, WITH_WEBGL],
  ['First draw, 4000×4000', 'first', { size: 4000 }, WITH_WEBGL],
  [
    'The second to fifth chart on a page, 1000×1000',
    'later',
    { size: 1000, pages: 5, viewport: { width: 2500, height: 1300 } },
    WITH_FLOOR,
  ],
  ['Zoom to a quarter of 4000×4000', 'zoom', { size: 4000 }, ALL],
  ['Cells and labelled contours, 1000×1000', 'first', { size: 1000, contours: true }, CONTOURING],
  ['The same, noisy, 500×500', 'first', { size: 500, noise: 0.6, contours: true }, CONTOURING],
  ['The same, noisy and filled', 'first', { size: 500, noise: 0.6, contours: true, fill: true }, CONTOURING],
  ['Fifty charts of 50×50', 'many', { size: 50, viewport: { width: 2000, height: 1200 } }, PAIR],
  ['New palette, 4000×4000', 'recolor', { size: 4000 }, PAIR],
  ['First draw, 10,000×10,000', 'first', { size: 10_000 }, ['ours', 'floor']],
  ['First draw, 1000×1000, pixel ratio 2', 'first', { size: 1000, ratio: 2 }, WITH_FLOOR],
  ['First draw, 4000×4000, pixel ratio 2', 'first', { size: 4000, ratio: 2 }, WITH_FLOOR],
  ['First draw, 4000×4000, `Float64Array`', 'first', { size: 4000, type: 'Float64Array' }, WITH_FLOOR],
  ['First draw, 4000×4000, `Uint16Array`', 'first', { size: 4000, type: 'Uint16Array' }, WITH_FLOOR],
  ['First draw, 4000×4000, after six other array types', 'first', { size: 4000, mixed: true }, ALONE],
  ['First draw, 4000×4000 codes, as numbers', 'first', { size: 4000, codes: true }, ALONE],
  ['First draw, 4000×4000 codes, as categories', 'first', { size: 4000, codes: true, valueType: 'category' }, ALONE],
  [
    'First draw, 4000×4000 codes, given as indices into `categories`',
    'first',
    { size: 4000, codes: true, indices: true },
    ALONE,
  ],
  ['First draw, 1000×1000, nested arrays', 'first', { size: 1000, type: 'rows' }, PAIR],
  ['Between pictures: new data every frame, 1000×1000', 'stream', { size: 1000, change: 'data' }, ALONE],
  ['Between pictures: panning a quarter of 4000×4000', 'stream', { size: 4000, change: 'view' }, ALONE],
  [
    'Between pictures: a column every frame into 2000×1000',
    'stream',
    { size: 2000, height: 1000, change: 'column' },
    ALONE,
  ],
  [
    'Between pictures: panning 1000×1000 under 500 shapes',
    'stream',
    { size: 1000, change: 'view', shapes: 500 },
    ALONE,
  ],
  ['CSV of a million rows on screen, against `d3.csvParse`', 'csv', { rows: 1e6 }, ['ours', 'd3']],
  ['The same, with us reading and decoding a `File` too', 'csv', { rows: 1e6, asFile: true }, ['ours', 'd3']],
  ['CSV of a million rows with timestamps', 'csv', { rows: 1e6, dated: true }, ['ours', 'd3']],
  ['CSV of ten million rows', 'csv', { rows: 1e7 }, ['ours', 'd3']],
  ['A million rows from Parquet', 'file', { name: 'million.parquet' }, ALONE],
  ['The same million rows from CSV', 'file', { name: 'million.csv' }, ALONE],
  ['Between pictures: 100 steps of 720×360 with contours', 'steps', { size: 720, height: 360, steps: 100 }, ALONE],
  ['Clustering 5,000 rows of 50', 'cluster', { size: 50, height: 5000, noise: 3 }, ['ours', 'scipy']],
  ['A million points, binned', 'points', { rows: 1e6 }, ALONE],
  ['A million points, as a density', 'points', { rows: 1e6, gridding: 'density' }, ALONE],
  ['100,000 points over 100×100 cells', 'scatter', { size: 100, points: 1e5 }, ['ours', 'plot']],
  ['Between pictures: panning under 100,000 points', 'stream', { size: 1000, change: 'view', points: 1e5 }, ALONE],
  ['A CSV of 200,000 rows in one facet', 'facets', { rows: 2e5, facets: 1 }, ALONE],
  ['A CSV of 200,000 rows in twenty facets', 'facets', { rows: 2e5, facets: 20 }, ALONE],
  ['Surface: first draw, 500×500', 'first', { size: 500, surface: true }, PAIR],
  ['Surface: new data, 500×500', 'update', { size: 500, surface: true }, PAIR],
  ['Surface: first draw, 4000×4000', 'first', { size: 4000, surface: true }, ALONE],
  ['`SIN(x)*COS(y)` over a million cells, against a loop', 'formula', {}, ['ours', 'floor']],
  ['`isolines`, 1000×1000, smooth', 'isolines', { size: 1000, noise: 0 }, ['ours', 'd3']],
  ['`isolines`, 250×250, pure noise', 'isolines', { size: 250, noise: 3, signal: 0 }, ['ours', 'd3']],
  ['`isolines`, 500×500, pure noise', 'isolines', { size: 500, noise: 3, signal: 0 }, ALONE],
  ['`isolines`, 1000×1000, pure noise', 'isolines', { size: 1000, noise: 3, signal: 0 }, ALONE],
];

/** Title, the start of its pages' names in visits/, and who takes part. */
export const VISITS = [
  ['First visit: a volcano with labelled contours', 'volcano', VISITED],
  ['First visit: a year of hourly temperatures from CSV', 'seattle', [...VISITED, 'least']],
];
