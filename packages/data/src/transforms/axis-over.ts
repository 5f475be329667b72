import type { Axis, AxisInput, Interval } from '@heat-map/core';

/** An axis of so many cells, which fill a range and look equally wide. */
export function axisOver(
  [from, to]: Interval,
  length: number,
  { type, scale }: Pick<Axis, 'type' | 'scale'>,
): AxisInput {
  if (scale === 'linear') return { type, origin: from, step: (to - from) / length };
  return { scale, edges: new Float64Array(length + 1).map((_, index) => from * (to / from) ** (index / length)) };
}
