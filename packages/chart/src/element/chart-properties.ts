import type { ColorScale, ContourLevel, Downsample, Flag, Format, PaletteEntry, Setting } from '@heat-map/core';
import type { AxisTypeName, Coordinate, Data, ReadOptions } from '@heat-map/data';
import { LitElement } from 'lit';
import { flag, json, keyword, lowerCase, numeric, scripted, text } from './attributes.ts';
import type { Messages } from './messages.ts';

/** The attributes that `<heat-map>` and `<heat-map-surface>` share. */
export class ChartProperties extends LitElement {
  // Data

  /** The data: a `Grid`, rows, `{ z }`, `{ width, height, values }`, records, columns, a `File`, a file's text, a `Response`, or a promise of any. Wins over `src`. */
  @scripted data?: Data | null;
  /** The address of a data file. `{$name}` in it is a parameter. Wins over a child `<script>`. */
  @text src?: string | null;
  /** `use-credentials` sends cookies to another origin. */
  @lowerCase crossOrigin?: string | null;
  /** Replaces `window.fetch` for the chart's requests, as to add headers. Another function fetches anew. */
  @scripted fetch?: ((url: string, init: RequestInit) => Promise<Response> | Response) | null;
  /** The field for x, or a formula that starts with `=`. */
  @text x?: string | null;
  /** The field for y, or a formula. */
  @text y?: string | null;
  /** The field for the values, or a formula. Without it, `x` and `y` count rows. */
  @text value?: string | null;
  /** `number` or `category`; inferred by default. */
  @text valueType?: ReadOptions['valueType'];
  /** The order of the values' categories: a list, or `label`. First appearance by default. */
  @text valueOrder?: ReadOptions['valueOrder'];
  /** `matrix` or `records`; inferred by default. */
  @text layout?: Setting<'matrix' | 'records'>;
  /** The lines to pass over before the table, empty ones included; inferred by default. */
  @numeric skipRows?: Setting<number>;
  /** How many rows are headings, or 0 for none; inferred by default. */
  @numeric headerRows?: Setting<number>;
  /** How many leading columns label the rows, or 0 for none; inferred by default. With several, `y` names the one to show. */
  @numeric labelColumns?: Setting<number>;
  /** The columns of a wide table to draw: names, or ranges such as `Jan..Dec`. */
  @text valueColumns?: ReadOptions['valueColumns'];
  /** Where a matrix's coordinates skip steps, shows missing cells in place of wide ones. */
  @flag showGaps: Flag = false;
  /** The character between fields, `tab` or `space`; detected by default. */
  @text delimiter?: string | null;
  /** The decimal mark, `.` or `,`; detected by default. */
  @text decimal?: string | null;
  /** The text encoding, such as `windows-1250`; detected by default. */
  @text encoding?: string | null;
  /** `dmy`, `mdy`, `ymd`, or a d3-time-format pattern such as `%d/%m/%Y`. */
  @text dateFormat?: string | null;
  /** Further no-data markers, such as `-9999`. */
  @text missing?: ReadOptions['missing'];
  /** How the records in a cell combine: `mean`, `count`, `sum`, `min`, `max`, `median`, `mode`, `first`, `last`, `std`, `distinct`, or a percentile such as `95%`. */
  @text aggregate?: ReadOptions['aggregate'];
  /** A count, a list of edges, which may end in `Infinity`, a time unit, `hour-of-day`, `day-of-week` or `month-of-year`. */
  @numeric xBins?: ReadOptions['xBins'];
  /** As `x-bins`. */
  @numeric yBins?: ReadOptions['yBins'];
  /** What a bin with no records holds: `missing` (default) or `zero`. */
  @text empty?: ReadOptions['empty'];
  /** A field or formula that gives each cell a label, for `{label}` and `cell-labels`. */
  @text labelField?: string | null;
  /** For scattered points: `bin` (default), `linear`, `nearest` or `density`. */
  @text gridding?: ReadOptions['gridding'];
  /** The standard deviation of a density's kernel in data units, or one for x and one for y; by Scott's rule by default. */
  @text bandwidth?: ReadOptions['bandwidth'];
  /** `pearson` (also when bare) or `spearman`: draws the correlations between a table's numeric fields or its `value-columns`. */
  @text correlate?: ReadOptions['correlate'];
  /** `row`, `column` or `total` for shares; `row-zscore` or `column-zscore`; `row-range` or `column-range` for 0 to 1. */
  @text normalization?: ReadOptions['normalization'];
  /** Hides cells of a square grid: any of `upper`, `lower` and `diagonal`. */
  @text mask?: ReadOptions['mask'];
  /** What clustering goes by: `euclidean` (default), `correlation`, `manhattan` or `cosine`. */
  @text clusterDistance?: ReadOptions['clusterDistance'];
  /** How clusters are joined: `average` (default), `complete`, `single` or `ward`. */
  @text clusterLinkage?: ReadOptions['clusterLinkage'];
  /** A linkage matrix from SciPy, which orders the columns in place of clustering. */
  @scripted xLinkage?: ReadOptions['xLinkage'];
  /** As `xLinkage`. */
  @scripted yLinkage?: ReadOptions['yLinkage'];
  /** @internal */
  @scripted facet?: ReadOptions['facet'];
  /** @internal */
  @scripted opensOnly?: boolean;
  /** Gaussian smoothing, in cells. Counts and sums keep their total. */
  @numeric blurSigma?: Setting<number>;
  /** A formula that keeps the rows, or cells, for which it is true. */
  @text filter?: string | null;
  /** The `$name` values that formulas use, as a JSON object. */
  @json params?: ReadOptions['params'];
  /** New fields by name: each a formula, or a function of the row and the parameters. */
  @scripted fields?: ReadOptions['fields'];
  /** Seconds from the end of one load of `src` to the next. Pauses while the page is hidden or the chart is off screen. */
  @numeric refreshInterval?: Setting<number>;
  /** Where the first column or bin starts. */
  @numeric xOrigin?: Setting<number | Date>;
  /** Where the first row or bin starts. */
  @numeric yOrigin?: Setting<number | Date>;
  /** The width of a column or bin: a number, which may be negative, or a time such as `15 minutes`. */
  @numeric xStep?: Setting<number>;
  /** As `x-step`. */
  @numeric yStep?: Setting<number>;

