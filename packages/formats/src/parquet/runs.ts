/**
 * Reads Parquet's mix of repeated and bit-packed runs.
 * hyparquet's own reader believes any length of run, so that one wrong byte can use up all memory.
 */
export function readRuns(bytes: Uint8Array, bitWidth: number, count: number): Uint32Array {
  const values = new Uint32Array(count);
  if (bitWidth === 0) return values;
  if (!(bitWidth <= 32)) throw new Error(`entries cannot be ${bitWidth} bits wide`);
  let at = 0;
  for (let done = 0; done < count;) {
    let header = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      header |= (bytes[at] & 127) << shift;
      more = bytes[at++] > 127;
    }
    const isPacked = (header & 1) === 1;
    const length = header >>> 1;
    const end = Math.min(done + (isPacked ? length * 8 : length), count);
    if (at + Math.ceil((isPacked ? (end - done) * bitWidth : bitWidth) / 8) > bytes.length)
      throw new Error('a page ends before its entries do');
    if (isPacked) unpackBits(bytes, at, bitWidth, values.subarray(done, end));
    else values.fill(bitsAt(bytes, at, 0, bitWidth), done, end);
    at += isPacked ? length * bitWidth : Math.ceil(bitWidth / 8);
    done = end;
  }
  return values;
}

function bitsAt(bytes: Uint8Array, at: number, shift: number, bitWidth: number): number {
  let bits = bytes[at] >>> shift;
  for (let taken = 8 - shift; taken < bitWidth; taken += 8) bits |= bytes[++at] << taken;
  return bits & (-1 >>> (32 - bitWidth));
}

function unpackBits(bytes: Uint8Array, start: number, bitWidth: number, target: Uint32Array): void {
  for (let index = 0, bit = 0; index < target.length; index++, bit += bitWidth)
    target[index] = bitsAt(bytes, start + (bit >>> 3), bit & 7, bitWidth);
}
