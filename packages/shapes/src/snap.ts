import { readFlag } from '@heat-map/core';
import { least } from 'd3-array';
import type { Snap } from './geometry/drag.ts';
import { toData } from './geometry/figure.ts';
import { apply } from './geometry/matrix.ts';
import { allNodes, type ShapeNode } from './tree.ts';
import type { Canvas } from './write.ts';

/** Another shape within this many pixels wins over the cells. */
const REACH = 6;

function isWithin(node: ShapeNode | undefined, element: Element): boolean {
  return node !== undefined && (node.element === element || isWithin(node.parent, element));
}

/** Aligns with the corners and ends of other shapes, or else with the nearest edge of a cell. */
export function snapFor({ element }: ShapeNode, roots: ShapeNode[], { grid, view }: Canvas): Snap {
  const others = allNodes(roots).filter((node) => !isWithin(node, element) && !readFlag(node.element.noSnapTarget));
  const targets = others.flatMap(({ placement }) =>
    [0, 1].map((corner) => toData(view, apply(placement.matrix, [corner, corner]))),
  );
  return (index, coordinates) => {
    const [axis, projection, size] = index ? [grid.y, view.y, view.height] : [grid.x, view.x, view.width];
    const pull = (from: number, to: number): { change: number; pixels: number } => ({
      change: to - from,
      pixels: Math.abs(projection.fractionOf(to) - projection.fractionOf(from)) * size,
    });
    const toShape = least(
      coordinates.flatMap((from) => targets.map((target) => pull(from, target[index]))),
      ({ pixels }) => pixels,
    );
    if (toShape && toShape.pixels <= REACH) return toShape.change;
    const [from] = coordinates;
    const cell = axis.indexAt(from);
    // Outside the grid there are no cells to align with.
    return cell < 0
      ? 0
      : (least(
          [cell, cell + 1].map((edge) => pull(from, axis.edge(edge))),
          ({ pixels }) => pixels,
        )?.change ?? 0);
  };
}
