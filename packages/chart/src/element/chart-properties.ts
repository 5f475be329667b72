import type { ColorScale, Downsample, Flag, Format, PaletteEntry, Setting } from '@heat-map/core';
import type { Coordinate } from '@heat-map/data';
import { flag, keyword, numeric, scripted, text } from './attributes.ts';
import { ContourProperties } from './contour-properties.ts';
import type { Messages } from './messages.ts';

/** The attributes that `<heat-map>` and `<heat-map-surface>` share. */
export class ChartProperties extends ContourProperties {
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

  // Axes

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
