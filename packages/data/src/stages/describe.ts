import { ignoreWarning } from '@heat-map/core';
import type { Reading, ReadOptions } from '../options/read-options.ts';
import { tabular } from './build-field.ts';
import type { Description } from './description.ts';
import { openSource, type Dataset } from './open-source.ts';
import { tablesPart } from './parts.ts';
import { startReading, withFileName, type Source } from './read-grid.ts';

/** @internal */
export async function describeDataset(dataset: Dataset, reading: Reading): Promise<Description> {
  const { format, grid } = dataset;
  const source = await tabular(dataset, reading);
  const found = source
    ? (await tablesPart.load()).describeTable(source, reading)
    : grid && { layout: 'matrix' as const };
  return { ...(format && { format }), ...found };
}

/** Says how `readGrid` understands a source, also when it can make no grid of it. Rejects if the source cannot be opened. */
export async function describe(source: Source | null, options: ReadOptions = {}): Promise<Description> {
  const reading = startReading(withFileName(options, source), ignoreWarning);
  return describeDataset(await openSource(source, reading), reading);
}
