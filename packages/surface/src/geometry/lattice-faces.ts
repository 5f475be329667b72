import { isPresent, withoutMissing } from './mesh.ts';

export const TRIANGULATIONS = ['max-sum', 'min-sum', 'rising', 'falling'] as const;
export type Triangulation = (typeof TRIANGULATIONS)[number];

/** @internal Two triangles for each cell of a lattice, less those that touch a missing vertex. */
export function latticeFaces(
  positions: Float32Array,
  width: number,
  height: number,
  triangulation: Triangulation,
): Uint32Array {
  const faces = new Uint32Array(6 * Math.max(width - 1, 0) * Math.max(height - 1, 0));
  const sign = triangulation === 'max-sum' ? 1 : triangulation === 'min-sum' ? -1 : 0;
  let count = 0;
  const add = (a: number, b: number, c: number): void => {
    if (!isPresent(positions, a) || !isPresent(positions, b) || !isPresent(positions, c)) return;
    faces[count++] = a;
    faces[count++] = b;
    faces[count++] = c;
  };
  for (let row = 0; row < height - 1; row++) {
    for (let a = row * width; a < (row + 1) * width - 1; a++) {
      const b = a + 1;
      const c = b + width;
      const d = a + width;
      // The diagonal from a to c rises with both column and row. A free choice goes round a missing corner.
      const ac = positions[3 * a + 2] + positions[3 * c + 2];
      const bd = positions[3 * b + 2] + positions[3 * d + 2];
      const rising = sign === 0 ? triangulation === 'rising' : Number.isNaN(bd) || sign * (ac - bd) >= 0;
      add(a, b, rising ? c : d);
      add(rising ? a : b, c, d);
    }
  }
  return faces.subarray(0, count);
}

/** @internal The lines along every `stride`th row and column, and the last. */
export function latticeEdges(
  positions: Float32Array,
  width: number,
  height: number,
  stride: [columns: number, rows: number],
): Uint32Array {
  const edges: number[] = [];
  for (let row = 0; row < height; row++) {
    for (let col = 0, vertex = row * width; col < width; col++, vertex++) {
      if (col + 1 < width && (row % stride[1] === 0 || row === height - 1)) edges.push(vertex, vertex + 1);
      if (row + 1 < height && (col % stride[0] === 0 || col === width - 1)) edges.push(vertex, vertex + width);
    }
  }
  return withoutMissing(edges, 2, positions);
}
