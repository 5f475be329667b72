// An array's data type: numbers, times or text.
import { DAY, HOUR, MINUTE, SECOND, type NumberArray } from '@heat-map/core';
import { checkByteCount } from '@heat-map/data/readers';
import { NUMBER_TYPES, toLittleEndian, viewOf, type NumberType } from '../blocks/number-types.ts';

export type Entries = NumberArray | string[];

export interface EntryType {
  /** Bytes for each entry; absent if that varies. */
  size?: number;
  isText?: boolean;
  /** CF's, for times. */
  units?: string;
  /** What stands where nothing was written. */
  fill: number | string;
  allocate(count: number): Entries;
  read(bytes: Uint8Array, isLittleEndian: boolean): Entries;
}

/** About what a short string takes in memory. */
const BYTES_FOR_A_NAME = 64;

function readFill(type: NumberType, code: string, fill: unknown): number {
  if (typeof fill === 'string' && fill.startsWith('0x') && code[0] === 'f')
    return type.read(BigUint64Array.of(/^0x[\da-f]+$/i.test(fill) ? BigInt(fill) : -1n).buffer)[0];
  const value = Number(fill ?? (code[0] === 'f' ? NaN : 0));
  // Rounded as the entries are, so that it can equal them.
  return type.Values === Float32Array ? Math.fround(value) : value;
}

function numbers(type: NumberType, fill: number): EntryType {
  return {
    size: type.size,
    fill,
    allocate(count) {
      checkByteCount(count * type.Values.BYTES_PER_ELEMENT);
      return new type.Values(count).fill(fill);
    },
    read: (bytes, isLittleEndian) => type.read(toLittleEndian(bytes, type.size, isLittleEndian)),
  };
}

const NOT_A_TIME = -(2 ** 63);

const TO_MILLISECONDS = new Map<string, (count: number) => number>([
  ['Y', (count) => Date.UTC(1970, 12 * count)],
  ['M', (count) => Date.UTC(1970, count)],
  ['W', (count) => count * 7 * DAY],
  ['D', (count) => count * DAY],
  ['h', (count) => count * HOUR],
  ['m', (count) => count * MINUTE],
  ['s', (count) => count * SECOND],
  ['ms', (count) => count],
  ['us', (count) => count / 1e3],
  // A float holds today's nanoseconds only to the nearest 256.
  ['ns', (count) => Math.round(count / 1e3) / 1e3],
]);

/** CF lacks some of NumPy's units, so all times are given in milliseconds. */
function times(code: string, fill: unknown): EntryType | undefined {
  const [, kind, step, unit] = /^([Mm])8\[(\d*)(\w+)\]$/.exec(code) ?? [];
  const convert = TO_MILLISECONDS.get(unit);
  const int64 = NUMBER_TYPES.get('i8');
  if (!convert || !int64 || (kind === 'm' && /[YM]/.test(unit))) return undefined;
  const toTime = (count: number): number => (count === NOT_A_TIME ? NaN : convert(count * Number(step || 1)));
  const counts = numbers(int64, toTime(Number(fill ?? NaN)));
  return {
    ...counts,
    units: kind === 'M' ? 'milliseconds since 1970-01-01' : 'milliseconds',
    read: (bytes, isLittleEndian) => (counts.read(bytes, isLittleEndian) as Float64Array).map(toTime),
  };
}

function readVaryingText(bytes: Uint8Array): string[] {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const names: string[] = [];
  for (let at = 4; names.length < view.getUint32(0, true);) {
    const length = view.getUint32(at, true);
    names.push(decoder.decode(bytes.subarray(at + 4, (at += 4 + length))));
    if (at > bytes.length) throw new Error('its text ends early');
  }
  return names;
}

function readFixedText(bytes: Uint8Array, size: number, isUtf32: boolean, isLittleEndian: boolean): string[] {
  const decoder = new TextDecoder();
  return Array.from({ length: bytes.length / size }, (_, index) => {
    const entry = bytes.subarray(index * size, (index + 1) * size);
    const name = isUtf32
      ? String.fromCodePoint(...new Uint32Array(toLittleEndian(entry, 4, isLittleEndian)))
      : decoder.decode(entry);
    return name.split('\0', 1)[0];
  });
}

function text(code: string, given: unknown): EntryType {
  const fill = typeof given === 'string' && code[0] !== 'S' ? given : '';
  const isUtf32 = code[0] === 'U';
  const size = code === 'O' ? undefined : Number(code.slice(1)) * (isUtf32 ? 4 : 1);
  return {
    size,
    isText: true,
    fill,
    allocate(count) {
      checkByteCount(count * BYTES_FOR_A_NAME);
      return new Array<string>(count).fill(fill);
    },
    read: (bytes, isLittleEndian) =>
      size ? readFixedText(bytes, size, isUtf32, isLittleEndian) : readVaryingText(bytes),
  };
}

/** Undefined for a type that we lack. */
export function entryTypeOf(code: string, fill: unknown): EntryType | undefined {
  const type = NUMBER_TYPES.get(code);
  if (type) return numbers(type, readFill(type, code, fill));
  return /^(O|[SU][1-9]\d*)$/.test(code) ? text(code, fill) : times(code, fill);
}
