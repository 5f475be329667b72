import type { Flag, Setting } from '@heat-map/core';
import type { AxisTypeName, Coordinate, Data, ReadOptions, ViewFunction } from '@heat-map/data';
import { ReactiveElement } from '@lit/reactive-element';
import { flag, json, lowerCase, numeric, scripted, text } from './attributes.ts';

/** The attributes that say what the data is, and how it becomes a grid. */
export class DataProperties extends ReactiveElement {
  /**
   * The data, given by a script: a `Grid`, an array of rows or of records, an object of columns, a file or its text, or
   * a promise of any of these. A function is called for each view, and returns the cells for it. It is used in
   * preference to `src`.
   */
  @scripted data?: Data | ViewFunction | null;
  /**
   * The address of a data file. It is used in preference to a child `<script>`. In the address, `{$name}` is replaced
   * by that parameter, `{x0}`, `{x1}`, `{y0}` and `{y1}` by the range in view, and `{width}` and `{height}` by the
   * columns and rows wanted.
   */
  @text src?: string | null;
  /** `use-credentials` sends cookies with requests to another origin. */
  @lowerCase crossOrigin?: Setting<'anonymous' | 'use-credentials'>;
  /**
   * A function to call in place of `window.fetch`, for example to add headers. Setting a different function fetches the
   * data again.
   */
  @scripted fetch?: ((url: string, init: RequestInit) => Promise<Response> | Response) | null;
  /**
   * The field or dimension to put on the x axis, or a formula that starts with `=`.
   * @default inferred
   */
  @text x?: string | null;
  /**
   * The field or dimension to put on the y axis, or a formula that starts with `=`.
   * @default inferred
   */
  @text y?: string | null;
  /**
   * The field or variable that gives each cell its value, or a formula that starts with `=`. If you name `x` and `y`
   * but no value, the records in each cell are counted.
   * @default inferred
   */
  @text value?: string | null;
  /**
   * Whether the values are numbers or the names of categories. Set `category` for codes that look like numbers.
   * @default inferred
   */
  @text valueType?: ReadOptions['valueType'];
  /**
   * When the values are categories, their order: a list of their names, or `label` to sort them by name.
   * @default as first seen
   */
  @text valueOrder?: ReadOptions['valueOrder'];
  /**
   * How the table is arranged: a `matrix` has a column for each x and a row for each y, and `records` have one row for
   * each reading.
   * @default inferred
   */
  @text layout?: Setting<'matrix' | 'records'>;
  /**
   * The name of the sheet to read from a workbook.
   * @default the first visible one with data
   */
  @text sheet?: string | null;
  /**
   * Picks one entry of each dimension or field that is not on an axis, as in
   * `time=2024-03-01, level=#2, member=mean, run=$run`. `#2` is an index from 0, `mean` averages over the dimension,
   * and `$run` is a parameter.
   */
  @text slice?: string | null;
  /**
   * How many lines come before the table, counting empty ones.
   * @default inferred
   */
  @numeric skipRows?: Setting<number>;
  /**
   * How many rows at the top of the table are headings; 0 for none.
   * @default inferred
   */
  @numeric headerRows?: Setting<number>;
  /**
   * How many columns on the left hold the rows' labels; 0 for none. With several, `y` names the one to show.
   * @default inferred
   */
  @numeric labelColumns?: Setting<number>;
  /**
   * Which columns of a matrix to draw, in order: their headings, or ranges such as `Jan..Dec`.
   * @default all
   */
  @text valueColumns?: ReadOptions['valueColumns'];
  /**
   * Where a matrix's coordinates skip a step, as 2019, 2021, 2022 do, leaves a gap. Without it, the cells on either
   * side grow to meet.
   */
  @flag showGaps: Flag = false;
  /**
   * The character between the fields of a text file, or the word `tab` or `space`.
   * @default inferred
   */
  @text delimiter?: Setting<'tab' | 'space' | string>;
  /**
   * The decimal mark in the file's numbers: a point or a comma.
   * @default inferred
   */
  @text decimal?: Setting<'.' | ','>;
  /**
   * The file's text encoding, such as `windows-1250`.
   * @default inferred
   */
  @text encoding?: string | null;
  /**
   * How the file writes dates: the order of day, month and year, such as `dmy`, or a d3-time-format pattern such as
   * `%d/%m/%Y`.
   * @default inferred
   */
  @text dateFormat?: Setting<'dmy' | 'mdy' | 'ymd' | string>;
  /** Entries that mean "no data", such as `-9999`. They add to the usual ones, such as an empty cell or `NA`. */
  @text missing?: ReadOptions['missing'];
  /**
   * How the records that fall in one cell are combined into its value. A percentage such as `95%` gives that
   * percentile.
   * @default `mean`; `count` with no value; `mode` for categories
   */
  @text aggregate?: ReadOptions['aggregate'];
  /**
   * Groups records along x into bins. Give the number of bins, a list of their edges (the last may be `Infinity`), a
   * unit of time such as `month`, or a cycle such as `hour-of-day`.
   * @default from the data
   */
  @numeric xBins?: ReadOptions['xBins'];
  /**
   * Groups records along y into bins. Give the number of bins, a list of their edges (the last may be `Infinity`), a
   * unit of time such as `month`, or a cycle such as `hour-of-day`.
   * @default from the data
   */
  @numeric yBins?: ReadOptions['yBins'];
  /**
   * What a bin with no records holds. A `missing` cell is not painted; `zero` gives it the value 0.
   * @default `missing`
   */
  @text empty?: ReadOptions['empty'];
  /**
   * A field or formula that gives each cell a text, which shows in its tooltip, with `cell-labels`, and as `{label}` in
   * a format.
   */
  @text labelField?: string | null;
  /**
   * How scattered points become cells: `bin` groups them, `linear` interpolates between them, `nearest` takes the
   * closest, and `density` estimates how densely they lie.
   * @default `bin`
   */
  @text gridding?: ReadOptions['gridding'];
  /**
   * How much `gridding="density"` smooths: the kernel's standard deviation in data units. Give one number, or one for x
   * and one for y.
   * @default by Scott's rule
   */
  @text bandwidth?: ReadOptions['bandwidth'];
  /**
   * Draws the correlation between every two numeric fields, or those in `value-columns`. The attribute alone means
   * `pearson`.
   */
  @text correlate?: ReadOptions['correlate'];
  /**
   * Rescales the values. `row`, `column` and `total` give each cell's share of that sum. `row-zscore` and
   * `column-zscore` give standard deviations from the mean. `row-range` and `column-range` run from 0 at the lowest
   * value to 1 at the highest.
   */
  @text normalization?: ReadOptions['normalization'];
  /**
   * Hides part of a square grid. `mask="upper"` hides the triangle above the diagonal, and `mask="upper diagonal"`
   * hides the diagonal too.
   */
  @text mask?: ReadOptions['mask'];
  /**
   * When an axis is ordered by `cluster`, how the distance between two rows or columns is measured.
   * @default `euclidean`
   */
  @text clusterDistance?: ReadOptions['clusterDistance'];
  /**
   * When an axis is ordered by `cluster`, how the distance between two clusters is measured. `ward` needs Euclidean
   * distances.
   * @default `average`
   */
  @text clusterLinkage?: ReadOptions['clusterLinkage'];
  /** Orders the columns by a tree of your own, given as the matrix that SciPy's `linkage` returns. */
  @scripted xLinkage?: ReadOptions['xLinkage'];
  /** Orders the rows by a tree of your own, given as the matrix that SciPy's `linkage` returns. */
  @scripted yLinkage?: ReadOptions['yLinkage'];
  /** @internal */
  @scripted facet?: ReadOptions['facet'];
  /** @internal */
  @scripted opensOnly?: boolean;
  /** Smooths the grid with a Gaussian whose standard deviation is this many cells. Counts and sums keep their total. */
  @numeric blurSigma?: Setting<number>;
  /** A formula. Only the records, or the cells of a matrix, for which it is true are drawn. */
  @text filter?: string | null;
  /**
   * The parameters by name, which formulas read as `$name`. In the attribute, write a JSON object such as
   * `{"limit": 5}`.
   */
  @json params?: ReadOptions['params'];
  /** Adds computed fields, by name. Each is a formula, or a function of the record and the parameters. */
  @scripted fields?: ReadOptions['fields'];
  /**
   * Fetches `src` again this many seconds after each load ends. It pauses while the page is hidden or the chart is off
   * screen.
   */
  @numeric refreshInterval?: Setting<number>;
  /**
   * The x coordinate at which the first column or bin starts: a number or a date.
   * @default from the data, or else 0
   */
  @numeric xOrigin?: Setting<number | Date>;
  /**
   * The y coordinate at which the first row or bin starts: a number or a date.
   * @default from the data, or else 0
   */
  @numeric yOrigin?: Setting<number | Date>;
  /**
   * The width of each column or bin in data units: a number, which may be negative, or a length of time such as
   * `15 minutes`.
   * @default from the data, or else 1
   */
  @numeric xStep?: Setting<number | string>;
  /**
   * The height of each row or bin in data units: a number, which may be negative, or a length of time such as
   * `15 minutes`.
   * @default from the data, or else 1
   */
  @numeric yStep?: Setting<number | string>;

