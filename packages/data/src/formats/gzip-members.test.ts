import { runNow } from '@heat-map/core';
import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { inflateMembers } from './gzip-members.ts';

const inflate = (bytes) => Buffer.concat(runNow(inflateMembers(bytes)));
const contents = fc.array(fc.uint8Array({ maxLength: 40_000, size: 'max' }).map(Buffer.from), {
  minLength: 1,
  maxLength: 3,
});
const zipped = (parts) => Buffer.concat(parts.map((part) => gzipSync(part)));

test('any members are read in full, whatever padding follows', () => {
  fc.assert(
    fc.property(contents, fc.constantFrom('', '\n', '\0', '\0'.repeat(512)), (parts, padding) => {
      expect(inflate(Buffer.concat([zipped([...parts, '']), Buffer.from(padding)])).equals(Buffer.concat(parts))).toBe(
        true,
      );
      expect(inflate(Buffer.concat([zipped(parts), Buffer.from(padding)])).equals(Buffer.concat(parts))).toBe(true);
    }),
    { numRuns: 20 },
  );
});

test('a file that is cut within a member, or has a wrong checksum, is refused', () => {
  const first = gzipSync('1,2\n');
  const whole = zipped(['1,2\n', '3,4\n']);
  for (let length = first.length + 1; length < whole.length; length++)
    expect(() => inflate(whole.subarray(0, length))).toThrow();
  for (const end of [first.length, whole.length])
    expect(() => inflate(Buffer.from(whole).fill(1, end - 8, end - 7))).toThrow();
});
