import { ignoreWarning, runSliced, type Task } from '@heat-map/core';
import type { Dataset } from '../formats/dataset.ts';
import type { Description } from '../layout/description.ts';
import type { ReadOptions } from '../options/read-options.ts';
import { startReading, withFileName, type Reading } from '../options/reading.ts';
import { dimensionsPart, tablesPart } from './data-parts.ts';
import { tableIn } from './interpret.ts';
import { openSource } from './open-source.ts';
import type { Source } from './read-grid.ts';

/** @internal */
export function* describeDataset(dataset: Dataset, reading: Reading): Task<Description> {
  const { format, grid, sheets, variables } = dataset;
  const table = yield* tableIn(dataset, reading);
  const found = table
    ? yield* (yield* tablesPart.use()).describeTable(table, reading)
    : variables
      ? yield* (yield* dimensionsPart.use()).describeVariables(dataset, reading)
      : grid && { layout: 'matrix' as const };
  return { ...(format && { format }), ...(sheets && { sheets }), ...found };
}

/**
 * Reports how `readGrid` understands a source, even if it can make no grid of it. Rejects if the source cannot be
 * opened.
 */
export async function describe(source: Source | null, options: ReadOptions = {}): Promise<Description> {
  const reading = startReading(withFileName(options, source), ignoreWarning);
  return runSliced(describeDataset(await runSliced(openSource(source, reading)), reading));
}
