// The attributes that the page offers, other than the fields and the palette.
import type { Figure } from './figure.ts';

export interface Option {
  name: string;
  label: string;
  /** The values with their labels. The empty value is the default. */
  choices?: Record<string, string>;
  isFlag?: boolean;
  example?: string;
  /** Values to pick from, where any other may be typed too. */
  hints?: string[];
  /** One that is set is shown in any case, so that it can be cleared. */
  suits?(figure: Figure): boolean;
}

const flag = (name: string, label: string): Option => ({ name, label, isFlag: true });
const text = (name: string, label: string, example = '', hints?: string[]): Option => ({ name, label, example, hints });
const choice = (name: string, label: string, choices: Option['choices']): Option => ({ name, label, choices });
const only = (suits: Option['suits'], ...options: Option[]): Option[] => options.map((each) => ({ ...each, suits }));

const isRecords = ({ preview }: Figure): boolean => preview?.description.layout === 'records';
const isBinned = (figure: Figure): boolean => isRecords(figure) && !(figure.settings.correlate && !figure.settings.x);
const isText = ({ preview }: Figure): boolean => (preview?.description.format ?? 'csv') === 'csv';
const isClustered = ({ settings }: Figure): boolean => [settings['x-order'], settings['y-order']].includes('cluster');

const BINS = ['20', '50', 'hour', 'day', 'week', 'month', 'year', 'hour-of-day', 'day-of-week', 'month-of-year'];
const ORDERS = { '': 'As in the file', label: 'By name', value: 'By mean value', cluster: 'Clustered' };
const AXIS_TYPES = { '': 'Automatic', linear: 'Linear', log: 'Logarithmic', time: 'Time', category: 'Categories' };

export const READING_OPTIONS: Option[] = [
  ...only(
    ({ preview }) => Boolean(preview?.rows?.hasFreeLines),
    text('skip-rows', 'Lines to skip', 'automatic'),
    text('header-rows', 'Heading rows', 'automatic'),
  ),
  ...only(
    ({ preview }) => Boolean(preview?.rows),
    text('label-columns', 'Label columns', 'automatic'),
    text('value-columns', 'Columns to draw', 'such as Jan..Dec'),
    choice('decimal', 'Decimal mark', { '': 'Automatic', '.': 'Point', ',': 'Comma' }),
    text('date-format', 'Dates', 'automatic', ['dmy', 'mdy', 'ymd']),
  ),
  ...only(isText, text('delimiter', 'Between fields', 'automatic', [',', ';', '|', 'tab', 'space'])),
  ...only(
    (figure) => isText(figure) && figure.source.pasted === undefined,
    text('encoding', 'Encoding', 'automatic', ['utf-8', 'windows-1250', 'windows-1251', 'windows-1252', 'shift_jis']),
  ),
  text('missing', 'No-data markers', 'such as -9999'),
  text('time-zone', 'Time zone', 'UTC', ['local', ...Intl.supportedValuesOf('timeZone')]),
  ...only(
    (figure) => isRecords(figure) || Boolean(figure.preview?.arrays),
    text('slice', 'Slice', 'such as time=2024-03'),
  ),
  flag('show-gaps', 'Show skipped steps'),
];

export const FIELD_OPTIONS: Option[] = [
  ...only(
    isBinned,
    text('x-bins', 'Column bins', 'automatic', BINS),
    text('y-bins', 'Row bins', 'automatic', BINS),
    choice('aggregate', 'Combine by', {
      '': 'Automatic',
      mean: 'Mean',
      sum: 'Sum',
      count: 'Count',
      median: 'Median',
      min: 'Minimum',
      max: 'Maximum',
      mode: 'Most common',
      first: 'First',
      last: 'Last',
      std: 'Standard deviation',
      distinct: 'Different values',
    }),
    choice('gridding', 'Scattered points', {
      '': 'Bin',
      linear: 'Interpolate',
      nearest: 'Nearest',
      density: 'Density',
    }),
    choice('empty', 'Empty bins', { '': 'Missing', zero: 'Zero' }),
  ),
  choice('value-type', 'Values are', { '': 'Automatic', number: 'Numbers', category: 'Categories' }),
  text('filter', 'Keep only', 'a formula, with ='),
];

