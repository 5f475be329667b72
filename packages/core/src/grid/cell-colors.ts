import { parseColor } from '../color/css-color.ts';
import { alphaOf, type Rgba } from '../color/rgba.ts';
import { HeatMapError, quote } from '../error.ts';
import { isList } from '../settings/list.ts';

/** A CSS colour for each cell (null leaves the cell to the palette), or four RGBA bytes for each. */
export type ColorsInput = Uint8ClampedArray | Uint8Array | readonly number[] | readonly (string | null | undefined)[];

export interface CellColors {
  bytes: Uint8ClampedArray;
  /** Whether cells whose four bytes are zero have no colour of their own and take the palette's. */
  partial: boolean;
}

/** Transparent, yet told apart from a cell that has no colour. */
const CLEAR: Rgba = 0x00ffffff;

export function cellColorOf(css: unknown, place: string): Rgba {
  const color = typeof css === 'string' ? parseColor(css) : undefined;
  if (color === undefined) throw new HeatMapError('data', `${place} is ${quote(css)}, which is not a CSS colour.`);
  return alphaOf(color) === 0 ? CLEAR : color;
}

export function writeColor(bytes: Uint8ClampedArray, cell: number, color: Rgba): void {
  for (let channel = 0; channel < 4; channel++) bytes[cell * 4 + channel] = (color >>> (channel * 8)) & 255;
}

export function readColor(bytes: Uint8ClampedArray, cell: number): Rgba {
  const at = cell * 4;
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

export function createCellColors(input: ColorsInput, cellCount: number): CellColors {
  if (!isList(input)) throw new HeatMapError('data', `colors must be a list, not ${quote(input)}.`);
  const areBytes = typeof input[0] === 'number';
  const needed = areBytes ? cellCount * 4 : cellCount;
  if (input.length !== needed) {
    const kind = areBytes ? 'RGBA bytes' : 'colours';
    throw new HeatMapError(
      'data',
      `colors has ${input.length} entries, but ${cellCount} cells need ${needed} ${kind}.`,
    );
  }
  return areBytes ? { bytes: toBytes(input as ArrayLike<number>), partial: false } : fromCss(input);
}

function toBytes(input: ArrayLike<number>): Uint8ClampedArray {
  if (input instanceof Uint8ClampedArray) return input;
  if (input instanceof Uint8Array) return new Uint8ClampedArray(input.buffer, input.byteOffset, input.length);
  return Uint8ClampedArray.from(input, (byte, index) => {
    if (Number.isInteger(byte) && byte >= 0 && byte <= 255) return byte;
    throw new HeatMapError('data', `colors[${index}] is ${quote(byte)}, which is not a byte from 0 to 255.`);
  });
}

function fromCss(input: ArrayLike<unknown>): CellColors {
  const bytes = new Uint8ClampedArray(input.length * 4);
  const known = new Map<unknown, Rgba>();
  let partial = false;
  for (let cell = 0; cell < input.length; cell++) {
    const css = input[cell];
    if (css === null || css === undefined || css === '') {
      partial = true;
      continue;
    }
    let color = known.get(css);
    if (color === undefined) known.set(css, (color = cellColorOf(css, `colors[${cell}]`)));
    writeColor(bytes, cell, color);
  }
  return { bytes, partial };
}
