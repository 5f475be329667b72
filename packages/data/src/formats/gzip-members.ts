import type { Task } from '@heat-map/core';
import { Gunzip } from 'fflate';
import { checkByteCount } from './bytes.ts';

const PIECE = 1 << 14;
/** A member ends in the checksum and the length of what it holds. */
const TRAILER = 8;

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function extendCrc(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** Inflates any number of gzip members. fflate ignores their checksums, so they are checked here. */
export function* inflateMembers(bytes: Uint8Array): Task<Uint8Array[]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Uint8Array[] = [];
  let count = 0;
  let member = { crc: 0, start: 0 };
  let isDone = false;
  const endMember = (end: number): void => {
    const isWhole =
      end <= bytes.length &&
      view.getInt32(end - TRAILER, true) === member.crc &&
      view.getUint32(end - 4, true) === count - member.start;
    if (!isWhole) throw new Error('a checksum does not match');
    member = { crc: 0, start: count };
    // Archivers pad a file with zeros, and editors add a line break.
    isDone = bytes.subarray(end).every((byte) => byte === 0 || byte === 10 || byte === 13);
  };
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    checkByteCount((count += chunk.length));
    member.crc = extendCrc(member.crc, chunk);
  });
  stream.onmember = endMember;
  try {
    for (let at = 0; at < bytes.length && !isDone; at += PIECE) {
      stream.push(bytes.subarray(at, at + PIECE));
      yield (0.1 * at) / bytes.length;
    }
    // fflate tells where a member ends only when something follows it.
    if (!isDone) stream.push(new Uint8Array(4 * TRAILER));
  } catch (thrown) {
    if (!isDone) throw thrown;
  }
  if (!isDone) throw new Error('it ends too soon');
  return chunks;
}
