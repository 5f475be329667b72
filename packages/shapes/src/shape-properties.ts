import { flag, text } from '@heat-map/chart';
import type { Flag, Setting } from '@heat-map/core';
import { ReactiveElement } from '@lit/reactive-element';

/** A shape's place or size: a number, a date, a category's name, or a formula that starts with `=`. */
export type Measure = number | string | Date | null | undefined;

/** The attributes that `<heat-map-shape>` and `<heat-map-group>` share. */
export abstract class ShapeProperties extends ReactiveElement {
  /**
   * The lowest x of the shape's box before it is turned, or the x of a line's start. Inside a group, it counts from the
   * group's `x`.
   */
  @text x: Measure;
  /**
   * The lowest y of the shape's box before it is turned, or the y of a line's start. Inside a group, it counts from the
   * group's `y`.
   */
  @text y: Measure;
  /** The width of the box in data units. On a time axis it may be a length of time such as `3 days`. */
  @text width: Measure;
  /** The height of the box in data units. On a time axis it may be a length of time such as `3 days`. */
  @text height: Measure;
  /** The x of a line's end. For a box, the x of its far side, in place of `width`. */
  @text x2: Measure;
  /** The y of a line's end. For a box, the y of its far side, in place of `height`. */
  @text y2: Measure;
  /**
   * Turns the shape clockwise by this many degrees, about the point that `pin-x` and `pin-y` set.
   * @default `0`
   */
  @text angle?: Setting<number>;
  /**
   * How `angle` is measured: on the `screen`, in `data` units, or as if the whole `grid` were a square. With the last
   * two, the shape covers the same cells at any size of chart.
   * @default `screen`
   */
  @text angleSpace?: Setting<'screen' | 'data' | 'grid'>;
  /**
   * The x of the point that the shape turns and flips about, as a fraction of its width.
   * @default `0.5`
   */
  @text pinX?: Setting<number>;
  /**
   * The y of the point that the shape turns and flips about, as a fraction of its height.
   * @default `0.5`
   */
  @text pinY?: Setting<number>;
  /** Mirrors the shape left to right. */
  @flag flipX: Flag = false;
  /** Mirrors the shape top to bottom. */
  @flag flipY: Flag = false;
  /**
   * The CSS colour inside the shape, or `none`. For `type="text"`, the colour of the text. Shapes inherit it from their
   * group.
   * @default `none`
   */
  @text fill?: Setting<'none' | string>;
  /**
   * The CSS colour of the outline, or `none`. Shapes inherit it from their group.
   * @default white with a dark rim; none for text, images and groups
   */
  @text stroke?: Setting<'none' | string>;
  /**
   * The width of the outline in CSS pixels. Shapes inherit it from their group.
   * @default `2`
   */
  @text strokeWidth?: Setting<number>;
  /**
   * Makes the outline dashed: the lengths of dashes and gaps in CSS pixels, such as `4 2`. Shapes inherit it from their
   * group.
   */
  @text dash?: Setting<readonly number[]>;
  /** Draws the shape under the cells. Shapes inherit it from their group. */
  @flag below: Flag = false;
  /**
   * Adds a shadow. The attribute alone gives a soft one; or give a colour, or what CSS `drop-shadow()` takes. Shapes
   * inherit it from their group.
   * @default `none`
   */
  @text shadow?: Setting<'none' | string | boolean>;
  /** Lets the user move, resize, turn and delete the shape. */
  @flag editable: Flag = false;
  /** While the shape is edited, aligns it with the cells' edges and with other shapes. */
  @flag snap: Flag = false;
  /** Keeps other shapes from aligning with this one. */
  @flag noSnapTarget: Flag = false;
  /**
   * What happens to the shape when its group is resized: `scale` resizes it too, and `reposition` only moves it.
   * @default `scale`
   */
  @text resize?: Setting<'scale' | 'reposition'>;
}
