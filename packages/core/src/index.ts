// What the other packages use.
export { giveBuffer, offerBuffer, takeBuffer, withdrawBuffer } from './buffer-pool.ts';
export { categoryColorSettings } from './color/category-colors.ts';
export { colorOfCell } from './color/cell-color.ts';
export { SteppedMap, type ColorMap } from './color/color-map.ts';
export { readColorSettings, type ColorSettings, type PaletteOptions } from './color/color-settings.ts';
export { bandsBetween, createColoring, valueAlong, type Coloring } from './color/coloring.ts';
export { colorize, type ColorizeOptions, type Pixels } from './color/colorize.ts';
export { contrastRatio, inkOn } from './color/contrast.ts';
export { countCells } from './color/count-cells.ts';
export { parseColor, type ColorParser } from './color/css-color.ts';
export { namedPalette, nearestPaletteName, PALETTE_NAMES } from './color/named-palettes.ts';
export { DEFAULT_PALETTE, paletteNameIn, type ColorLookups, type PaletteEntry } from './color/palette.ts';
export { alphaOf, BLACK, channelsOf, mix, over, rgba, toCss, WHITE, type Rgba } from './color/rgba.ts';
export { floorOf, IDENTITY, LOG, type ColorScale, type ValueTransform } from './color/value-scale.ts';
export { needsOnlyExtent, summarizeValues, type ValueSummary } from './color/value-summary.ts';
export { boundsOf, boundsOverlap, clipLine, type Bounds } from './contour/clip.ts';
export { type Polyline } from './contour/crossings.ts';
export { spaceOf } from './contour/grid-space.ts';
export { isolines, type Isolines } from './contour/isolines.ts';
export { type Size } from './contour/label-sites.ts';
export { cutGaps, placeLabels, type Label } from './contour/labels.ts';
export { rowsOf, type Lattice } from './contour/lattice.ts';
export { chooseLevels, readLevelSettings, type ContourLevel, type LevelSettings } from './contour/levels.ts';
export { pathData } from './contour/path-data.ts';
export { contourPolygons, type ContourPolygons } from './contour/polygons.ts';
export { placeRing, regionRings } from './contour/regions.ts';
export { smoothLattice } from './contour/resample.ts';
export { tilesOf } from './contour/tiles.ts';
export { traceLines } from './contour/trace.ts';
export { viewLattice, type PlotView } from './contour/view-lattice.ts';
export {
  HeatMapError,
  ignoreWarning,
  messageOf,
  NoDataError,
  quote,
  toHeatMapError,
  withCommas,
  type ErrorCode,
  type Warn,
} from './error.ts';
export { fingerprint } from './fingerprint.ts';
export {
  readFormat,
  type Cell,
  type Format,
  type Formatter,
  type TemplateField,
  type TemplateFields,
  type ValueKind,
} from './format/format.ts';
export { readLocale, type Locale } from './format/locale.ts';
export { logTicks } from './format/log-ticks.ts';
export { generalNumber, sharedFormat, type NumberFormat } from './format/plain-numbers.ts';
export { spreadsheetFormat } from './format/spreadsheet-pattern.ts';
export { fractionalTime, generalTime, intlTime, patternTime } from './format/time-format.ts';
export {
  BATCH_ROWS,
  isFormula,
  type Bindings,
  type BoundFormula,
  type FieldDefinition,
  type FieldReader,
  type Formula,
  type Scope,
} from './formula/formula.ts';
export { nameKey } from './formula/name-key.ts';
export {
  endOf,
  findParam,
  isParamInterval,
  MissingParamError,
  readParams,
  type ParamInterval,
} from './formula/params.ts';
export { Axis, openEndOf, wrapped, type AxisScale, type AxisType, type Interval } from './grid/axis.ts';
export { type ColorsInput } from './grid/cell-colors.ts';
export { toCoordinate } from './grid/coordinate.ts';
export { createAxis, describeAxis, withOpenEnds, type AxisDescription, type AxisInput } from './grid/create-axis.ts';
export { valuesWithin } from './grid/crop.ts';
export { growsDownwards } from './grid/direction.ts';
export { lowFirst, readDomain, toInterval } from './grid/domain.ts';
export { estimateExtent, extentOf, hasValues, isImage, NO_EXTENT, sampleValues, type Extent } from './grid/extent.ts';
export { fieldOf, mapField, type Field, type FieldWindow, type Showing, type Supply } from './grid/field.ts';
export { findValue } from './grid/find-value.ts';
export { checkValueCount, Grid, isGrid, type GridOptions, type Linkage } from './grid/grid.ts';
export { unwrapLongitudes } from './grid/odd-coordinates.ts';
export { readRow } from './grid/read-row.ts';
export { snapshotOf } from './grid/snapshot.ts';
export { EXPORT_CORNER, NOTED_TOTAL, toCsv } from './grid/to-csv.ts';
export {
  allocateCells,
  checkCategories,
  checkSize,
  copyValues,
  isNumberArray,
  MAX_CELLS,
  type CellValue,
  type NumberArray,
} from './grid/values.ts';
export { keepCompiled } from './keep-compiled.ts';
export { isDate, kindOf } from './kind-of.ts';
export { LazyPart } from './lazy-part.ts';
export { Memo, sameInputs } from './memo.ts';
export { kernelsFor } from './raster/kernels-by-type.ts';
export { paintColors } from './raster/paint-colors.ts';
export { paintInterpolated } from './raster/paint-interpolated.ts';
export { paintValues, type Raster } from './raster/paint.ts';
export { Projection } from './raster/projection.ts';
export { reduceToModes } from './raster/reduce-modes.ts';
export { DOWNSAMPLE_MODES, reduceValues, type Downsample, type Reduced } from './raster/reduce.ts';
export { pixelSpans, type PixelSpans, type Spans } from './raster/spans.ts';
export { beforeNextTurn, endSlice, inSlice, runSliced } from './scheduler.ts';
export { bandOf, countWhile } from './search.ts';
export { isList, parseList } from './settings/list.ts';
export { readStep } from './settings/read-step.ts';
export {
  ANY_NUMBER,
  attributeOf,
  badSetting,
  countUpTo,
  isBare,
  isOff,
  isUnset,
  NOT_NEGATIVE,
  POSITIVE,
  readFlag,
  readKeyword,
  readNumber,
  toNumber,
  type Flag,
  type NumberRule,
  type Setting,
} from './settings/setting.ts';
export { Pacer, runNow, SharedTask, stepOf, TOGETHER, tryNow, waitFor, type Task } from './task.ts';
export {
  isDateText,
  orderEvidence,
  readDateFormat,
  spelledTime,
  type DateFormat,
  type DateOrder,
} from './time/dates.ts';
export { isoTime, midnightOf } from './time/iso-time.ts';
export { fromTemporal, temporalAsDate } from './time/temporal.ts';
export { durationOf, floorTime, nextTime, timesBetween, type Calendar } from './time/time-units.ts';
export { DAY, EPOCH_SERIAL, HOUR, MINUTE, readTimeZone, SECOND, TimeZone, UTC } from './time/time-zone.ts';
export { readWeekStart, TIME_UNITS, type TimeUnit, type Weekday } from './time/unit-names.ts';
export { Shared, type ProgressListener } from './shared.ts';
export { SharedByKey } from './shared-by-key.ts';
export type { Area, Excerpt } from './grid/excerpt.ts';
export { holdsFractions } from './grid/values.ts';
