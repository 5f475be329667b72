// Which optional code a chart's text and colours need. Knowing it beforehand lets all of it be fetched at once.
import {
  DEFAULT_PALETTE,
  Grid,
  isOff,
  isUnset,
  LazyPart,
  Memo,
  paletteNameIn,
  waitFor,
  type Task,
} from '@heat-map/core';
import { expectsTable, shortAddress } from '@heat-map/data';
import { LONG_NAME } from '../axis/tick.ts';
import { formatsPart, palettesPart } from '../drawing-parts.ts';
import { legendTablePart } from '../frame/strips.ts';
import { ChartProperties } from './chart-properties.ts';
import { categoriesPart, divergingQuantity } from './chart-settings.ts';
import type { Theme } from './theme.ts';

const formatNames = new Memo<string[]>();

function hasFormat(host: ChartProperties): boolean {
  const { elementProperties } = host.constructor as typeof ChartProperties;
  const names = formatNames.get([elementProperties], () =>
    // Dates are read by other code.
    [...elementProperties.keys()].map(String).filter((name) => name.endsWith('Format') && name !== 'dateFormat'),
  );
  return names.some((name) => !isUnset(Reflect.get(host, name)));
}

function hasOddLabels({ metadata, x, y }: Grid): boolean {
  const hasTimes = [metadata.points?.x ?? x, metadata.points?.y ?? y].some(({ type }) => type === 'time');
  return hasTimes || [x, y].some(({ open, labels }) => open || labels?.some(({ length }) => length >= LONG_NAME));
}

function partsNeeded(host: ChartProperties, theme?: Theme, grid?: Grid | null): LazyPart[] {
  const palette = paletteNameIn(isUnset(host.palette) ? theme?.palette : host.palette);
  const hasCategories = Boolean(grid?.categories) || host.valueType === 'category';
  const diverges = divergingQuantity(grid) || !isOff(host.correlate) || /zscore/.test(String(host.normalization));
  const hasFormats = hasFormat(host) || Boolean(grid && hasOddLabels(grid));
  return [
    ...((palette && palette !== DEFAULT_PALETTE) || diverges ? [palettesPart] : []),
    ...(hasFormats ? [formatsPart] : []),
    ...(/table/i.test(String(host.legend)) || !isUnset(host.legendLabels) || hasCategories ? [legendTablePart] : []),
    ...(hasCategories ? [categoriesPart] : []),
  ];
}

/** Starts fetching what the attributes show will be needed, so that it comes with the data and not after it. */
export function preloadDrawingCode(host: ChartProperties): void {
  for (const part of partsNeeded(host)) part.preload();
  // Tables often turn out to have dates, and the code for those is small beside the code that reads them.
  const { x, y, src, xType, yType } = host;
  if (
    expectsTable({ x, y, fileName: typeof src === 'string' ? shortAddress(src) : '' }) ||
    xType === 'time' ||
    yType === 'time'
  )
    formatsPart.preload();
}

/** Waits for the code that drawing needs. The settings must be read straight after it, before they can change. */
export function* loadDrawingCode(host: ChartProperties, theme: Theme, grid: Grid | null): Task<void> {
  for (;;) {
    const missing = partsNeeded(host, theme, grid).filter(({ loaded }) => !loaded);
    if (missing.length === 0) return;
    yield* waitFor(Promise.all(missing.map((part) => part.load())));
  }
}
