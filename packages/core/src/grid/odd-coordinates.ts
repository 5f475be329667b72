// Lists of coordinates that do not simply rise or fall: those that end in infinity, and longitudes that go round.
import { IDENTITY, LOG } from '../color/value-scale.ts';
import type { AxisKind, AxisScale } from './axis.ts';

/** Replaces infinite ends by the next step, in place, and says which ends are open. */
export function closeEnds(list: Float64Array, scale: AxisScale): AxisKind['open'] {
  const last = list.length - 1;
  if (Number.isFinite(list[0] + list[last]) || !list.some(Number.isFinite)) return undefined;
  const ends = [list[0], list[last]];
  const { forward, inverse } = scale === 'log' ? LOG : IDENTITY;
  for (const [end, inwards] of [
    [0, 1],
    [last, -1],
  ]) {
    if (Number.isFinite(list[end])) continue;
    const [near, far] = [1, 2].map((steps) => forward(list[end + steps * inwards]));
    list[end] = inverse(near + (Number.isFinite(far) ? near - far : Math.sign(list[end])));
  }
  return [ends.includes(-Infinity), ends.includes(Infinity)];
}

/** Makes longitudes that pass 180° or 360° in an even step continuous, in place, and says which they pass. */
export function unwrapLongitudes(list: Float64Array): number | undefined {
  const stepTo = (index: number): number => list[index] - list[index - 1];
  const jump = list.findIndex((_, index) => Math.abs(stepTo(index)) > 180);
  const step = stepTo(jump) - Math.sign(stepTo(jump)) * 360;
  const isEven = (_: number, index: number): boolean =>
    index === 0 || index === jump || Math.abs(stepTo(index) / step - 1) < 0.1;
  if (jump < 0 || list.length < 3 || !list.every(isEven) || list.some((each) => each < -180 || each > 360))
    return undefined;
  const wrapsAt = Math.min(list[jump], list[jump - 1]) < 0 ? 180 : 359.999;
  for (const index of list.keys()) if (step > 0 ? index >= jump : index < jump) list[index] += 360;
  return wrapsAt;
}
