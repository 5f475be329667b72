export const COLOR_SCALES = ['linear', 'log', 'symlog', 'sqrt', 'quantile', 'levels'] as const;
export type ColorScale = (typeof COLOR_SCALES)[number];

/** Takes values to a space in which the palette is spread evenly, and back. */
export interface ValueTransform {
  forward(value: number): number;
  inverse(position: number): number;
}

export const IDENTITY: ValueTransform = { forward: (value) => value, inverse: (position) => position };

export const LOG: ValueTransform = {
  forward: (value) => (value > 0 ? Math.log10(value) : NaN),
  inverse: (position) => 10 ** position,
};

const SQRT: ValueTransform = {
  forward: (value) => Math.sign(value) * Math.sqrt(Math.abs(value)),
  inverse: (position) => position * Math.abs(position),
};

/** `threshold` is the size below which `symlog` is nearly linear. */
export function transformOf(scale: ColorScale, threshold: number): ValueTransform {
  if (scale !== 'symlog') return scale === 'log' ? LOG : scale === 'sqrt' ? SQRT : IDENTITY;
  return {
    forward: (value) => Math.sign(value) * Math.log1p(Math.abs(value) / threshold),
    inverse: (position) => Math.sign(position) * Math.expm1(Math.abs(position)) * threshold,
  };
}

/** A scale places only the values above this. */
export function floorOf(scale: string): number {
  return scale === 'log' ? 0 : -Infinity;
}
