import type { ContourLevel, Flag, Format, Setting } from '@heat-map/core';
import { flag, numeric, text } from './attributes.ts';
import { DataProperties } from './data-properties.ts';

/** The attributes of contours. */
export class ContourProperties extends DataProperties {
  /**
   * Draws contours, as `lines` or as `dots`. The attribute alone means `lines`.
   * @default `none`; `lines` with `contour-labels`
   */
  @text contours?: Setting<'lines' | 'dots' | 'none' | boolean>;
  /** Fills the band between each two levels with one colour. */
  @flag contourFill: Flag = false;
  /**
   * The values at which contours are drawn. The property also takes objects, to give a level its own style.
   * @default the palette's value stops, or else round values
   */
  @text contourLevels?: Setting<number | ArrayLike<number> | readonly (number | ContourLevel)[]>;
  /** Draws a contour at every multiple of this value. `contour-levels` overrides it. */
  @numeric contourStep?: Setting<number>;
  /**
   * Roughly how many levels to draw, when neither `contour-levels` nor `contour-step` is set.
   * @default `10`
   */
  @numeric contourCount?: Setting<number>;
  /**
   * The colour of the contours: a CSS colour, or `palette` to give each the colour of its level.
   * @default black or white, whichever shows
   */
  @text contourColor?: Setting<'palette' | string>;
  /**
   * The width of the contour lines in CSS pixels.
   * @default `1`
   */
  @numeric contourWidth?: Setting<number>;
  /**
   * With `contours="dots"`, the diameter of the dots in CSS pixels.
   * @default `2`
   */
  @numeric contourDotSize?: Setting<number>;
  /** Rounds the corners that contours have on a coarse grid. */
  @flag contourSmooth: Flag = false;
  /** Writes each level's value along its lines. */
  @flag contourLabels: Flag = false;
  /**
   * The format of the contour labels.
   * @default that of `value-format`
   */
  @text contourLabelFormat?: Format;
  /**
   * The distance between labels along a line, in CSS pixels.
   * @default `360`
   */
  @numeric contourLabelDistance?: Setting<number>;
  /** Turns the top of each label towards the higher values, even if that puts it upside down. */
  @flag contourLabelNoFlip: Flag = false;
  /** Draws the lines through their labels, with no gap. */
  @flag contourLabelNoClip: Flag = false;
}
