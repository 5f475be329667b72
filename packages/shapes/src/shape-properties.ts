import { flag, text } from '@heat-map/chart';
import type { Flag, Setting } from '@heat-map/core';
import { ReactiveElement } from '@lit/reactive-element';

/** A number, a date, a category's name, or a formula that starts with `=`. */
export type Measure = number | string | Date | null | undefined;

/** The attributes that `<heat-map-shape>` and `<heat-map-group>` share. */
export abstract class ShapeProperties extends ReactiveElement {
  /** The box's lowest x before rotation, or the line's start. Inside a group, it counts from the group's `x`. */
  @text x: Measure;
  /** As `x`. */
  @text y: Measure;
  /** In data units; on a time axis also a length such as `3 days`. */
  @text width: Measure;
  /** As `width`. */
  @text height: Measure;
  /** The line's end, or a box's far side in place of `width`. */
  @text x2: Measure;
  /** As `x2`. */
  @text y2: Measure;
  /** Degrees clockwise about the pin, in its `angle-space`. */
  @text angle?: Setting<number>;
  /** Where it turns: on `screen` (default), in `data` units, or as if the `grid` were square. The last two cover the same cells at any size. */
  @text angleSpace?: Setting<'screen' | 'data' | 'grid'>;
  /** Where the pin is, as a fraction of the width; 0.5 by default. */
  @text pinX?: Setting<number>;
  /** Where the pin is, as a fraction of the height; 0.5 by default. */
  @text pinY?: Setting<number>;
  /** Mirrors the box left to right about the pin. */
  @flag flipX: Flag = false;
  /** Mirrors the box top to bottom about the pin. */
  @flag flipY: Flag = false;
  /** A CSS colour or `none` (default). Inherited from the group. For `type="text"`, the colour of the text. */
  @text fill?: string | null;
  /** A CSS colour or `none`; by default white with a dark rim. Inherited from the group. */
  @text stroke?: string | null;
  /** In CSS pixels; 2 by default. Inherited from the group. */
  @text strokeWidth?: Setting<number>;
  /** The lengths of its outline's dashes and gaps in CSS pixels, such as `4 2`. Inherited from the group. */
  @text dash?: Setting<readonly number[]>;
  /** Draws it under the cells. Inherited from the group. */
  @flag below: Flag = false;
  /** Bare for a soft shadow, `none`, or what CSS `drop-shadow()` takes. Inherited from the group. */
  @text shadow?: string | boolean | null;
  /** Shows handles for moving, resizing and turning. */
  @flag editable: Flag = false;
  /** Aligns edits with the cells' edges and with other shapes. */
  @flag snap: Flag = false;
  /** Other shapes do not align with this one. */
  @flag noSnapTarget: Flag = false;
  /** What happens to it when its group is resized: `scale` (default) or `reposition`. */
  @text resize?: Setting<'scale' | 'reposition'>;
}
