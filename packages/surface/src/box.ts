// The walls behind the surface, and the three axes along the box's outline.
import { createSvg, createText, type Font, type Tick, type TitlePlace, type TitleSize } from '@heat-map/chart';
import { boundsOverlap, mix, toCss, type Bounds, type Rgba } from '@heat-map/core';
import type { Camera, Vector } from './geometry/camera.ts';

export interface BoxAxis {
  name: 'x' | 'y' | 'z';
  /** About `count` ticks, each with its fraction of the box. */
  ticks(count: number): (Tick & { fraction: number })[];
  count?: number;
  title: TitleSize;
}

export interface PlacedAxis {
  name: BoxAxis['name'];
  fractions: number[];
  /** The edge, then each tick mark. */
  lines: number[][];
  labels: { text: string; x: number; y: number }[];
  title?: TitlePlace;
}

const TICK_LENGTH = 5;
/** An axis that is seen end on, shorter than this, has no ticks. */
const SHORTEST_AXIS = 24;

function along(corner: Vector, axis: number, fraction: number): Vector {
  return corner.with(axis, fraction) as Vector;
}

/** x and y run along the near edges of the floor; z stands at the corner furthest to the left. */
function edgeOf(axis: number, camera: Camera): Vector {
  const far = camera.farEnds;
  if (axis < 2) return [1 - far[0], 1 - far[1], far[2]];
  const corners = [0, 1].flatMap((x) => [0, 1].map((y): Vector => [x, y, 0]));
  return corners.reduce((left, corner) =>
    camera.project(...corner)[0] < camera.project(...left)[0] - 1e-6 ? corner : left,
  );
}

function placeAxis(spec: BoxAxis, axis: number, camera: Camera, font: Font, taken: Bounds[], room: Bounds): PlacedAxis {
  const corner = edgeOf(axis, camera);
  const at = (fraction: number): number[] => camera.project(...along(corner, axis, fraction)).slice(0, 2);
  const [x0, y0] = at(0);
  const [x1, y1] = at(1);
  const [centerX, centerY] = camera.project(0.5, 0.5, 0.5);
  const length = Math.hypot(x1 - x0, y1 - y0);
  const placed: PlacedAxis = { name: spec.name, fractions: [], lines: [[x0, y0, x1, y1]], labels: [] };
  if (length < SHORTEST_AXIS) return placed;
  const side = Math.sign((y1 - y0) * (x0 - centerX) - (x1 - x0) * (y0 - centerY)) || 1;
  const outX = (side * (y1 - y0)) / length;
  const outY = (-side * (x1 - x0)) / length;
  const reachOf = ({ width, height }: TitleSize): number => (Math.abs(outX) * width + Math.abs(outY) * height) / 2;
  const boxAt = (x: number, y: number, { width, height }: TitleSize): Bounds => ({
    left: x - width / 2,
    right: x + width / 2,
    top: y - height / 2,
    bottom: y + height / 2,
  });

  const ticks = spec
    .ticks(spec.count ?? Math.max(Math.round(length / (font.size * (axis === 2 ? 3.5 : 5))), 2))
    .filter(({ label }) => label !== '');
  let depth = 0;
  for (const { fraction, label } of ticks) {
    const [x, y] = at(fraction);
    const text = font.shorten(label, font.size * 9);
    const size = { width: font.width(text) + 4, height: font.height };
    const distance = TICK_LENGTH + 2 + reachOf(size);
    const bounds = boxAt(x + outX * distance, y + outY * distance, size);
    const inside =
      bounds.left >= room.left && bounds.right <= room.right && bounds.top >= room.top && bounds.bottom <= room.bottom;
    placed.fractions.push(fraction);
    if (!inside || taken.some((other) => boundsOverlap(other, bounds))) continue;
    taken.push(bounds);
    placed.lines.push([x, y, x + outX * TICK_LENGTH, y + outY * TICK_LENGTH]);
    placed.labels.push({ text, x: x + outX * distance, y: y + outY * distance });
    depth = Math.max(depth, 2 * reachOf(size));
  }
  if (spec.title.height === 0) return placed;
  const size = axis === 2 ? { width: spec.title.height, height: spec.title.width } : spec.title;
  const distance = TICK_LENGTH + 4 + depth + reachOf(size);
  const within = (center: number, half: number, low: number, high: number): number =>
    Math.min(Math.max(center, low + half), high - half);
  const x = within((x0 + x1) / 2 + outX * distance, size.width / 2, room.left, room.right);
  const y = within((y0 + y1) / 2 + outY * distance, size.height / 2, room.top, room.bottom);
  return { ...placed, title: { x, y, side: axis === 2 ? 'left' : 'bottom' } };
}

/** Ticks, labels and titles in the plot's pixels. A label that would overlap another or leave `room` is left out. */
export function placeAxes(axes: BoxAxis[], camera: Camera, font: Font, room: Bounds): PlacedAxis[] {
  const taken: Bounds[] = [];
  return axes.map((spec, axis) => placeAxis(spec, axis, camera, font, taken, room));
}

export function drawAxes(axes: PlacedAxis[], font: Font, parent: SVGElement): void {
  for (const { name, lines, labels } of axes) {
    const group = createSvg('g', { part: `${name}-axis`, class: 'tick' }, parent);
    for (const [x1, y1, x2, y2] of lines) createSvg('line', { x1, y1, x2, y2 }, group);
    for (const { text, x, y } of labels)
      createText(text, { part: 'tick-label', x, y: y + font.middle, 'text-anchor': 'middle' }, group);
  }
}

/** The walls go on the canvas, as the overlay lies in front of the surface. */
export function paintWalls(context: CanvasRenderingContext2D, axes: PlacedAxis[], camera: Camera, ink: Rgba): void {
  const far = camera.farEnds;
  const trace = (points: Vector[]): void =>
    points.forEach((point, index) =>
      context[index ? 'lineTo' : 'moveTo'](...(camera.project(...point).slice(0, 2) as [number, number])),
    );
  context.fillStyle = toCss(mix(0, ink, 0.04));
  context.strokeStyle = toCss(mix(0, ink, 0.16));
  for (const wall of [0, 1, 2]) {
    const u = (wall + 1) % 3;
    const v = (wall + 2) % 3;
    const point = (alongU: number, alongV: number): Vector => along(along(far, u, alongU), v, alongV);
    context.beginPath();
    trace([point(0, 0), point(1, 0), point(1, 1), point(0, 1), point(0, 0)]);
    context.fill();
    for (const fraction of axes[u].fractions) trace([point(fraction, 0), point(fraction, 1)]);
    for (const fraction of axes[v].fractions) trace([point(0, fraction), point(1, fraction)]);
    context.stroke();
  }
}
