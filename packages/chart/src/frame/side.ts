export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export type Side = (typeof SIDES)[number];

export function isHorizontal(side: Side): boolean {
  return side === 'top' || side === 'bottom';
}

/** 1 where moving away from the plot raises the pixel coordinate, else -1. */
export function outwards(side: Side): 1 | -1 {
  return side === 'bottom' || side === 'right' ? 1 : -1;
}
