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

export function middleOf(box) {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The texts of the pairs of boxes that overlap by more than rounding. */
export function overlapping(boxes) {
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  return boxes.flatMap((a, index) =>
    boxes
      .slice(index + 1)
      .filter((b) => meet(a, b))
      .map((b) => `${a.text} / ${b.text}`),
  );
}

/** The texts of the boxes that stick out of another. */
export function outside(boxes, { left, top, right, bottom }) {
  return boxes
    .filter(
      (box) => box.left < left - 0.5 || box.top < top - 0.5 || box.right > right + 0.5 || box.bottom > bottom + 0.5,
    )
    .map(({ text }) => text);
}
