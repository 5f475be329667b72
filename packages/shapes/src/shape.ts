import { keyword, text } from '@heat-map/chart';
import { HeatMapError, type Setting, type Warn } from '@heat-map/core';
import type { DrawingTool } from '@heat-map/heat-map/parts';
import { isLine, type ShapeType } from './geometry/figure.ts';
import { profileOfLoaded } from './geometry/measure-loaded.ts';
import type { ProfileSample } from './geometry/measure.ts';
import { ShapeLayer } from './layer.ts';
import { ShapeElement } from './shape-element.ts';
import type { ShapeHost } from './shape-host.ts';

const MAX_SAMPLES = 1_000_000;

/**
 * A box, line, text or image inside a `<heat-map>`, placed in data units. Its content is its label.
 *
 * @tagname heat-map-shape
 * @fires heat-map-shape-change - The user has edited the shape. During a drag, `detail.done` is false.
 */
export class HeatMapShape extends ShapeElement {
  /** @internal */
  readonly shapeKind = 'shape';
  /** The kind of shape. A `rule` is a line across the whole plot, at one `x` or one `y`. */
  @keyword type: Setting<ShapeType> = 'rect';
  /** For `type="path"`: SVG path data. Its coordinates run from 0 to 1 across the shape's box, with 0 0 at `x`, `y`. */
  @text d?: string | null;
  /**
   * Which parts of a path that crosses itself count as inside, as in SVG.
   * @default `nonzero`
   */
  @text fillRule?: Setting<'nonzero' | 'evenodd'>;
  /** For `type="image"`: the address of the image. */
  @text src?: string | null;

  /** @internal Undefined unless the chart's `draw-shape` names a kind of shape. */
  static drawingToolFor(chart: ShapeHost, warn: Warn): DrawingTool | undefined {
    return ShapeLayer.of(chart).drawingTool(warn);
  }

  /** The cells' values along a line, an arrow or a rule. Without `samples`, there is about one sample for each cell. */
  profile(samples?: number): ProfileSample[] {
    const { node, ...cells } = this.measured();
    if (!isLine(node.figure)) throw new HeatMapError('unsupported', 'profile() is for a line, an arrow or a rule.');
    if (samples !== undefined && !(Number.isInteger(samples) && samples >= 2 && samples <= MAX_SAMPLES)) {
      throw new HeatMapError('data', `profile() takes from 2 to 1,000,000 samples, not ${samples}.`);
    }
    return profileOfLoaded(cells, node.placement, samples);
  }
}
