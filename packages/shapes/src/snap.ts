// What an edit is aligned with.
import { Axis, DAY, HOUR, MINUTE, readFlag, SECOND, TimeZone } from '@heat-map/core';
import { least } from 'd3-array';
import type { ControlPointSource } from './control-points.ts';
import type { Snap } from './geometry/drag.ts';
import { isLine, toData } from './geometry/figure.ts';
import { apply } from './geometry/matrix.ts';
import { isName } from './measure-text.ts';
import { allNodes, inherited, type ShapeNode } from './tree.ts';
import type { Canvas } from './write.ts';

/** Another shape within this many pixels wins over the cells. */
const REACH = 6;
/** A time that is dragged freely is rounded to the longest of these that is no longer than two pixels. */
const ROUND_TIMES = [DAY, 6 * HOUR, HOUR, 15 * MINUTE, MINUTE, 15 * SECOND, SECOND, 100, 10, 1];

function isWithin(node: ShapeNode | undefined, element: Element): boolean {
  return node !== undefined && (node.element === element || isWithin(node.parent, element));
}

/** Moves some coordinates together, on the axis's own scale, so that `from` comes to `to`. */
function shifted(coordinates: number[], from: number, to: number, { scale }: Axis): number[] {
  return coordinates.map((each) => (each === from ? to : scale === 'log' ? each * (to / from) : each + (to - from)));
}

function nearestEdge(axis: Axis, coordinate: number, pixelOf: (coordinate: number) => number): number {
  const cell = axis.indexAt(coordinate);
  // Outside the grid there are no cells to align with.
  if (cell < 0) return coordinate;
  return least([axis.edge(cell), axis.edge(cell + 1)], (edge) =>
    Math.abs(pixelOf(edge) - pixelOf(coordinate)),
  ) as number;
}

/** To a whole unit on the clock. Where the clock shows an hour twice, it stays in its own. */
function roundedTime(time: number, unit: number, zone: TimeZone): number {
  const wall = Math.round(zone.toWall(time) / unit) * unit;
  const moved = time + wall - zone.toWall(time);
  return zone.toWall(moved) === wall ? moved : zone.fromWall(wall);
}

/** How one axis of a shape is aligned. */
export interface Alignment {
  /** Set by `snap`: the corners and ends of the other shapes. */
  targets?: number[];
  /** For a shape that stands on names: it keeps to whole cells, by their `edges` or their `centers`. */
  names?: 'edges' | 'centers';
}

export function snapWith(alignments: Alignment[], { grid, view, zone }: Canvas): Snap {
  return (index, coordinates) => {
    const { targets, names } = alignments[index];
    const [axis, projection, size] = index ? [grid.y, view.y, view.height] : [grid.x, view.x, view.width];
    const pixelOf = (coordinate: number): number => projection.fractionOf(coordinate) * size;
    const [first] = coordinates;
    if (names)
      return shifted(coordinates, first, names === 'edges' ? Math.round(first) : Math.floor(first) + 0.5, axis);
    if (targets) {
      const pulls = coordinates.flatMap((from) =>
        targets.map((to) => ({ from, to, pixels: Math.abs(pixelOf(to) - pixelOf(from)) })),
      );
      const pull = least(pulls, ({ pixels }) => pixels);
      if (pull && pull.pixels <= REACH) return shifted(coordinates, pull.from, pull.to, axis);
      const aligned = shifted(coordinates, first, nearestEdge(axis, first, pixelOf), axis);
      const pixels = aligned.map(pixelOf);
      const leavesView = pixels[0] !== pixels.at(-1) && (Math.min(...pixels) > size - 1 || Math.max(...pixels) < 1);
      return leavesView ? coordinates : aligned;
    }
    if (axis.type !== 'time') return coordinates;
    const unit = ROUND_TIMES.find((each) => each <= (2 * projection.length) / size);
    return unit ? shifted(coordinates, first, roundedTime(first, unit, zone), axis) : coordinates;
  };
}

/** With `snap`, it aligns with the corners and ends of other shapes, or else with the nearest edge of a cell. */
export function snapFor(
  node: ShapeNode,
  roots: ShapeNode[],
  canvas: Canvas,
  written: Pick<ControlPointSource, 'x' | 'y'> = node.element,
): Snap {
  const { element, figure } = node;
  const others = allNodes(roots).filter((other) => !isWithin(other, element) && !readFlag(other.element.noSnapTarget));
  const corners = others.flatMap(({ placement }) =>
    [0, 1].map((corner) => toData(canvas.view, apply(placement.matrix, [corner, corner]))),
  );
  const isPoint = written !== element || isLine(figure) || String(figure.from) === String(figure.to);
  const alignments = (['x', 'y'] as const).map((name, axis): Alignment => ({
    targets: readFlag(inherited(node, 'snap')) ? corners.map((corner) => corner[axis]) : undefined,
    names: isName(written[name], canvas.grid[name]) ? (isPoint ? 'centers' : 'edges') : undefined,
  }));
  return snapWith(alignments, canvas);
}
