import type { Axis } from './axis.ts';

/** Whether y coordinates grow down the screen, before any `y-reverse`. */
export function growsDownwards(y: Axis, image: boolean): boolean {
  return y.type === 'category' || (image && y.ascending);
}
