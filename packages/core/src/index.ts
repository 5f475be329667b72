// What the other packages use. The published names are in public.ts.
export { takeBuffer, giveBuffer } from './buffer-pool.ts';
export { colorOfCell } from './color/cell-color.ts';
export { type ColorMap, SteppedMap } from './color/color-map.ts';
export { type ColorSettings, readColorSettings } from './color/color-settings.ts';
export { type Coloring, valueAlong, createColoring, bandsBetween } from './color/coloring.ts';
export { contrastRatio, inkOn } from './color/contrast.ts';
export { countCells } from './color/count-cells.ts';
export { type ColorParser, parseColor } from './color/css-color.ts';
export { namedPalette } from './color/named-palettes.ts';
export { type PaletteEntry } from './color/palette.ts';
export { type Rgba, BLACK, WHITE, rgba, alphaOf, channelsOf, toCss, mix, over } from './color/rgba.ts';
export { type ColorScale, IDENTITY, TRANSFORMS } from './color/value-scale.ts';
export { type ValueSummary, needsOnlyExtent, summarizeValues } from './color/value-summary.ts';
export {
  type Scope,
  type Formula,
  type FieldDefinition,
  type FieldReader,
  type Bindings,
  type BoundFormula,
  BATCH_ROWS,
  isFormula,
} from './computed/formula.ts';
export { MissingParamError, readParams } from './computed/params.ts';
export { type FieldSummary } from './computed/query.ts';
export { type Bounds, boundsOf, clipLine, boundsOverlap } from './contour/clip.ts';
export { type Polyline } from './contour/crossings.ts';
export { type Size } from './contour/label-sites.ts';
export { type Label, placeLabels, cutGaps } from './contour/labels.ts';
export { type Lattice, rowsOf } from './contour/lattice.ts';
export { type ContourLevel, type LevelSettings, readLevelSettings, chooseLevels } from './contour/levels.ts';
export { pathData } from './contour/path-data.ts';
export { regionRings, placeRing } from './contour/regions.ts';
export { smoothLattice } from './contour/resample.ts';
export { tilesOf } from './contour/tiles.ts';
export { traceLines } from './contour/trace.ts';
export { type PlotView, viewLattice } from './contour/view-lattice.ts';
export {
  type ErrorCode,
  HeatMapError,
  type Warn,
  ignoreWarning,
  messageOf,
  toHeatMapError,
  quote,
  NoDataError,
  withCommas,
} from './error.ts';
export {
  type Cell,
  type Format,
  type Field,
  type Fields,
  type Formatter,
  type ValueKind,
  readFormat,
} from './format/format.ts';
export { type Locale, readLocale } from './format/locale.ts';
export { logTicks } from './format/log-ticks.ts';
export { type NumberFormat, generalNumber, sharedFormat } from './format/plain-numbers.ts';
export { spreadsheetFormat } from './format/spreadsheet-pattern.ts';
export { intlTime, patternTime, generalTime } from './format/time-format.ts';
export { type AxisType, type AxisScale, type Interval, Axis } from './grid/axis.ts';
export { toCoordinate } from './grid/coordinate.ts';
export { type AxisInput } from './grid/create-axis.ts';
export { growsDownwards } from './grid/direction.ts';
export { toInterval, readDomain, lowFirst } from './grid/domain.ts';
export { type Extent, NO_EXTENT, hasValues, extentOf, estimateExtent, isImage } from './grid/extent.ts';
export { findValue } from './grid/find-value.ts';
export { type GridOptions, Grid, isGrid } from './grid/grid.ts';
export { readRow } from './grid/read-row.ts';
export { snapshotOf } from './grid/snapshot.ts';
export { toCsv } from './grid/to-csv.ts';
export { LazyPart, withParts } from './lazy-part.ts';
export { paintColors } from './raster/paint-colors.ts';
export { paintInterpolated } from './raster/paint-interpolated.ts';
export { type Raster, paintValues } from './raster/paint.ts';
export { Projection } from './raster/projection.ts';
export { DOWNSAMPLE_MODES, type Downsample, type Reduced, reduceValues } from './raster/reduce.ts';
export { type Spans, type PixelSpans, pixelSpans } from './raster/spans.ts';
export { plotsFormula, buildGrid, queryField } from './read/build-grid.ts';
export { checkByteCount, collect } from './read/bytes.ts';
export { describeDataset } from './read/describe.ts';
export { type Description } from './read/description.ts';
export { type Dataset, openSource } from './read/open-source.ts';
export { readStep } from './read/place-matrix.ts';
export { type Data, startReading, readGrid } from './read/read-grid.ts';
export {
  type AxisTypeName,
  type Coordinate,
  type ReadOptions,
  type Reading,
  PARSE_OPTIONS,
  MATRIX_OPTIONS,
  RECORD_OPTIONS,
  CONTEXT_OPTIONS,
  usesFormulas,
} from './read/read-options.ts';
export { spelledTime } from './read/text/dates.ts';
export { bandOf } from './search.ts';
export { isList, parseList } from './settings/list.ts';
export {
  type Setting,
  type Flag,
  isUnset,
  isBare,
  isOff,
  readFlag,
  toNumber,
  badSetting,
  readKeyword,
  ANY_NUMBER,
  POSITIVE,
  NOT_NEGATIVE,
  countUpTo,
  readNumber,
} from './settings/setting.ts';
export { nameKey } from './table/table.ts';
export { triangulate } from './table/triangulate.ts';
export { endSlice, type Task, runSliced, Pacer } from './task.ts';
export { midnightOf, isoTime } from './time/iso-time.ts';
export { durationOf, floorTime, timesBetween } from './time/time-units.ts';
export { DAY, EPOCH_SERIAL, TimeZone, UTC, readTimeZone } from './time/time-zone.ts';
export { TIME_UNITS, type TimeUnit } from './time/unit-names.ts';