  // Colour

  /** A name (`viridis` by default), colours (`blue, cyan, red`), value stops (`0 black, 10 white`), or pairs (`ok green, failed red`). */
  @text palette?: Setting<readonly PaletteEntry[]>;
  /** Flat bands: a count, or bare for one band from each stop. */
  @numeric paletteSteps?: Setting<number | boolean>;
  /** Reverses the colours, not the stop values. */
  @flag paletteReverse: Flag = false;
  /** `linear` (default), `log`, `symlog`, `sqrt`, `quantile` or `levels`. */
  @keyword colorScale: Setting<ColorScale> = 'linear';
  /** The value at the palette's start: a number, or a percentile such as `2%`. */
  @numeric colorMin?: Setting<number>;
  /** The value at the palette's end: a number, or a percentile such as `98%`. */
  @numeric colorMax?: Setting<number>;
  /** The value at a diverging palette's middle. */
  @numeric colorCenter?: Setting<number>;
  /** The colour of values below the range. */
  @text colorUnder?: string | null;
  /** The colour of values above the range. */
  @text colorOver?: string | null;
  /** The size below which `symlog` is linear. */
  @numeric colorThreshold?: Setting<number>;
  /** `data` (default); `grow`, which never narrows until the source changes; or `view`, which follows the zoom. */
  @keyword colorRange: Setting<'data' | 'grow' | 'view'> = 'data';
  /** The opacity of the cells, from 0 to 1. */
  @numeric cellOpacity?: Setting<number>;
  /** `nearest` (default) or `linear`: between values, before colouring. */
  @keyword interpolation: Setting<'nearest' | 'linear'> = 'nearest';
  /** When cells outnumber pixels: `mean` (default), `max`, `min` or `nearest`. */
  @keyword downsample: Setting<Downsample> = 'mean';
  /** Draws contours only. */
  @flag noCells: Flag = false;

  // Contours

