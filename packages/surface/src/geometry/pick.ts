import type { Camera, Vector } from './camera.ts';
import type { Mesh } from './mesh.ts';

export interface Hit {
  /** The nearest vertex, and the very point, in fractions of the box. */
  vertex: number;
  point: Vector;
}

/** How near, in pixels, the pointer must come to a vertex that is on no face. */
const REACH = 10;
const inBox = (point: number[]): boolean => point.every((fraction) => fraction > -1e-4 && fraction < 1 + 1e-4);

/** Finds what lies under a pixel, without asking the GPU. */
export class Picker {
  private readonly mesh: Mesh;
  /** Four numbers for each vertex, as `Camera.project` gives them. */
  private readonly screen: Float32Array;

  constructor(mesh: Mesh, camera: Camera) {
    const { positions } = mesh;
    this.mesh = mesh;
    this.screen = new Float32Array((positions.length / 3) * 4);
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      this.screen.set(
        camera.project(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]),
        4 * vertex,
      );
    }
  }

  at(x: number, y: number): Hit | undefined {
    return this.mesh.kind === 'faces' ? this.faceAt(x, y) : this.vertexNear(x, y);
  }

  private faceAt(x: number, y: number): Hit | undefined {
    const { screen } = this;
    const { faces, positions } = this.mesh;
    let best: (Hit & { nearness: number }) | undefined;
    for (let at = 0; at < faces.length; at += 3) {
      const a = 4 * faces[at];
      const b = 4 * faces[at + 1];
      const c = 4 * faces[at + 2];
      if ((screen[a] < x && screen[b] < x && screen[c] < x) || (screen[a] > x && screen[b] > x && screen[c] > x))
        continue;
      const areas = [
        [b, c],
        [c, a],
        [a, b],
      ].map(([from, to]) => (screen[from] - x) * (screen[to + 1] - y) - (screen[to] - x) * (screen[from + 1] - y));
      if (areas.some((area) => area < 0) && areas.some((area) => area > 0)) continue;
      const weights = [a, b, c].map((corner, index) => Math.abs(areas[index]) / screen[corner + 3]);
      const blend = (valueOf: (vertex: number) => number): number =>
        weights.reduce((sum, weight, index) => sum + weight * valueOf(faces[at + index]), 0) /
        (weights[0] + weights[1] + weights[2]);
      const point = [0, 1, 2].map((axis) => blend((vertex) => positions[3 * vertex + axis])) as Vector;
      const nearness = blend((vertex) => screen[4 * vertex + 2]);
      if (inBox(point) && nearness > (best?.nearness ?? -Infinity))
        best = { point, nearness, vertex: faces[at + weights.indexOf(Math.max(...weights))] };
    }
    return best;
  }

  private vertexNear(x: number, y: number): Hit | undefined {
    const { screen, mesh } = this;
    let best: Hit | undefined;
    let least = REACH;
    for (let vertex = 0; vertex < screen.length / 4; vertex++) {
      const distance = Math.hypot(screen[4 * vertex] - x, screen[4 * vertex + 1] - y) - screen[4 * vertex + 2];
      if (!(distance < least)) continue;
      const point = [...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)] as Vector;
      if (inBox(point)) [best, least] = [{ vertex, point }, distance];
    }
    return best;
  }
}
