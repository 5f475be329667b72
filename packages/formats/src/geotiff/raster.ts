// The pixels of a TIFF image, from its strips or tiles.
import { allocateCells, checkSize, HeatMapError, Pacer, type NumberArray, type Task } from '@heat-map/core';
import { checkByteCount, headOf, type IndexBox } from '@heat-map/data/readers';
import { NUMBER_TYPES, type NumberType } from '../blocks/number-types.ts';
import { inflaterFor, type Inflate } from './compression.ts';
import { FLOATING_POINT, HORIZONTAL, NO_PREDICTOR, restoreRow, type RowFormat } from './predictors.ts';
import type { Tags } from './tags.ts';

export interface Raster {
  bytes: Uint8Array;
  tags: Tags;
  width: number;
  height: number;
  bands: number;
  type: NumberType;
  noData?: number;
  /** A strip is a block as wide as the image. */
  blocks: { kind: 'Tile' | 'Strip'; width: number; height: number };
  rows: RowFormat;
  inflate: Inflate;
}

const MAX_BANDS = 65535;
/** What any row costs, in bytes' worth of work. */
const ROW_COST = 200;
const BANDS_APART = 2;
const Y_CB_CR = 6;
/** By SampleFormat. */
const KINDS = ['', 'u', 'i', 'f', 'u'];

function unsupported(feature: string): HeatMapError {
  const advice = 'Convert it with gdal_translate -ot Float32.';
  return new HeatMapError('unsupported', `The TIFF has ${feature}, which cannot be read. ${advice}`);
}

function readType(tags: Tags): NumberType {
  const [bits = 1, ...otherBits] = new Set(tags.list('BitsPerSample'));
  const [format = 1, ...otherFormats] = new Set(tags.list('SampleFormat'));
  if (otherBits.length || otherFormats.length) throw unsupported('bands of differing types');
  if (format >= KINDS.length) throw unsupported('complex numbers');
  const type = NUMBER_TYPES.get(`${KINDS[format]}${bits / 8}`);
  if (!type) throw unsupported(`${bits}-bit samples`);
  return type;
}

function readNoData(tags: Tags, type: NumberType): number | undefined {
  const text = tags.text('GDAL_NODATA')?.trim();
  if (!text) return undefined;
  const value = Number(text.replace(/inf$/i, 'Infinity'));
  return type.Values === Float32Array ? Math.fround(value) : value;
}

export function openRaster(bytes: Uint8Array, tags: Tags): Raster {
  const width = tags.number('ImageWidth') ?? 0;
  const height = tags.number('ImageLength') ?? 0;
  const bands = tags.number('SamplesPerPixel') ?? 1;
  const tileWidth = tags.number('TileWidth');
  const blocks: Raster['blocks'] = tileWidth
    ? { kind: 'Tile', width: tileWidth, height: tags.number('TileLength') ?? 0 }
    : { kind: 'Strip', width, height: Math.min(height, tags.number('RowsPerStrip') || height) };
  const counts = [width, height, bands, blocks.width, blocks.height];
  if (!counts.every((count) => Number.isInteger(count) && count > 0) || bands > MAX_BANDS)
    throw new Error('its size is impossible');
  checkSize(width, height);

  const inflate = inflaterFor(tags.number('Compression') ?? 1);
  const type = readType(tags);
  if (tags.number('PhotometricInterpretation') === Y_CB_CR) throw unsupported('YCbCr colours');
  if ((tags.number('FillOrder') ?? 1) !== 1) throw unsupported('its bits in reverse order');
  const predictor = tags.number('Predictor') ?? NO_PREDICTOR;
  if (![NO_PREDICTOR, HORIZONTAL, FLOATING_POINT].includes(predictor)) throw unsupported(`predictor ${predictor}`);
  const samples = tags.number('PlanarConfiguration') === BANDS_APART ? 1 : bands;
  checkByteCount(blocks.width * blocks.height * samples * type.size);
  const rows = { predictor, size: type.size, samples, isLittleEndian: headOf(bytes, 2) === 'II' };
  return { bytes, tags, width, height, bands, type, noData: readNoData(tags, type), blocks, rows, inflate };
}

/** Undefined for a block that a sparse file leaves out. */
function readBlock({ bytes, tags, blocks, inflate }: Raster, index: number, capacity: number): Uint8Array | undefined {
  const from = tags.number(`${blocks.kind}Offsets`, index);
  const length = tags.number(`${blocks.kind}ByteCounts`, index);
  if (from === undefined || length === undefined) throw new Error('it does not say where all its pixels lie');
  if (length === 0) return undefined;
  if (from + length > bytes.length) throw new Error('its pixels lie beyond its end');
  return inflate(bytes.subarray(from, from + length), capacity);
}

export function* readBand(raster: Raster, band: number, [[top, bottom], [left, right]]: IndexBox): Task<NumberArray> {
  const { blocks, rows, type } = raster;
  const width = right - left;
  const values = allocateCells(type.Values, width, bottom - top);
  const across = Math.ceil(raster.width / blocks.width);
  const down = Math.ceil(raster.height / blocks.height);
  const plane = rows.samples === 1 ? band : 0;
  const sample = band - plane;
  const rowSize = blocks.width * rows.samples * type.size;
  const pacer = new Pacer();
  for (let y = top - (top % blocks.height); y < bottom; y += blocks.height) {
    for (let x = left - (left % blocks.width); x < right; x += blocks.width) {
      const index = (plane * down + y / blocks.height) * across + x / blocks.width;
      const block = readBlock(raster, index, rowSize * blocks.height);
      if (block && block.length < rowSize * Math.min(blocks.height, raster.height - y))
        throw new Error(`${blocks.kind.toLowerCase()} ${index} has too few pixels`);
      const first = Math.max(x, left);
      const count = Math.min(x + blocks.width, right) - first;
      for (let row = Math.max(y, top); row < Math.min(y + blocks.height, bottom); row++) {
        const to = (row - top) * width + first - left;
        if (block) {
          const pixels = type.read(restoreRow(block.subarray((row - y) * rowSize, (row - y + 1) * rowSize), rows));
          for (let at = 0; at < count; at++) values[to + at] = pixels[(first - x + at) * rows.samples + sample];
        } else values.fill(raster.noData ?? 0, to, to + count);
        if (pacer.due(rowSize + ROW_COST)) yield;
      }
    }
  }
  return values;
}
