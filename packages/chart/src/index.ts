// What the other packages use.
export { type AxisSpec } from './axis/layout-axis.ts';
export { readTickSettings, type Remedy, type TickSettings } from './axis/tick-settings.ts';
export { type Tick, type TickDomain } from './axis/tick.ts';
export { ticksFor } from './axis/ticks.ts';
export { CellCounts } from './cell-counts.ts';
export { CellText, digitsFor } from './cell-text.ts';
export { DEFAULT_LABEL_DISTANCE, LevelLabels } from './contour/level-labels.ts';
export { lineStyleOf, readDash, type LevelContext, type LineStyle } from './contour/line-style.ts';
export { CHART_WANTS_PARAMS, suppliersAnswered, willBeSupplied } from './data/controls.ts';
export { DataSource } from './data/data-source.ts';
export { formulaPart, loadCompiler } from './data/formula-inputs.ts';
export { fillTitle, hasTitleFormat } from './data/placeholders.ts';
export { readRefreshInterval, Refresh } from './data/refresh.ts';
export { type DataHost } from './data/request.ts';
export { mayBeReadByView } from './data/download.ts';
export { hasOwnSource, sourceOfChild } from './data/side-source.ts';
export { formatsPart, formatterOf, palettesPart } from './drawing-parts.ts';
export { adoptStyles } from './element/adopt-styles.ts';
export { flag, keyword, numeric, scripted, text } from './element/attributes.ts';
export { ChartElement, isChart } from './element/chart-element.ts';
export { isChartPart } from './element/chart-part.ts';
export {
  hasContours,
  messagesOf,
  readChartSettings,
  readContourLabels,
  readContours,
  readLineColor,
} from './element/chart-settings.ts';
export { provideChildren } from './element/child-code.ts';
export { loadDrawingCode } from './element/code-needed.ts';
export { ContourProperties } from './element/contour-properties.ts';
export { define } from './element/define.ts';
export { emit, type HeatMapEventMap, type Region } from './element/events.ts';
export { findChart } from './element/find-chart.ts';
export { LatestJob } from './element/latest-job.ts';
export { Membership } from './element/membership.ts';
export { fillMessage, type ChildMessages, type Messages } from './element/messages.ts';
export { HIDDEN_CHART_SIZE } from './element/paper.ts';
export { Problems } from './element/problems.ts';
export { type ChartSettings, type ContourSettings, type LabelSettings } from './element/settings-types.ts';
export { Shell, type Environment } from './element/shell.ts';
export { StatusView, type Status } from './element/status.ts';
export { chartStyles } from './element/styles.ts';
export { ancestry, clientBoxOf, measureViewport, windowOf, type Viewport } from './element/surroundings.ts';
export { type TextPart, type Theme } from './element/theme.ts';
export { drawCopy, drawTitle, titleTexts, type Copy } from './export/copy.ts';
export { type DrawRequest, type ExportedChart } from './export/exported-chart.ts';
export { imageOf, saveAs, SVG_SCALE, svgOf } from './export/files.ts';
export { checkImageSize, exportSize, imageType, type ExportOptions } from './export/image-file.ts';
export { standaloneCopy } from './export/standalone.ts';
export { DEPTHS, type ChildLayer, type Frame, type Layer, type LayerKind, type LayerStage } from './frame/layer.ts';
export { layOut, type Layout, type Margins } from './frame/layout.ts';
export { isHorizontal, outwards, SIDES, type Side } from './frame/side.ts';
export { StripGroups } from './frame/strip-groups.ts';
export { type PlacedStrip, type Strip, type StripLayout } from './frame/strip.ts';
export { axisStrip, legendStrips, legendTablePart, titleStrips } from './frame/strips.ts';
export { watchGestures, type GestureListener, type Position } from './gestures.ts';
export { createHtml } from './html.ts';
export { layoutColorBar } from './legend/color-bar.ts';
export { type LegendSettings, type LegendSpec } from './legend/legend.ts';
export { markerPath, MARKERS } from './markers.ts';
export { resizeCanvas } from './resize-canvas.ts';
export { legendSpecOf, shadingOf, type Shading } from './shading.ts';
export { type Summarized } from './summary.ts';
export { createSvg, createText, placeBox, setAttributes, type Attributes, type Box } from './svg.ts';
export { Font } from './text/font.ts';
export { RichText } from './text/rich-text.ts';
export { TITLE_NAMES, type TitleName, type TitlePlace, type TitleSize, type TitleSizes } from './text/titles.ts';
export { inWords, type TooltipContent } from './tooltip.ts';
export { grown, ValueRange, type Growth } from './value-range.ts';
