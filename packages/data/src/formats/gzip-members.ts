import { messageOf, type Task } from '@heat-map/core';
import { range } from 'd3-array';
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
  const endsAt = (end: number): boolean =>
    end >= TRAILER &&
    end <= bytes.length &&
    view.getInt32(end - TRAILER, true) === member.crc &&
    view.getUint32(end - 4, true) === count - member.start;
  // Archivers pad a file with zeros, and editors add a line break. The trailer may itself end in such bytes.
  const content = bytes.findLastIndex((byte) => byte !== 0 && byte !== 10 && byte !== 13) + 1;
  const isComplete = (): boolean => range(content, content + TRAILER + 2).some(endsAt);

  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    checkByteCount((count += chunk.length));
    member.crc = extendCrc(member.crc, chunk);
  });
  stream.onmember = (start) => {
    if (!endsAt(start)) throw new Error('a checksum does not match');
    member = { crc: 0, start: count };
  };
  try {
    for (let at = 0; at < bytes.length; at += PIECE) {
      stream.push(bytes.subarray(at, at + PIECE));
      yield (0.1 * at) / bytes.length;
    }
  } catch (thrown) {
    // fflate takes padding for a member that is not valid.
    if (messageOf(thrown) !== 'invalid gzip data' || !isComplete()) throw thrown;
  }
  if (!isComplete()) throw new Error('its end does not match its content');
  return chunks;
}
