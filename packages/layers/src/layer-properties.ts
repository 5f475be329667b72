import { ContourProperties, flag, keyword, numeric, text } from '@heat-map/chart';
import type { Flag, Format, Setting } from '@heat-map/core';

export class LayerProperties extends ContourProperties {
  /**
   * What the layer draws: a marker for each record, a line through the records, the contours of another field, vectors,
   * or the outlines in a GeoJSON or TopoJSON file.
   */
  @keyword type: Setting<'points' | 'line' | 'contours' | 'arrows' | 'geo'> = 'points';
  /**
   * The colour of the marks: a CSS colour, or `palette` to colour them by the layer's `value` as the chart does its
   * cells.
   * @default white with a dark rim
   */
  @text color?: Setting<'palette' | string>;
  /**
   * The opacity of the layer, from 0 to 1.
   * @default `1`
   */
  @numeric opacity?: Setting<number>;
  /** Lists the layer under this name in a legend below the chart. */
  @text name?: string | null;
  /**
   * The shape that marks each point, or each record on a line.
   * @default `circle` for points; none on a line
   */
  @text marker?: Setting<'circle' | 'square' | 'diamond' | 'triangle' | 'cross' | 'star'>;
  /**
   * The width of the markers in CSS pixels: a number, or a field or formula that gives it.
   * @default 7; 3 for over 1,000 points; 5 on a line
   */
  @numeric size?: Setting<number | string>;
  /** For `type="line"`: a field. The records that share a value of it make a line of their own. */
  @text series?: string | null;
  /**
   * The width of lines, arrows and outlines in CSS pixels.
   * @default 1.75 for a line; 1 for contours; 1.25 for arrows; 0.75 for outlines
   */
  @numeric strokeWidth?: Setting<number>;
  /** Makes lines dashed: the lengths of dashes and gaps in CSS pixels, such as `4 2`. */
  @text dash?: Setting<readonly number[]>;
  /** For `type="arrows"`: the field or formula that gives each vector's x component. */
  @text u?: string | null;
  /** For `type="arrows"`: the field or formula that gives each vector's y component. */
  @text v?: string | null;
  /**
   * For `type="arrows"`: how many CSS pixels long a vector of size 1 is drawn.
   * @default so that most arrows fit
   */
  @numeric scale?: Setting<number>;
  /**
   * For `type="geo"`: the name of the object to draw from a TopoJSON file.
   * @default the first
   */
  @text object?: string | null;
  /**
   * For `type="geo"`: the colour inside the outlines. Give a CSS colour, or `palette` to colour them by `value`.
   * @default `none`
   */
  @text fill?: Setting<'palette' | 'none' | string>;
  /**
   * The text of a mark's tooltip, such as `{label} at {x}`.
   * @default automatic
   */
  @text tooltipFormat?: Format;
  /** Gives the marks no tooltip, so that it describes what is under them. */
  @flag noTooltip: Flag = false;
}
