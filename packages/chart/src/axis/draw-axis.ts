import { axisBottom, axisLeft, axisRight, axisTop, type AxisScale } from 'd3-axis';
import { select } from 'd3-selection';
import { isHorizontal, outwards } from '../frame/side.ts';
import { createSvg, setAttributes, type Attributes } from '../svg.ts';
import { TICK_LENGTH, type AxisLayout } from './layout-axis.ts';
import type { PlacedTick } from './placed-tick.ts';

const AXES = { top: axisTop, right: axisRight, bottom: axisBottom, left: axisLeft };

function labelPlace(
  { row = 0 }: PlacedTick,
  { side, font, arrangement, labelOffset, rowOffset }: AxisLayout,
): Attributes {
  const { angle, fontScale } = arrangement;
  const distance = labelOffset + row * rowOffset;
  const sign = outwards(side);
  if (!isHorizontal(side))
    return { x: sign * distance, y: font.middle * fontScale, 'text-anchor': sign > 0 ? 'start' : 'end' };
  if (angle === 0) {
    const top = sign > 0 ? distance : -distance - rowOffset;
    return { x: 0, y: top + font.ascent * fontScale, 'text-anchor': 'middle' };
  }
  const lift = angle === 45 ? (font.height / 2) * Math.SQRT1_2 : 0;
  return {
    x: 0,
    y: font.middle,
    transform: `translate(0,${sign * (distance + lift)}) rotate(${-angle})`,
    'text-anchor': sign > 0 ? 'end' : 'start',
  };
}

function writeLabel(text: SVGTextElement, tick: PlacedTick, layout: AxisLayout): void {
  const { font, arrangement, rowOffset, side } = layout;
  if (tick.label === '') return text.remove();
  setAttributes(text, { ...labelPlace(tick, layout), part: 'tick-label', dy: undefined, fill: undefined });
  if (arrangement.fontScale !== 1)
    text.style.setProperty('font-size', `${font.size * arrangement.fontScale}px`, 'important');
  if (tick.lines && tick.lines.length > 1) {
    // The lines stand round a tick at the side, and grow away from the plot above it.
    const above = (tick.lines.length - 1) * (isHorizontal(side) ? Number(side === 'top') : 0.5);
    text.replaceChildren();
    tick.lines.forEach((line, index) => {
      const place = { x: text.getAttribute('x') ?? 0, dy: font.height * (index === 0 ? -above : 1) };
      createSvg('tspan', place, text).textContent = line;
    });
  }
  if (tick.context) createSvg('tspan', { x: 0, dy: outwards(side) * rowOffset }, text).textContent = tick.context;
  if (tick.fullLabel) createSvg('title', {}, text.parentNode ?? text).textContent = tick.fullLabel;
}

/** The ticks are in pixels already. d3's own identity scale would bring its formats along. */
function pixelScale(length: number): AxisScale<number> {
  const ends = (): number[] => [0, length];
  return Object.assign((pixel: number) => pixel, { domain: ends, range: ends, copy: () => pixelScale(length) });
}

function drawTicks(group: SVGGElement, layout: AxisLayout): void {
  const { side, ticks, length } = layout;
  const axis = AXES[side]<number>(pixelScale(length))
    .tickValues(ticks.map(({ position }) => position))
    .tickFormat((_, index) => ticks[index].label)
    .tickSizeInner(TICK_LENGTH)
    .tickSizeOuter(0)
    .offset(0);
  group.replaceChildren();
  select(group).call(axis);
  // The font comes from the page, and the outline from the plot.
  setAttributes(group, {
    fill: undefined,
    'font-size': undefined,
    'font-family': undefined,
  });
  group.querySelector('.domain')?.remove();
  group.querySelectorAll('.tick').forEach((element, index) => {
    const tick = ticks[index];
    const line = element.firstElementChild as SVGLineElement;
    // These change nothing, and keep the browser from reusing one tick's computed style for the next.
    element.removeAttribute('opacity');
    line.removeAttribute('stroke');
    if (tick.label === '')
      line.setAttribute(isHorizontal(side) ? 'y2' : 'x2', String(outwards(side) * TICK_LENGTH * 0.6));
    writeLabel(element.lastElementChild as SVGTextElement, tick, layout);
  });
}

/** Equal for axes that differ only in where their ticks stand. */
function lookOf({ side, font, arrangement, labelOffset, rowOffset, ticks }: AxisLayout): string {
  const labels = ticks.map(({ label, context, fullLabel, row, lines }) => [label, context, fullLabel, row, lines]);
  return JSON.stringify([side, font.key, arrangement, labelOffset, rowOffset, labels]);
}

function copyTicks(model: SVGGElement, group: SVGGElement, { side, ticks }: AxisLayout): void {
  group.replaceChildren();
  setAttributes(group, { 'text-anchor': model.getAttribute('text-anchor') ?? undefined });
  ticks.forEach(({ position }, index) => {
    const tick = group.appendChild(model.children[index].cloneNode(true) as SVGGElement);
    tick.setAttribute('transform', isHorizontal(side) ? `translate(${position},0)` : `translate(0,${position})`);
  });
}

const MOST_MODELS = 12;
/** The axes drawn last, by their look. Charts side by side often have the same, and copying is quicker than drawing. */
const models = new Map<string, WeakRef<SVGGElement>>();
const looksOfGroups = new WeakMap<SVGGElement, string>();

/** Draws an axis whose left or top end is at `x`, `y`. */
export function drawAxis(group: SVGGElement, layout: AxisLayout, x: number, y: number): void {
  const look = lookOf(layout);
  const model = models.get(look)?.deref();
  if (model?.firstChild && model !== group && looksOfGroups.get(model) === look) {
    copyTicks(model, group, layout);
  } else {
    drawTicks(group, layout);
    if (models.size >= MOST_MODELS) models.clear();
    models.set(look, new WeakRef(group));
  }
  looksOfGroups.set(group, look);
  setAttributes(group, { transform: `translate(${x},${y})` });
}
