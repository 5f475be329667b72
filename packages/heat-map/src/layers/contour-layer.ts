import { createSvg, Memo, setAttributes } from '@heat-map/chart';
import {
  boundsOf,
  clipLine,
  Pacer,
  pathData,
  rowsOf,
  traceLines,
  viewLattice,
  type Lattice,
  type Polyline,
  type Projection,
  type Task,
} from '@heat-map/core';
import type { Picture } from '../picture.ts';
import { levelStyle } from './contour-styles.ts';

/** Rings smaller than this, in pixels, would only be specks. */
const SMALLEST_RING = 1;

function* linesInView(lattice: Lattice, levels: Float64Array, { width, height }: Picture): Task<Polyline[][]> {
  const plot = { left: 0, top: 0, right: width, bottom: height };
  const pacer = new Pacer(20_000);
  const result: Polyline[][] = [];
  for (const lines of yield* traceLines(rowsOf(lattice), levels)) {
    const kept: Polyline[] = [];
    for (const line of lines) {
      const own = boundsOf(line.points);
      if (!line.closed || Math.max(own.right - own.left, own.bottom - own.top) >= SMALLEST_RING)
        kept.push(...clipLine(line, own, plot));
      if (pacer.due(line.points.length)) yield;
    }
    result.push(kept);
  }
  return result;
}

/** The scale and offset that take pixels of one view to those of another. */
function shift(from: Projection, fromSize: number, to: Projection, toSize: number): [scale: number, offset: number] {
  const [start, end] = [to.fractionOf(from.start) * toSize, to.fractionOf(from.end) * toSize];
  return [from.scale === to.scale ? (end - start) / fromSize : NaN, start];
}

/** Isolines, in the plot's pixels. */
export class ContourLayer {
  private readonly group: SVGGElement;
  private readonly lattice = new Memo<Lattice>();
  private readonly lines = new Memo<Polyline[][]>();
  private readonly paths = new Memo<SVGPathElement[]>();
  private drawn?: Picture;
  private current?: Picture;

  constructor(group: SVGGElement, picture: Picture) {
    this.group = group;
    this.current = picture;
  }

  /** Moves what was traced for an earlier view to where it belongs in this one, until it is traced again. */
  register(picture: Picture | undefined): void {
    const { drawn, group } = this;
    this.current = picture;
    if (!drawn || !picture?.settings.contours.lines) return group.replaceChildren();
    const [scaleX, offsetX] = shift(drawn.x, drawn.width, picture.x, picture.width);
    const [scaleY, offsetY] = shift(drawn.y, drawn.height, picture.y, picture.height);
    const matrix = [scaleX, 0, 0, scaleY, offsetX, offsetY];
    if (!matrix.every(Number.isFinite)) return group.replaceChildren();
    const moved = scaleX !== 1 || scaleY !== 1 || offsetX !== 0 || offsetY !== 0;
    setAttributes(group, { transform: moved ? `matrix(${matrix})` : undefined });
  }

  *draw(picture: Picture): Task<void> {
    const { grid, settings, shading, x, y, width, height } = picture;
    if (!settings.contours.lines || grid.width < 2 || grid.height < 2) return this.group.replaceChildren();
    const levels = Float64Array.from(shading.levels, ({ value }) => value);
    const options = { smooth: settings.smooth, floor: settings.color.scale === 'log' ? 0 : -Infinity };
    const inputs = [grid, x.key, y.key, width, height, options.smooth, options.floor, levels.join()];
    const lattice = yield* this.lattice.run(inputs, () => viewLattice(grid, picture, levels, options));
    const lines = yield* this.lines.run([lattice], () => linesInView(lattice, levels, picture));
    const paths = yield* this.paths.run([lines], function* () {
      const elements: SVGPathElement[] = [];
      for (const [index, level] of levels.entries()) {
        elements.push(createSvg('path', { part: 'contour', 'data-level': level, d: yield* pathData(lines[index]) }));
        yield;
      }
      return elements;
    });
    paths.forEach((path, index) => setAttributes(path, levelStyle(shading.levels[index], picture).attributes));
    this.group.replaceChildren(...paths.filter((_, index) => lines[index].length > 0));
    this.drawn = picture;
    this.register(this.current);
  }
}