export const COLOR_OPTIONS: Option[] = [
  choice('color-scale', 'Scale', {
    '': 'Linear',
    log: 'Logarithmic',
    symlog: 'Symmetric log',
    sqrt: 'Square root',
    quantile: 'Quantiles',
  }),
  text('color-min', 'Lowest', 'such as 0 or 2%'),
  text('color-max', 'Highest', 'such as 100 or 98%'),
  text('color-center', 'Middle', 'such as 0'),
  text('palette-steps', 'Steps', 'continuous'),
  choice('interpolation', 'Between cells', { '': 'Sharp', linear: 'Smooth' }),
  flag('palette-reverse', 'Reverse'),
];

/** The groups that start closed. */
export const FURTHER_GROUPS: Record<string, Option[]> = {
  'Statistics and order': [
    choice('correlate', 'Correlate', { '': 'No', pearson: 'Pearson', spearman: 'Spearman' }),
    choice('mask', 'Hide', {
      '': 'Nothing',
      upper: 'Upper triangle',
      lower: 'Lower triangle',
      diagonal: 'Diagonal',
      'upper diagonal': 'Upper and diagonal',
      'lower diagonal': 'Lower and diagonal',
    }),
    choice('normalization', 'Normalise', {
      '': 'No',
      row: 'Share of row',
      column: 'Share of column',
      total: 'Share of total',
      'row-zscore': 'Z-score in row',
      'column-zscore': 'Z-score in column',
      'row-range': '0 to 1 in row',
      'column-range': '0 to 1 in column',
    }),
    choice('x-order', 'Column order', ORDERS),
    choice('y-order', 'Row order', ORDERS),
    ...only(
      isClustered,
      choice('cluster-distance', 'Distance', {
        '': 'Euclidean',
        correlation: 'Correlation',
        manhattan: 'Manhattan',
        cosine: 'Cosine',
      }),
      choice('cluster-linkage', 'Linkage', { '': 'Average', complete: 'Complete', single: 'Single', ward: 'Ward' }),
    ),
    text('value-order', 'Category order', 'such as low, mid, high'),
    text('blur-sigma', 'Blur, in cells', 'none'),
  ],
  Contours: [
    choice('contours', 'Contours', { '': 'None', lines: 'Lines', dots: 'Dots' }),
    text('contour-step', 'Spacing', 'automatic'),
    text('contour-levels', 'Levels', 'such as 0, 10, 50'),
    flag('contour-fill', 'Fill the bands'),
    flag('contour-labels', 'Label the lines'),
    flag('contour-smooth', 'Smooth the lines'),
  ],
  '3D surface': [
    flag('surface', 'Draw a surface'),
    flag('contour-floor', 'Contours on the floor'),
    choice('frame', 'Wire frame', { '': 'None', mesh: 'Lines', dots: 'Dots' }),
    text('azimuth', 'Turn, in degrees', '30'),
    text('elevation', 'Tilt, in degrees', '30'),
  ],
  'Titles and labels': [
    text('heading', 'Title'),
    text('x-title', 'X title'),
    text('y-title', 'Y title'),
    text('legend-title', 'Legend title'),
    text('value-format', 'Number format', 'such as 0.0 or 0%', ['0', '0.0', '0.00', '#,##0', '0%']),
    choice('legend', 'Legend', { '': 'Automatic', table: 'Table', none: 'None' }),
    choice('legend-position', 'Legend side', { '': 'Right', left: 'Left', top: 'Top', bottom: 'Bottom' }),
    flag('cell-labels', 'Values in the cells'),
    flag('cell-border', 'Lines between cells'),
  ],
  Axes: [
    choice('x-type', 'X axis', AXIS_TYPES),
    choice('y-type', 'Y axis', AXIS_TYPES),
    choice('aspect', 'Proportions', { '': 'Fill the space', equal: 'Equal units' }),
    text('x-domain', 'X range', 'such as 0 100'),
    text('y-domain', 'Y range', 'such as 0 100'),
    flag('x-reverse', 'Flip x'),
    flag('y-reverse', 'Flip y'),
  ],
};
