// Where the pixels lie, in the file's own coordinates.
import { stepOf, type Warn } from '@heat-map/core';
import { checkByteCount, type Variable } from '@heat-map/data/readers';
import type { Raster } from './raster.ts';
import type { Tags } from './tags.ts';

export interface GeoKeys {
  GTModelTypeGeoKey?: unknown;
  GTRasterTypeGeoKey?: unknown;
}

const GEOGRAPHIC = 2;
const PIXEL_IS_POINT = 2;

type Steps = Record<'x' | 'y', { origin: number; step: number }>;

function readSteps(tags: Tags, warn: Warn): Steps | undefined {
  const [xStep, yStep] = tags.list('ModelPixelScale');
  const tie = tags.list('ModelTiepoint');
  if (xStep && yStep && tie.length >= 6) {
    const [column, row, , x, y] = tie;
    // As GDAL does, since some writers give this scale the wrong sign.
    const down = -Math.abs(yStep);
    return { x: { origin: x - column * xStep, step: xStep }, y: { origin: y - row * down, step: down } };
  }
  const matrix = tags.list('ModelTransformation');
  const [xByColumn, xByRow, , x, yByColumn, yByRow, , y] = matrix;
  if (xByColumn && yByRow && !xByRow && !yByColumn)
    return { x: { origin: x, step: xByColumn }, y: { origin: y, step: yByRow } };
  if (matrix.length || tie.length) {
    const cause = matrix.length ? 'is rotated' : 'is placed by control points';
    warn(`The GeoTIFF's grid ${cause}, so the axes count pixels. Run gdalwarp on it to get coordinates.`);
  }
  return undefined;
}

export function readCoordinates({ tags, width, height }: Raster, keys: GeoKeys, warn: Warn): Variable[] {
  const steps = readSteps(tags, warn);
  if (!steps) return [];
  const toCenter = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const along = (name: 'x' | 'y', length: number, title: string): Variable => ({
    name,
    dimensions: [name],
    shape: [length],
    attributes: keys.GTModelTypeGeoKey === GEOGRAPHIC ? { long_name: title } : {},
    read: ([[from, to]]) =>
      stepOf(() => {
        const { origin, step } = steps[name];
        checkByteCount(8 * (to - from));
        return new Float64Array(to - from).map((_, at) => origin + (from + at + toCenter) * step);
      }),
  });
  return [along('x', width, 'longitude'), along('y', height, 'latitude')];
}
