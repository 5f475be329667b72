import { sharedFormat, toCss, type Rgba } from '@heat-map/core';
import { drawAxis } from '../axis/draw-axis.ts';
import { layoutAxis } from '../axis/layout-axis.ts';
import type { Tick } from '../axis/tick.ts';
import { withTrueLabels } from '../axis/ticks.ts';
import { formatsPart, formatterOf } from '../drawing-parts.ts';
import { entryFields } from '../entry-fields.ts';
import { isHorizontal, outwards } from '../frame/side.ts';
import type { StripLayout } from '../frame/strip.ts';
import { createSvg, setAttributes, uniqueId, type Box } from '../svg.ts';
import { gradientOf } from './gradient.ts';
import { hasFixedTicks, legendScale, type LegendScale } from './legend-scale.ts';
import { bandFields, formatUseOf, type LegendSpec } from './legend.ts';

function legendTicks({ settings, locale, warn, countCells }: LegendSpec, scale: LegendScale, count: number): Tick[] {
  const { values, even, minor = [] } = scale.ticks(count);
  const format = formatterOf(settings.formatName, settings.format, 'number', locale, warn);
  const fallback = sharedFormat(values, locale, { aligned: even });
  const firstIndex = even ? Math.round(values[0] / (values[1] - values[0])) || 0 : 0;
  const labelled = values.map((value, index) => {
    const fields = {
      ...bandFields(() => countCells(values), index + 1, locale),
      ...entryFields(value, fallback(value), index),
    };
    return { value, label: format?.(value, fields) ?? fallback(value), index: firstIndex + index };
  });
  return [...labelled, ...minor.map((value) => ({ value, label: '', index: NaN }))];
}

/** A format that cannot label the bar truly is left out. */
export function barTicks(spec: LegendSpec, scale: LegendScale, count: number): Tick[] {
  const use = formatUseOf(spec);
  const plain = (): Tick[] => legendTicks({ ...spec, settings: { ...spec.settings, format: undefined } }, scale, count);
  const ticksOf = (wanted: number): Tick[] => legendTicks(spec, scale, wanted);
  if (!hasFixedTicks(spec)) return withTrueLabels(count, ticksOf, use) ?? plain();
  return formatsPart.loaded?.isTooCoarse(scale.ticks(count).values, use) ? plain() : ticksOf(count);
}

/** Equal flat bands, or a gradient. */
type BarFill = { bands: readonly Rgba[] } | { gradient: SVGLinearGradientElement };

function barFill(spec: LegendSpec, scale: LegendScale): BarFill {
  const { bands, coloring } = spec;
  if (scale.valueAt(0) === scale.valueAt(1)) return { bands: [(bands ?? coloring.map).colorOf(coloring.min)] };
  return bands ? { bands: bands.colors } : { gradient: gradientOf(coloring, scale) };
}

/** Draws in a frame where the bar runs along x from its low end, and is `width` thick. */
function paintBar(bar: SVGGElement, fill: BarFill, length: number, width: number): void {
  if ('bands' in fill) {
    const size = length / fill.bands.length;
    fill.bands.forEach((color, band) =>
      createSvg('rect', { class: 'band', x: band * size, width: size, height: width, fill: toCss(color) }, bar),
    );
    return;
  }
  const id = uniqueId('gradient');
  setAttributes(fill.gradient, { id, gradientUnits: 'userSpaceOnUse', x1: 0, x2: length, y1: 0, y2: 0 });
  bar.append(fill.gradient);
  createSvg('rect', { width: length, height: width, fill: `url(#${id})` }, bar);
}

/** A bar of the palette with an axis. A pointed end means that some values lie beyond it. */
export function layoutColorBar(spec: LegendSpec, room: number): StripLayout {
  const {
    settings: { side },
    coloring,
    bands,
    font,
    chart,
  } = spec;
  const horizontal = isHorizontal(side);
  const width = Math.round(font.size);
  const scale = legendScale(spec);
  // An outer band that is open holds the values beyond the range itself.
  const isOpen = [scale.valueAt(0) < coloring.min, scale.valueAt(1) > coloring.max];
  const own = [spec.color.under, spec.color.over];
  const tipColors = coloring.tips.map((color, end) => {
    if (!bands || color === undefined) return color;
    const band = bands.colors.at(end ? -1 : 0);
    return isOpen[end] && (own[end] ?? band) === band
      ? undefined
      : bands === coloring.bands
        ? color
        : (own[end] ?? band);
  });
  const [lowTip, highTip] = tipColors.map((color) => (color === undefined ? 0 : width));
  const length = Math.max(room - lowTip - highTip, 1);
  const fractionOf = (value: number): number => (horizontal ? scale.fractionOf(value) : 1 - scale.fractionOf(value));
  const axis = layoutAxis(
    {
      side,
      font,
      chart,
      settings: { name: 'legend' },
      fractionOf,
      ticks: (count) => barTicks(spec, scale, count),
    },
    length,
  );

  const draw = (group: SVGGElement, box: Box): void => {
    const inner = outwards(side) > 0 ? 0 : (horizontal ? box.height : box.width) - width;
    const [x, y] = horizontal ? [box.x + lowTip, box.y + inner] : [box.x + inner, box.y + highTip];
    const bar = createSvg(
      'g',
      { transform: horizontal ? `translate(${x},${y})` : `matrix(0,-1,1,0,${x},${y + length})` },
      group,
    );
    paintBar(bar, barFill(spec, scale), length, width);
    const tip = (base: number, point: number, color: Rgba): void => {
      createSvg(
        'path',
        { class: 'clamp', d: `M${base},0L${point},${width / 2}L${base},${width}Z`, fill: toCss(color) },
        bar,
      );
    };
    if (lowTip) tip(0, -lowTip, tipColors[0] as Rgba);
    if (highTip) tip(length, length + highTip, tipColors[1] as Rgba);
    createSvg(
      'path',
      {
        class: 'outline',
        d: `M0,0H${length}L${length + highTip},${width / 2}L${length},${width}H0L${-lowTip},${width / 2}Z`,
      },
      bar,
    );
    const edge = outwards(side) > 0 ? width : 0;
    drawAxis(createSvg('g', { class: 'axis' }, group), axis, horizontal ? x : x + edge, horizontal ? y + edge : y);
  };
  return {
    thickness: width + axis.thickness,
    spare: axis.spare,
    before: axis.before,
    after: axis.after,
    content: [axis, spec.shadingKey, tipColors],
    draw,
  };
}
