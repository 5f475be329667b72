import svgpath from 'svgpath';
import { apply, type Matrix, type Point } from './matrix.ts';

/** A piece of a path. Its last point is where it ends; any before are control points. */
export interface Segment {
  command: 'M' | 'L' | 'Q' | 'C' | 'Z';
  points: Point[];
}

export type Outline = Segment[];

const CURVE_PIECES = 128;

/** SVG path data in absolute moves, lines and curves; undefined if it is not valid. */
export function parseOutline(d: string): Outline | undefined {
  const path = svgpath(d).abs().unshort().unarc();
  const outline: Outline = [];
  path.iterate(([command, ...numbers], _, x, y) => {
    const flat = command === 'H' ? [numbers[0], y] : command === 'V' ? [x, numbers[0]] : numbers;
    const points = Array.from({ length: flat.length / 2 }, (__, at) => flat.slice(2 * at, 2 * at + 2) as Point);
    outline.push({ command: ('HV'.includes(command) ? 'L' : command.toUpperCase()) as Segment['command'], points });
  });
  const valid =
    outline.length > 0 &&
    outline.every(({ command, points }) => 'MLQCZ'.includes(command) && points.flat().every(Number.isFinite));
  return valid ? outline : undefined;
}

export const LINE = parseOutline('M0 0L1 1') as Outline;
export const RECTANGLE = parseOutline('M0 0H1V1H0Z') as Outline;
export const ELLIPSE = parseOutline('M0 .5A.5 .5 0 0 1 1 .5A.5 .5 0 0 1 0 .5Z') as Outline;

export function outlineData(outline: Outline, matrix: Matrix, decimals = 2): string {
  const write = (point: Point): string =>
    apply(matrix, point)
      .map((value) => +value.toFixed(decimals))
      .join(' ');
  return outline.map(({ command, points }) => command + points.map(write).join(' ')).join('');
}

function pointOnCurve(controls: Point[], t: number): Point {
  if (controls.length === 1) return controls[0];
  return pointOnCurve(
    controls
      .slice(1)
      .map(([x, y], at): Point => [
        controls[at][0] + (x - controls[at][0]) * t,
        controls[at][1] + (y - controls[at][1]) * t,
      ]),
    t,
  );
}

/** Each part of the path as a polygon. */
export function polygonsOf(outline: Outline, matrix: Matrix): Point[][] {
  const polygons: Point[][] = [];
  for (const { command, points } of outline) {
    const placed = points.map((point) => apply(matrix, point));
    const current = polygons[polygons.length - 1];
    if (command === 'M' || command === 'Z') polygons.push([placed[0] ?? current[0]]);
    else if (command === 'L') current.push(placed[0]);
    else {
      const controls = [current[current.length - 1], ...placed];
      for (let piece = 1; piece <= CURVE_PIECES; piece++) current.push(pointOnCurve(controls, piece / CURVE_PIECES));
    }
  }
  return polygons;
}
