import { PNG } from 'pngjs';

/** Decoded pixels, addressed in CSS pixels. */
export class Picture {
  constructor(png, ratio = 1) {
    Object.assign(this, PNG.sync.read(png), { ratio });
  }

  /** Red, green and blue of a device pixel. */
  device(x, y) {
    const at = (y * this.width + x) * 4;
    return [...this.data.subarray(at, at + 3)];
  }

  at({ x, y }) {
    return this.device(Math.floor(x * this.ratio), Math.floor(y * this.ratio));
  }

  /** How many device pixels of each colour (`"r,g,b"`) lie in a box, less an inset. */
  census({ x, y, width, height }, inset = 0) {
    const counts = {};
    const device = (length) => Math.round(length * this.ratio);
    for (let row = device(y + inset); row < device(y + height - inset); row++) {
      for (let column = device(x + inset); column < device(x + width - inset); column++) {
        const color = this.device(column, row).join();
        counts[color] = (counts[color] ?? 0) + 1;
      }
    }
    return counts;
  }

  colors(box, inset) {
    return Object.keys(this.census(box, inset)).sort();
  }
}
