import type { ColorScale, Downsample, Flag, Format, PaletteEntry, Setting } from '@heat-map/core';
import type { Coordinate } from '@heat-map/data';
import { flag, keyword, numeric, scripted, text } from './attributes.ts';
import { ContourProperties } from './contour-properties.ts';
import type { Messages } from './messages.ts';

/** The attributes that `<heat-map>` and `<heat-map-surface>` share. */
export class ChartProperties extends ContourProperties {
  // Colour

  /**
   * The colours of the values. Give a palette's name (`magma`), a list of colours (`blue, cyan, red`), colours at given
   * values, called value stops (`0 black, 10 white`), or a colour for each category (`ok green, failed red`).
   * @default `viridis`, except for categories, correlations and z-scores
   */
  @text palette?: Setting<string | readonly PaletteEntry[]>;
  /**
   * Divides the palette into this many bands of flat colour. The attribute alone starts a band at each of the palette's
   * colours.
   */
  @numeric paletteSteps?: Setting<number | boolean>;
  /** Reverses the order of the colours. The values of value stops stay where they are. */
  @flag paletteReverse: Flag = false;
  /**
   * How values are spread along the palette. `symlog` is like `log` but allows zero and negative values, `quantile`
   * gives each colour equally many cells, and `levels` spaces the value stops or contour levels evenly.
   */
  @keyword colorScale: Setting<ColorScale> = 'linear';
  /**
   * The value at the start of the palette: a number, or a percentile such as `2%`.
   * @default the lowest value
   */
  @numeric colorMin?: Setting<number | `${number}%`>;
  /**
   * The value at the end of the palette: a number, or a percentile such as `98%`.
   * @default the highest value
   */
  @numeric colorMax?: Setting<number | `${number}%`>;
  /** The value at the middle of a diverging palette. The range is made symmetric about it, unless you set its ends. */
  @numeric colorCenter?: Setting<number>;
  /**
   * The CSS colour of values below the colour range.
   * @default the palette's first colour
   */
  @text colorUnder?: string | null;
  /**
   * The CSS colour of values above the colour range.
   * @default the palette's last colour
   */
  @text colorOver?: string | null;
  /**
   * With `color-scale="symlog"`, the scale is nearly linear for values that are closer to zero than this.
   * @default 1, or less if all values are smaller
   */
  @numeric colorThreshold?: Setting<number>;
  /**
   * What the colour range follows. `data` is all the current data, with the slices that are not on show.
   * `grow` widens as the data changes, and never narrows
   * until the source is replaced. `view` is the cells in view.
   */
  @keyword colorRange: Setting<'data' | 'grow' | 'view'> = 'data';
  /**
   * The opacity of the cells, from 0 to 1.
   * @default `1`
   */
  @numeric cellOpacity?: Setting<number>;
  /**
   * `nearest` paints each cell in one colour. `linear` blends the values of neighbouring cells, and then colours them.
   */
  @keyword interpolation: Setting<'nearest' | 'linear'> = 'nearest';
  /**
   * What a pixel shows when it covers several cells. `max` and `min` keep spikes in sight, and `nearest` is the
   * quickest. For categories, `mean` shows the commonest.
   */
  @keyword downsample: Setting<Downsample> = 'mean';
  /** Leaves the cells unpainted, so that only contours and other marks show. */
  @flag noCells: Flag = false;

  // Axes

  /** Makes the x axis run the other way. */
  @flag xReverse: Flag = false;
  /** Makes the y axis run the other way. */
  @flag yReverse: Flag = false;
  /**
   * Roughly how many ticks the x axis has, or a list of where they stand; 0 for none.
   * @default to suit the size
   */
  @numeric xTicks?: Setting<number | readonly Coordinate[]>;
  /**
   * Roughly how many ticks the y axis has, or a list of where they stand; 0 for none.
   * @default to suit the size
   */
  @numeric yTicks?: Setting<number | readonly Coordinate[]>;

  // Legend

  /** The kind of legend: a `gradient` is a colour bar, and a `table` has a line for each band. `none` hides it. */
  @keyword legend: Setting<'gradient' | 'table' | 'none'> = 'gradient';
  /** The side of the chart that the legend stands on. */
  @keyword legendPosition: Setting<'right' | 'left' | 'top' | 'bottom'> = 'right';
  /** Where the legend has ticks. `levels` puts them at the contour levels. */
  @keyword legendTicks: Setting<'auto' | 'levels'> = 'auto';
  /** Names for the categories, or for the bands of a stepped legend, in order. */
  @text legendLabels?: Setting<readonly string[]>;

  // Text

  /**
   * The chart's title. `{$name}` in it is replaced by that parameter. For inline HTML, use the slot of the same name.
   */
  @text heading?: string | null;
  /**
   * The title of the x axis; empty for none. For inline HTML, use the slot of the same name.
   * @default the name of its field
   */
  @text xTitle?: string | null;
  /**
   * The title of the y axis; empty for none. For inline HTML, use the slot of the same name.
   * @default the name of its field
   */
  @text yTitle?: string | null;
  /**
   * The title of the legend; empty for none. For inline HTML, use the slot of the same name.
   * @default the name of the value field
   */
  @text legendTitle?: string | null;
  /**
   * The format of x coordinates, on the axis and in the tooltip.
   * @default automatic
   */
  @text xFormat?: Format<number | Date | string>;
  /**
   * The format of y coordinates, on the axis and in the tooltip.
   * @default automatic
   */
  @text yFormat?: Format<number | Date | string>;
  /**
   * The format of values, wherever no more specific format is set.
   * @default automatic
   */
  @text valueFormat?: Format;
  /**
   * The format of the legend's labels.
   * @default that of `value-format`
   */
  @text legendFormat?: Format;
  /**
   * The ISO 4217 code of the currency that the `currency` format writes, such as `EUR`.
   * @default `USD`
   */
  @text currency?: string | null;
  /** Replaces the words that the chart shows or announces, for example to translate them. */
  @scripted messages?: Partial<Messages> | null;

  // Interaction

  /**
   * The tooltip's text, such as `{value:.1f} °C at {x}`.
   * @default x, y and the value
   */
  @text tooltipFormat?: Format;
  /** Turns zooming and panning off. */
  @flag noZoom: Flag = false;
  /** Turns the tooltip off. */
  @flag noTooltip: Flag = false;
}
