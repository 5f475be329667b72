/** Vertices and how they are joined. Positions are fractions of the box, so that large coordinates keep their precision. */
export interface Mesh {
  /** x, y and z of each vertex; NaN where it is missing. */
  positions: Float32Array;
  /** Three indices for each triangle. */
  faces: Uint32Array;
  /** Two indices for each line of the frame. Made only if asked for. */
  edges(): Uint32Array;
  /** What the mesh is made of, if not faces. */
  kind: 'faces' | 'lines' | 'points';
  /** For shading smoothly; faces without them are shaded flat. */
  normals?: Float32Array;
  /** The cell of the data that a vertex stands for, unless the mesh was resampled. */
  cellOf?(vertex: number): number;
}

export function isPresent(positions: Float32Array, vertex: number): boolean {
  return !Number.isNaN(positions[3 * vertex] + positions[3 * vertex + 1] + positions[3 * vertex + 2]);
}

/** Keeps the groups of `size` indices whose vertices are all present. */
export function withoutMissing(indices: ArrayLike<number>, size: number, positions: Float32Array): Uint32Array {
  const kept = new Uint32Array(indices.length);
  let count = 0;
  for (let at = 0; at < indices.length; at += size) {
    let whole = 0;
    while (whole < size && isPresent(positions, indices[at + whole])) kept[count + whole] = indices[at + whole++];
    if (whole === size) count += size;
  }
  return kept.subarray(0, count);
}

export function presentVertices(positions: Float32Array): Uint32Array {
  return withoutMissing(
    new Uint32Array(positions.length / 3).map((_, vertex) => vertex),
    1,
    positions,
  );
}

/** Each vertex's normal: the sum of those of its faces, by area. They are not scaled to length 1. */
export function vertexNormals(positions: Float32Array, faces: Uint32Array): Float32Array {
  const normals = new Float32Array(positions.length);
  for (let at = 0; at < faces.length; at += 3) {
    const a = 3 * faces[at];
    const b = 3 * faces[at + 1];
    const c = 3 * faces[at + 2];
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      const part =
        (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v]) -
        (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
      normals[a + axis] += part;
      normals[b + axis] += part;
      normals[c + axis] += part;
    }
  }
  return normals;
}

/** The three sides of every face. */
export function sidesOf(faces: Uint32Array): Uint32Array {
  return new Uint32Array(2 * faces.length).map(
    (_, at) => faces[3 * Math.floor(at / 6) + (Math.ceil((at % 6) / 2) % 3)],
  );
}
