import { alphaOf, channelsOf, Memo, mix, toCss, type Coloring, type Rgba } from '@heat-map/core';
import { createSvg } from '../svg.ts';
import type { LegendScale } from './legend-scale.ts';

/** It divides the steps of the cells' colour table, so that a palette gives the same samples over any range. */
const SAMPLES = 60;
/** How far a channel of the bar may be from the palette's. */
const TOLERANCE = 2;

type Stop = [offset: number, color: Rgba];

function offsetsOf({ knots, stops }: Coloring, scale: LegendScale): number[] {
  const even = Array.from({ length: SAMPLES + 1 }, (_, step) => step / SAMPLES);
  // A stop on either side of each knot keeps its corner, or its jump, sharp.
  const corners =
    stops || knots.length <= 3
      ? knots.slice(1, -1).flatMap((knot) => [-1e-6, 1e-6].map((nudge) => scale.fractionOf(knot) + nudge))
      : [];
  return [...even, ...corners].filter((offset) => offset >= 0 && offset <= 1).sort((a, b) => a - b);
}

/** Each stop is an element, so those that blending would give anyway are left out. */
function withoutNeedlessStops(stops: Stop[]): Stop[] {
  const isImplied = ([offset, color]: Stop, from: Stop, to: Stop): boolean => {
    const blended = channelsOf(mix(from[1], to[1], (offset - from[0]) / (to[0] - from[0])));
    // SVG does not weigh colours by alpha as the cells do.
    return (
      alphaOf(from[1]) === alphaOf(to[1]) &&
      channelsOf(color).every((channel, index) => Math.abs(channel - blended[index]) <= TOLERANCE)
    );
  };
  let last = 0;
  return stops.filter((_, index) => {
    const needed =
      index === 0 ||
      index === stops.length - 1 ||
      !stops.slice(last + 1, index + 1).every((stop) => isImplied(stop, stops[last], stops[index + 1]));
    if (needed) last = index;
    return needed;
  });
}

function createGradient(stops: Stop[]): SVGLinearGradientElement {
  const gradient = createSvg('linearGradient');
  for (const [offset, color] of withoutNeedlessStops(stops))
    createSvg('stop', { offset, 'stop-color': toCss(color) }, gradient);
  return gradient;
}

/** The charts of a page mostly share a palette, and copying its gradient is quicker than making it. */
const model = new Memo<SVGLinearGradientElement>();

/** The colours along a legend, as a gradient that has yet to be named and placed. */
export function gradientOf(coloring: Coloring, scale: LegendScale): SVGLinearGradientElement {
  const offsets = offsetsOf(coloring, scale);
  const colors = offsets.map((offset) => coloring.map.colorOf(scale.valueAt(offset)));
  const gradient = model.get([...offsets, ...colors], () =>
    createGradient(offsets.map((offset, index) => [offset, colors[index]])),
  );
  return gradient.cloneNode(true) as SVGLinearGradientElement;
}
