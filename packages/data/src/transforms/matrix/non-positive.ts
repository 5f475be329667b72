import {
  createAxis,
  HeatMapError,
  withOpenEnds,
  type AxisDescription,
  type AxisInput,
  type Grid,
  type Task,
  type Warn,
} from '@heat-map/core';
import { range } from 'd3-array';
import { copyOf } from '../cells/copy.ts';

/** The cells of one axis that a log scale can show, and the axis that they make. */
function positivePart(
  name: 'x' | 'y',
  length: number,
  input: AxisInput,
  warn: Warn,
): { kept: number[]; axis: AxisInput } {
  if ((input as AxisDescription).scale !== 'log') return { kept: range(length), axis: input };
  const axis = createAxis(name, length, { ...(input as AxisDescription), scale: 'linear' });
  const byCenters = axis.geometry.given === 'centers';
  const lowestOf = (cell: number): number =>
    byCenters ? axis.center(cell) : Math.min(axis.edge(cell), axis.edge(cell + 1));
  const kept = range(length).filter((cell) => lowestOf(cell) > 0);
  if (kept.length === 0)
    throw new HeatMapError('data', `${name} has no coordinates above zero, which a log axis needs.`);
  const count = length - kept.length;
  const noun = name === 'x' ? 'column' : 'row';
  if (count > 0)
    warn(
      `${count === 1 ? `One ${noun} is` : `${count} ${noun}s are`} left out, as a log axis cannot show ${name} at zero or below.`,
    );
  const list = withOpenEnds(byCenters ? axis.centers : axis.edges, axis).slice(
    kept[0],
    kept[0] + kept.length + (byCenters ? 0 : 1),
  );
  return { kept, axis: { scale: 'log', [byCenters ? 'centers' : 'edges']: list } };
}

/** A copy of a matrix on the given axes, without the columns and rows that a log axis has no place for. */
export function* withoutNonPositive(grid: Grid, axes: Record<'x' | 'y', AxisInput>, warn: Warn): Task<Grid> {
  const x = positivePart('x', grid.width, axes.x, warn);
  const y = positivePart('y', grid.height, axes.y, warn);
  return yield* copyOf(grid, x.kept, y.kept, { x: x.axis, y: y.axis });
}
