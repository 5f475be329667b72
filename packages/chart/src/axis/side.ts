export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export type Side = (typeof SIDES)[number];

export function isHorizontal(side: Side): boolean {
  return side === 'top' || side === 'bottom';
}

/** 1 where moving away from the plot raises the pixel coordinate, else -1. */
export function outwards(side: Side): 1 | -1 {
  return side === 'bottom' || side === 'right' ? 1 : -1;
}

/** Something that runs along one side of the plot. */
export interface Strip {
  thickness: number;
  /** The part of the thickness that is only held in reserve. */
  spare?: number;
  /** How far it reaches past the plot's ends: left and right, or top and bottom. */
  before: number;
  after: number;
}
