// Touching fresh memory costs more than filling it with a picture, so screen-sized buffers are passed on.

const MOST_SPARES = 4;
/** Anything larger than a screenful of doubles is not worth holding on to. */
const LARGEST_SPARE = 1 << 26;
let spares: ArrayBuffer[] = [];

/** A buffer of at least `bytes`, with anything in it. */
export function takeBuffer(bytes: number): ArrayBuffer {
  const spare = spares.find(({ byteLength }) => byteLength >= bytes && byteLength <= bytes * 1.5);
  spares = spares.filter((each) => each !== spare);
  // A little extra lets the buffer outlast small changes of size.
  return spare ?? new ArrayBuffer(Math.ceil((bytes * 1.05) / 8) * 8);
}

/** Hands on a buffer that nothing reads or writes any more. */
export function giveBuffer(buffer: ArrayBufferLike): void {
  if (buffer.byteLength > LARGEST_SPARE) return;
  spares = [buffer as ArrayBuffer, ...spares.filter((each) => each !== buffer)].slice(0, MOST_SPARES);
}
