import { ChartElement, flag, keyword, numeric, text } from '@heat-map/chart';
import type { Flag, Format, Setting } from '@heat-map/core';
import type { Triangulation } from './geometry/lattice-faces.ts';
import type { Primitive } from './geometry/primitives.ts';

/** The attributes that only `<heat-map-surface>` has. */
export abstract class SurfaceProperties extends ChartElement {
  // Surface

  /**
   * How the data becomes a surface. `grid` takes any grid, `mesh` has a position for every point, `triangulated` joins
   * scattered points by triangles, and `vertex` joins points in their order.
   */
  @keyword type: Setting<'grid' | 'mesh' | 'triangulated' | 'vertex'> = 'grid';
  /** How `type="vertex"` joins its points. The keywords are OpenGL's. */
  @keyword primitive: Setting<Primitive> = 'points';
  /**
   * The colour of the faces: `palette` colours them by value, and `colors` uses the colours given in the data. It may
   * also be a CSS colour, or `none`.
   * @default the data's colours if it has any; otherwise the palette
   */
  @text fill?: Setting<'palette' | 'colors' | 'none' | string>;
  /** Draws the edges of the faces (`mesh`) or their corners (`dots`). The attribute alone means `mesh`. */
  @keyword frame: Setting<'none' | 'mesh' | 'dots'> = 'none';
  /**
   * The colour of the edges or dots. It takes the same values as `fill`.
   * @default a faint line; with `fill="none"`, the colours of the values
   */
  @text frameColor?: Setting<'palette' | 'colors' | 'none' | string>;
  /**
   * Which diagonal splits each cell into two triangles. `max-sum` and `min-sum` take the one whose ends add up to more
   * or to less; `rising` and `falling` go the same way in every cell.
   */
  @keyword triangulation: Setting<Triangulation> = 'max-sum';
  /** Draws the contours on the floor of the box; with `contour-fill`, their bands too. */
  @flag contourFloor: Flag = false;

  // View

  /** With `perspective`, far parts look smaller. With `orthographic` they do not. */
  @keyword projection: Setting<'perspective' | 'orthographic'> = 'perspective';
  /**
   * How far the view is turned about the vertical, in degrees. At 0 the x axis runs to the right.
   * @default `30`
   */
  @numeric azimuth?: Setting<number>;
  /**
   * The angle of the view above the floor, from -90 to 90 degrees.
   * @default `30`
   */
  @numeric elevation?: Setting<number>;
  /**
   * The magnification.
   * @default `1`
   */
  @numeric zoom?: Setting<number>;
  /**
   * How far a zoomed surface is moved right and up, as fractions of the plot's width and height.
   * @default `0 0`
   */
  @text pan?: Setting<readonly number[]>;
  /**
   * The proportions of the x, y and z sides of the box around the surface. `data` makes a unit equally long on all
   * three axes.
   * @default `1 1 0.5`
   */
  @text box?: Setting<'data' | readonly number[]>;

  // Height axis

  /** The height axis's title. */
  @text zTitle?: string | null;
  /** The scale of the height axis. With `log`, values of zero or less leave holes. */
  @keyword zType: Setting<'linear' | 'log'> = 'linear';
  /**
   * The two ends of the height axis.
   * @default all the data
   */
  @text zDomain?: Setting<readonly number[]>;
  /**
   * The format of the height axis's labels.
   * @default that of `value-format`
   */
  @text zFormat?: Format;
  /**
   * Roughly how many ticks the height axis has, or a list of where they stand; 0 for none.
   * @default to suit the size
   */
  @numeric zTicks?: Setting<number | readonly number[]>;
}
