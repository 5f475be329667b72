import { keepCompiled } from '../keep-compiled.ts';
import { Pacer, type Task } from '../task.ts';

/** Joins directed edges between numbered vertices into rings that do not touch themselves. */
export class RingBuilder {
  private readonly next = new Map<number, number>();
  /** Where two regions meet at a corner, a vertex has a second way out. */
  private readonly second = new Map<number, number>();

  add(from: number, to: number): void {
    (this.next.has(from) ? this.second : this.next).set(from, to);
  }

  private take(from: number): number {
    const ways = this.second.has(from) ? this.second : this.next;
    const to = ways.get(from) as number;
    ways.delete(from);
    return to;
  }

  /** Uses the edges up. A ring does not repeat its first vertex. */
  *rings(): Task<number[][]> {
    const rings: number[][] = [];
    const junctions = new Set(this.second.keys());
    const pacer = new Pacer(10_000);
    for (const start of this.next.keys()) {
      const path = [start];
      const visited = new Map([[start, 0]]);
      while (path.length > 1 || this.next.has(start)) {
        const vertex = this.take(path[path.length - 1]);
        const earlier = vertex === start || junctions.has(vertex) ? visited.get(vertex) : undefined;
        if (earlier !== undefined && path[earlier] === vertex) {
          rings.push([vertex, ...path.splice(earlier + 1)]);
        } else {
          if (junctions.has(vertex)) visited.set(vertex, path.length);
          path.push(vertex);
        }
        if (pacer.due()) yield;
      }
    }
    return rings;
  }
}
keepCompiled(new RingBuilder());
