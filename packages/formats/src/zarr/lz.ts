// LZ4 and BloscLZ, which both alternate literal bytes with copies of earlier output.
import { unpackLz4Block } from '../blocks/lz4.ts';

class Expansion {
  private readonly packed: Uint8Array;
  private readonly bytes: Uint8Array;
  private from = 0;
  private to = 0;

  constructor(packed: Uint8Array, size: number) {
    this.packed = packed;
    this.bytes = new Uint8Array(size);
  }

  get isDone(): boolean {
    return this.from >= this.packed.length;
  }

  get output(): Uint8Array {
    return this.bytes.subarray(0, this.to);
  }

  byte(): number {
    if (this.isDone) throw new Error('its data ends early');
    return this.packed[this.from++];
  }

  /** A sum of bytes, which goes on for as long as they are 255. */
  longLength(): number {
    for (let sum = 0; ;) {
      const byte = this.byte();
      sum += byte;
      if (byte < 255) return sum;
    }
  }

  literals(length: number): void {
    const { packed, bytes, from, to } = this;
    if (from + length > packed.length || to + length > bytes.length) throw new Error('a run passes its end');
    if (length > 64) bytes.set(packed.subarray(from, from + length), to);
    else for (let at = 0; at < length; at++) bytes[to + at] = packed[from + at];
    this.from += length;
    this.to += length;
  }

  repeat(distance: number, length: number): void {
    const { bytes, to } = this;
    if (distance < 1 || distance > to || to + length > bytes.length) throw new Error('a match lies outside it');
    for (let at = to; at < to + length; at++) bytes[at] = bytes[at - distance];
    this.to += length;
  }
}

export function inflateLz4(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  return bytes.subarray(0, unpackLz4Block(packed, bytes));
}

/** This distance says that two more bytes add to it. */
const FAR = 8191;

export function inflateBloscLz(packed: Uint8Array, size: number): Uint8Array {
  const stream = new Expansion(packed, size);
  for (let token = stream.byte() & 31; ; token = stream.byte()) {
    const code = token >> 5;
    if (code === 0) stream.literals(token + 1);
    else {
      const length = code + 2 + (code === 7 ? stream.longLength() : 0);
      let distance = ((token & 31) << 8) | stream.byte();
      if (distance === FAR) distance += (stream.byte() << 8) | stream.byte();
      stream.repeat(distance + 1, length);
    }
    if (stream.isDone) return stream.output;
  }
}
