// GeoTIFF: a variable for each band of the first image.
import { waitFor, type Task, type Warn } from '@heat-map/core';
import type { Dataset, Reading, Variable } from '@heat-map/data/readers';
import { fromArrayBuffer, type GeoTIFF } from 'geotiff';
import { blaming } from '../blocks/damage.ts';
import { readBandNotes, type BandNotes } from './band-notes.ts';
import { readCoordinates } from './coordinates.ts';
import { openRaster, readBand } from './raster.ts';
import { Tags } from './tags.ts';

const OVERVIEW = 1;
const MASK = 4;

/** A description names a band unless it could be taken for another variable. */
function bandNames(notes: BandNotes[]): string[] {
  const numbers = notes.map((_, band) => String(band + 1));
  const taken = new Set(['', 'x', 'y', ...numbers]);
  return notes.map(({ description = '' }, band) => {
    if (taken.has(description)) return numbers[band];
    taken.add(description);
    return description;
  });
}

function* warnOfSecondImage(tiff: GeoTIFF, warn: Warn): Task<void> {
  const second = yield* waitFor(tiff.getImage(1).catch(() => undefined));
  if (!second) return;
  const kind = new Tags(second.fileDirectory).number('NewSubfileType') ?? 0;
  if (kind & MASK) warn("The TIFF's mask is not applied. Give it a no-data value in its place.");
  else if (!(kind & OVERVIEW)) warn('The TIFF has several pages. Only the first is read.');
}

function* readVariables(bytes: Uint8Array, warn: Warn): Task<Variable[]> {
  const { buffer } = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  const tiff = yield* waitFor(fromArrayBuffer(buffer as ArrayBuffer));
  // The package takes the lists that it loads later for little-endian, whatever the file is.
  tiff.parser.eager = true;
  const image = yield* waitFor(tiff.getImage());
  const tags = new Tags(image.fileDirectory);
  const raster = openRaster(bytes, tags);
  yield* warnOfSecondImage(tiff, warn);
  const notes = readBandNotes(tags.text('GDAL_METADATA') ?? '', raster.bands);
  const bands = bandNames(notes).map((name, band): Variable => ({
    name,
    dimensions: ['y', 'x'],
    shape: [raster.height, raster.width],
    attributes: { ...notes[band].attributes, ...(raster.noData === undefined ? {} : { _FillValue: raster.noData }) },
    read: (box) => blaming('The TIFF', readBand(raster, band, box)),
  }));
  return [...bands, ...readCoordinates(raster, image.getGeoKeys() ?? {}, warn)];
}

export function* openGeotiff(bytes: Uint8Array, { warn }: Reading): Task<Dataset> {
  return { variables: yield* blaming('The TIFF', readVariables(bytes, warn)) };
}
