// Files that are known by their start, and cannot be read.
import { HeatMapError } from '@heat-map/core';

const EXPORT = 'Export the data as CSV, JSON or .npy.';
const UNPACK = 'Unpack it, or compress it with gzip.';

/** How files that cannot be read begin, what they are, and what to do. */
const UNSUPPORTED: [start: RegExp, kind: string, advice: string][] = [
  [
    /^\xd0\xcf.\xe0/,
    'an old Excel workbook (.xls), or one with a password',
    'Save it as .xlsx with no password, or as CSV.',
  ],
  [/^GRIB/, 'a GRIB file', 'Convert it to NetCDF, with cdo or grib_to_netcdf.'],
  [
    new RegExp(`^${String.fromCharCode(14, 3, 19, 1)}`),
    'an HDF4 file',
    'Convert it to NetCDF or GeoTIFF, with gdal_translate.',
  ],
  [/^SIMPLE {2}=/, 'a FITS file', 'Save its array as .npy, with astropy.'],
  [/^(SQLite format|MATLAB \d|%PDF-)/, 'a database, MATLAB or PDF file', EXPORT],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image', 'Decode it, and pass its RGBA bytes as colors.'],
  [/^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf)/, 'a compressed archive', UNPACK],
];

/** The same for text, which would otherwise be misread as a table. */
const UNSUPPORTED_TEXT: typeof UNSUPPORTED = [
  [/^<(\?xml|[\w:]+[^>]*>\s*<)/, 'XML', 'Export the data as CSV or JSON.'],
  [/^%%MatrixMarket/, 'a Matrix Market file', EXPORT],
  [/^(!.*\s+)*@.*,\s*GRID\s*,/, 'a ZMap grid', 'Convert it to an Esri ASCII grid.'],
  [/^# vtk DataFile/, 'a VTK file', EXPORT],
];

function refuseIfAmong(kinds: typeof UNSUPPORTED, head: string): void {
  const found = kinds.find(([start]) => start.test(head));
  if (found) throw new HeatMapError('unsupported', `This is ${found[1]}, which cannot be read. ${found[2]}`);
}

export function refuseUnsupported(head: string): void {
  refuseIfAmong(UNSUPPORTED, head);
}

export function refuseUnsupportedText(head: string): void {
  if (head === '') throw new HeatMapError('parse', 'The file is empty.');
  if (/^<(!doctype html|html|head|body|title|meta|script|div|h1|p>|!--)/i.test(head))
    throw new HeatMapError(
      'parse',
      'This is an HTML page, not data. Check the address, and whether it needs a sign-in.',
    );
  refuseIfAmong([...UNSUPPORTED, ...UNSUPPORTED_TEXT], head);
}
