import type { ContourLevel, Flag, Format, Setting } from '@heat-map/core';
import { flag, numeric, text } from './attributes.ts';
import { DataProperties } from './data-properties.ts';

/** The attributes of contours. */
export class ContourProperties extends DataProperties {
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
}