  /** `lines` (also when bare), `dots` or `none` (default). */
  @text contours?: Setting<'lines' | 'dots' | 'none' | boolean>;
  /** Fills the bands between levels. */
  @flag contourFill: Flag = false;
  /** The levels. The property also takes `{ value, color?, width?, dash?, label? }`. */
  @text contourLevels?: Setting<number | ArrayLike<number> | readonly (number | ContourLevel)[]>;
  /** The spacing of the levels. */
  @numeric contourStep?: Setting<number>;
  /** Roughly how many levels there are. */
  @numeric contourCount?: Setting<number>;
  /** A CSS colour, or `palette` for each level's own. By default black or white, whichever shows. */
  @text contourColor?: string | null;
  /** The width of the lines in CSS pixels. */
  @numeric contourWidth?: Setting<number>;
  /** The diameter of the dots in CSS pixels. */
  @numeric contourDotSize?: Setting<number>;
  /** Curves in place of straight pieces on coarse grids. */
  @flag contourSmooth: Flag = false;
  /** Writes each level along its lines. */
  @flag contourLabels: Flag = false;
  /** The format of the contour labels. */
  @text contourLabelFormat?: Format;
  /** The distance between labels along a line, in CSS pixels. */
  @numeric contourLabelDistance?: Setting<number>;
  /** Labels keep their tops towards higher values instead of staying upright. */
  @flag contourLabelNoFlip: Flag = false;
  /** Lines run on under their labels. */
  @flag contourLabelNoClip: Flag = false;

  // Axes

  /** `linear`, `log`, `time` or `category`; inferred by default. */
  @text xType?: Setting<AxisTypeName>;
  /** As `x-type`. */
  @text yType?: Setting<AxisTypeName>;
  /** The range shown, such as `0 100`. */
  @text xDomain?: Setting<readonly Coordinate[]>;
  /** As `x-domain`. */
  @text yDomain?: Setting<readonly Coordinate[]>;
  /** Names for the columns of a matrix. */
  @text xLabels?: Setting<readonly string[]>;
  /** Names for the rows of a matrix. */
  @text yLabels?: Setting<readonly string[]>;
  /** Sorts categories: `none` (default), ascending by `label` or by mean `value`, by `cluster`, or as in a list of their names. */
  @text xOrder?: ReadOptions['xOrder'];
  /** As `x-order`. */
  @text yOrder?: ReadOptions['yOrder'];
  /** Flips the x axis. */
  @flag xReverse: Flag = false;
  /** Flips the y axis. */
  @flag yReverse: Flag = false;
  /** Roughly how many ticks there are, or a list of their places. */
  @numeric xTicks?: Setting<number | readonly Coordinate[]>;
  /** As `x-ticks`. */
  @numeric yTicks?: Setting<number | readonly Coordinate[]>;

  // Legend

  /** `gradient` (default), `table` or `none`. */
  @keyword legend: Setting<'gradient' | 'table' | 'none'> = 'gradient';
  /** `right` (default), `left`, `top` or `bottom`. */
  @keyword legendPosition: Setting<'right' | 'left' | 'top' | 'bottom'> = 'right';
  /** `auto` (default), or `levels` for ticks at the contour levels. */
  @keyword legendTicks: Setting<'auto' | 'levels'> = 'auto';
  /** Names for the categories, or for the bands of a stepped legend, in order. */
  @text legendLabels?: Setting<readonly string[]>;

  // Text

  /** The chart's title, in which `{$name}` is a parameter. The slot of the same name takes inline HTML. */
  @text heading?: string | null;
  /** The x axis's title; by default the name of its field. Also a slot. */
  @text xTitle?: string | null;
  /** As `x-title`. */
  @text yTitle?: string | null;
  /** The legend's title; by default the name of the value field. Also a slot. */
  @text legendTitle?: string | null;
  /** The format of x coordinates. */
  @text xFormat?: Format<number | Date | string>;
  /** The format of y coordinates. */
  @text yFormat?: Format<number | Date | string>;
  /** The format of values, wherever no more specific format is set. */
  @text valueFormat?: Format;
  /** The format of the legend's labels. */
  @text legendFormat?: Format;
  /** The zone in which times are read and shown: an IANA name, `local`, or `UTC` (default). */
  @text timeZone?: string | null;
  /** The first day of a week, for bins and ticks; `monday` by default. */
  @text weekStart?: ReadOptions['weekStart'];
  /** The ISO code for the `currency` format; `USD` by default. */
  @text currency?: string | null;
  /** Replacements for the built-in words. */
  @scripted messages?: Partial<Messages> | null;

  // Interaction

  /** The tooltip's text, such as `{value:.1f} °C at {x}`. */
  @text tooltipFormat?: Format;
  /** Turns zooming and panning off. */
  @flag noZoom: Flag = false;
  /** Turns the tooltip off. */
  @flag noTooltip: Flag = false;
}
