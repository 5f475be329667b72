/** A plain loop, which is faster than the helpers that the libraries offer. */
export function rangeOf(values) {
  let min = Infinity;
  let max = -Infinity;
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

/** WebGL calls return before the picture is drawn; reading a pixel waits for it. */
export function finish(gl) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}
