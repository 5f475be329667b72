export const LEVELS = Array.from({ length: 10 }, (_, index) => +(-1.35 + index * 0.3).toFixed(2));

export function seededRandom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** sin x · cos y + 0.5 sin(2.3x + 1.7y) for x and y from 0 to 12, plus uniform noise of the given width. */
export function makeField({ size, height = size, noise = 0.05, signal = 1, type = 'Float32Array', codes }, phase = 0) {
  const values = new globalThis[type === 'rows' ? 'Float64Array' : type](size * height);
  const [gain, offset] = type === 'Uint16Array' ? [10_000, 30_000] : [1, 0];
  const random = seededRandom(1 + phase);
  const xs = Float64Array.from({ length: size }, (_, column) => (12 * column) / (size - 1) + phase);
  const [sines, fastSines, fastCosines] = [
    xs.map(Math.sin),
    xs.map((x) => Math.sin(2.3 * x)),
    xs.map((x) => Math.cos(2.3 * x)),
  ];
  for (let row = 0; row < height; row++) {
    const y = (12 * row) / (height - 1);
    const [cosine, fastSine, fastCosine] = [Math.cos(y), Math.sin(1.7 * y), Math.cos(1.7 * y)];
    for (let column = 0; column < size; column++) {
      const wave = sines[column] * cosine + 0.5 * (fastSines[column] * fastCosine + fastCosines[column] * fastSine);
      values[row * size + column] = offset + gain * (signal * wave + (random() - 0.5) * noise);
    }
  }
  // A few whole codes, as a land-cover raster has.
  if (codes) values.forEach((value, cell) => (values[cell] = 10 * Math.floor(2 * value + 3)));
  return { width: size, height, values };
}

export function rowsOf({ width, height, values }) {
  return Array.from({ length: height }, (_, row) => values.subarray(row * width, (row + 1) * width));
}
