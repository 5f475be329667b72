import { keepCompiled } from '../keep-compiled.ts';
import { Pacer, type Task } from '../task.ts';

/** One unbroken contour line. */
export interface Polyline {
  /** Its points, as `x0, y0, x1, y1…`. A closed line repeats its first point at the end. */
  points: Float64Array;
  /** Whether it is a loop. */
  closed: boolean;
}

const END = -1;

function grown<T extends Float64Array | Int32Array | Uint8Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(array.length * 2);
  larger.set(array);
  return larger;
}

/** @internal The points where levels cross the sides of quads, and which leads to which. */
export class Crossings {
  count = 0;
  private points = new Float64Array(2048);
  private levels = new Int32Array(1024);
  private next = new Int32Array(1024);
  private entered = new Uint8Array(1024);

  add(x: number, y: number, level: number): void {
    const index = this.count++;
    if (index === this.next.length) {
      this.points = grown(this.points);
      this.levels = grown(this.levels);
      this.next = grown(this.next);
      this.entered = grown(this.entered);
    }
    this.points[2 * index] = x;
    this.points[2 * index + 1] = y;
    this.levels[index] = level;
    this.next[index] = END;
    this.entered[index] = 0;
  }

  link(from: number, to: number): void {
    this.next[from] = to;
    this.entered[to] = 1;
  }

  /** Follows the links, using them up. Open lines go first, so that whatever is left is a ring. */
  *toLines(levelCount: number): Task<Polyline[][]> {
    const lines = Array.from({ length: levelCount }, (): Polyline[] => []);
    // A ring has at least four crossings, and repeats one.
    const output = new Float64Array(2 * Math.ceil(this.count * 1.25));
    const pacer = new Pacer(50_000);
    let used = 0;
    for (const closed of [false, true]) {
      for (let start = this.nextStart(0, closed); start < this.count; start = this.nextStart(start + 1, closed)) {
        const end = this.follow(start, output, used);
        if (end - used < 4) continue;
        lines[this.levels[start]].push({ points: output.subarray(used, end), closed });
        if (pacer.due(end - used + 20)) yield;
        used = end;
      }
    }
    this.count = 0;
    return lines;
  }

  private nextStart(index: number, closed: boolean): number {
    const { next, entered, count } = this;
    while (index < count && (next[index] === END || (!closed && entered[index]))) index++;
    return index;
  }

  /** Writes one line, leaving out the repeats that values exactly on the level cause. */
  private follow(start: number, output: Float64Array, from: number): number {
    const { points, next } = this;
    let at = from;
    for (let index = start; index !== END;) {
      const x = points[2 * index];
      const y = points[2 * index + 1];
      if (at === from || x !== output[at - 2] || y !== output[at - 1]) {
        output[at++] = x;
        output[at++] = y;
      }
      const following = next[index];
      next[index] = END;
      index = following;
    }
    return at;
  }
}
keepCompiled(new Crossings());
