import type { PlotView } from '@heat-map/core';
import type { Point } from './geometry/matrix.ts';

/** Beyond this many pixels, the browser's single-precision coordinates would show. */
const FARTHEST = 10_000;

/** How far a pan has moved everything from `base`. Undefined if the view has changed in any other way. */
export function panOffset(base: PlotView, view: PlotView): Point | undefined {
  const along = (name: 'x' | 'y', size: 'width' | 'height'): number => {
    const [start, end] = [base[name].start, base[name].end].map((at) => view[name].fractionOf(at) * view[size]);
    return Math.abs(end - start - base[size]) < 1e-3 ? start : NaN;
  };
  const offset: Point = [along('x', 'width'), along('y', 'height')];
  return offset.every((pixels) => Math.abs(pixels) < FARTHEST) ? offset : undefined;
}