  /**
   * The kind of x axis. `category` treats numbers and dates as names.
   * @default inferred
   */
  @text xType?: Setting<AxisTypeName>;
  /**
   * The kind of y axis. `category` treats numbers and dates as names.
   * @default inferred
   */
  @text yType?: Setting<AxisTypeName>;
  /**
   * The two ends of the x axis, such as `0 100`.
   * @default all the data
   */
  @text xDomain?: Setting<readonly Coordinate[]>;
  /**
   * The two ends of the y axis, such as `0 100`.
   * @default all the data
   */
  @text yDomain?: Setting<readonly Coordinate[]>;
  /** Names for the columns of a matrix, in order. */
  @text xLabels?: Setting<readonly string[]>;
  /** Names for the rows of a matrix, in order. */
  @text yLabels?: Setting<readonly string[]>;
  /**
   * The order of the columns, when they have names. `none` keeps the data's order, `label` sorts by name, `value` sorts
   * by ascending mean, and `cluster` puts similar ones together. You can also list the names.
   * @default `none`
   */
  @text xOrder?: ReadOptions['xOrder'];
  /**
   * The order of the rows, when they have names. `none` keeps the data's order, `label` sorts by name, `value` sorts by
   * ascending mean, and `cluster` puts similar ones together. You can also list the names.
   * @default `none`
   */
  @text yOrder?: ReadOptions['yOrder'];
  /**
   * The zone in which times are read and shown: an IANA name such as `Europe/Paris`, or `local` for the viewer's own.
   * @default `UTC`
   */
  @text timeZone?: Setting<'local' | string>;
  /**
   * The first day of the week, for bins and ticks.
   * @default `monday`
   */
  @text weekStart?: ReadOptions['weekStart'];
}
