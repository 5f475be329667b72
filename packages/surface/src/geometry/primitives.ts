export const PRIMITIVES = [
  'points',
  'lines',
  'line-loop',
  'line-strip',
  'triangles',
  'triangle-strip',
  'triangle-fan',
  'quads',
  'quad-strip',
] as const;
export type Primitive = (typeof PRIMITIVES)[number];

interface Pattern {
  /** The vertices that the first figure takes, and that each further one adds. */
  first: number;
  step: number;
  /** The corners, in order round it, of the figure that starts at a vertex. */
  corners(start: number, count: number): number[];
}

const PATTERNS: Record<Primitive, Pattern> = {
  points: { first: 1, step: 1, corners: () => [] },
  lines: { first: 2, step: 2, corners: (at) => [at, at + 1] },
  'line-strip': { first: 2, step: 1, corners: (at) => [at, at + 1] },
  'line-loop': { first: 1, step: 1, corners: (at, count) => (count > 1 ? [at, (at + 1) % count] : []) },
  triangles: { first: 3, step: 3, corners: (at) => [at, at + 1, at + 2] },
  'triangle-strip': { first: 3, step: 1, corners: (at) => (at % 2 ? [at + 1, at, at + 2] : [at, at + 1, at + 2]) },
  'triangle-fan': { first: 3, step: 1, corners: (at) => [0, at + 1, at + 2] },
  quads: { first: 4, step: 4, corners: (at) => [at, at + 1, at + 2, at + 3] },
  'quad-strip': { first: 4, step: 2, corners: (at) => [at, at + 1, at + 3, at + 2] },
};

/** @internal The triangles and the outlines that `count` vertices make. */
export function joinVertices(primitive: Primitive, count: number): { faces: number[]; edges: number[] } {
  const { first, step, corners } = PATTERNS[primitive];
  const faces: number[] = [];
  const edges: number[] = [];
  for (let start = 0; start + first <= count; start += step) {
    const figure = corners(start, count);
    for (let corner = 2; corner < figure.length; corner++) faces.push(figure[0], figure[corner - 1], figure[corner]);
    for (let corner = figure.length === 2 ? 1 : 0; corner < figure.length; corner++)
      edges.push(figure.at(corner - 1) as number, figure[corner]);
  }
  return { faces, edges };
}

/** @internal How many vertices at the end make no whole figure. */
export function leftOver(primitive: Primitive, count: number): number {
  const { first, step } = PATTERNS[primitive];
  return count < first ? count : (count - first) % step;
}
