// An array's metadata. Version 2's is put in the terms of version 3.
import { HeatMapError, quote } from '@heat-map/core';
import { listOf, objectOf, type Json } from './json.ts';

/** A codec, data type or the like. */
export interface Extension {
  name: string;
  configuration: Json;
}

export interface ArrayMetadata {
  /** Empty for an array at the root. */
  path: string;
  shape: number[];
  dimensions: (string | undefined)[];
  attributes: Json;
  /** NumPy's code without the byte order, such as `f4` or `M8[ns]`; `O` is text of any length. */
  type: string;
  fill: unknown;
  /** Whether the fill value also marks missing entries. */
  masksFill: boolean;
  /** The shape of what each key holds. */
  chunkShape: unknown;
  codecs: Extension[];
  keyOf(index: number[]): string;
  /** A feature that keeps it from being read. The other arrays of its group may still be. */
  lacking?: string;
}

export function extensionOf(value: unknown): Extension {
  const { name = value, configuration } = objectOf(value);
  // Not every writer leaves the prefix off the codecs that it takes from numcodecs.
  return { name: String(name).replace(/^numcodecs\./, ''), configuration: objectOf(configuration) };
}

export function readShape(value: unknown, least: number, path: string): number[] {
  if (Array.isArray(value) && value.every((length) => Number.isSafeInteger(length) && length >= least))
    return value as number[];
  throw new HeatMapError('parse', `The Zarr array ${quote(path || '/')} has the impossible shape ${quote(value)}.`);
}

function dimensionsOf(shape: number[], names: unknown): (string | undefined)[] {
  return shape.map((_, axis) => listOf(names)[axis]).map((name) => (typeof name === 'string' ? name : undefined));
}

export function fromVersion2(path: string, array: Json, { _ARRAY_DIMENSIONS, ...attributes }: Json): ArrayMetadata {
  const shape = readShape(array.shape, 0, path);
  const dtype = typeof array.dtype === 'string' ? array.dtype : 'structured';
  const codecs = [...listOf(array.filters), ...(array.compressor ? [array.compressor] : [])].map((codec) =>
    extensionOf({ name: objectOf(codec).id, configuration: codec }),
  );
  if (dtype !== '|O') codecs.unshift({ name: 'bytes', configuration: { endian: dtype[0] === '>' ? 'big' : 'little' } });
  if (array.order === 'F') codecs.unshift({ name: 'transpose', configuration: { order: [...shape.keys()].reverse() } });
  return {
    path,
    shape,
    dimensions: dimensionsOf(shape, _ARRAY_DIMENSIONS),
    attributes,
    type: dtype.replace(/^[<>|]/, ''),
    fill: array.fill_value,
    // Only under xarray's conventions: elsewhere the fill value is 0 by default, and zeros are data.
    masksFill: _ARRAY_DIMENSIONS !== undefined,
    chunkShape: array.chunks,
    codecs,
    keyOf: (index) => index.join(array.dimension_separator === '/' ? '/' : '.') || '0',
  };
}

function numpyCode({ name, configuration }: Extension): string {
  const number = /^(?:int|uint|float)(\d+)$/.exec(name);
  if (number) return `${name[0]}${Number(number[1]) / 8}`;
  const { length_bytes: bytes, scale_factor: step = 1, unit } = configuration;
  const codes = new Map([
    ['bool', 'b1'],
    ['string', 'O'],
    ['fixed_length_utf32', `U${Number(bytes) / 4}`],
    ['null_terminated_bytes', `S${Number(bytes)}`],
    ['numpy.datetime64', `M8[${Number(step)}${String(unit)}]`],
    ['numpy.timedelta64', `m8[${Number(step)}${String(unit)}]`],
  ]);
  return codes.get(name) ?? name;
}

export function fromVersion3(path: string, array: Json): ArrayMetadata {
  const shape = readShape(array.shape, 0, path);
  const { _ARRAY_DIMENSIONS, ...attributes } = objectOf(array.attributes);
  const grid = extensionOf(array.chunk_grid);
  const keys = extensionOf(array.chunk_key_encoding ?? 'default');
  const isDefault = keys.name === 'default';
  const separator = (keys.configuration.separator ?? (isDefault ? '/' : '.')) === '/' ? '/' : '.';
  const lacking = [
    ...(grid.name === 'regular' ? [] : [`the chunk grid ${quote(grid.name)}`]),
    ...(isDefault || keys.name === 'v2' ? [] : [`the key encoding ${quote(keys.name)}`]),
    ...listOf(array.storage_transformers).map((each) => `the storage transformer ${quote(extensionOf(each).name)}`),
  ];
  return {
    path,
    shape,
    dimensions: dimensionsOf(shape, array.dimension_names ?? _ARRAY_DIMENSIONS),
    attributes,
    type: numpyCode(extensionOf(array.data_type)),
    fill: array.fill_value,
    masksFill: false,
    chunkShape: grid.configuration.chunk_shape,
    codecs: listOf(array.codecs).map(extensionOf),
    keyOf: (index) => (isDefault ? ['c', ...index] : index).join(separator) || '0',
    lacking: lacking.at(0),
  };
}

export function unsupported(path: string, feature: string): HeatMapError {
  const message = `The Zarr array ${quote(path || '/')} uses ${feature}, which is not supported.`;
  return new HeatMapError('unsupported', `${message} Write it again with Zarr's defaults.`);
}
