import { ignoreWarning, Memo, runSliced, sameInputs, type Field, type Task } from '@heat-map/core';
import {
  buildField,
  isComputed,
  keyOf,
  queryField,
  startReading,
  type Dataset,
  type FieldSummary,
  type ReadOptions,
} from '@heat-map/data';
import { openContent } from './download.ts';
import type { Received } from './fetcher.ts';
import type { DataHost, DataRequest } from './request.ts';

/** What a stage gave, and the inputs for which it holds. */
type Kept<T> = T & { inputs: unknown[]; warnings: string[] };

export type OpenedData = Kept<{
  received?: Received;
  dataset: Dataset;
  queries: Map<string, Memo<Promise<FieldSummary>>>;
}>;

/** Opens a source and builds its field, and keeps each for as long as its inputs stay the same. */
export class Stages {
  opened?: OpenedData;
  built?: Kept<{ field: Field; version: number; recalculations: number }>;
  /** Counts the times that formulas were due to be worked out again. */
  recalculations = 0;
  /** How far building has come, in a step that can tell. */
  gridded?: number;
  /** Ends the requests of the field that is built, or being built. */
  private lifetime = new AbortController();

  /** Whether a file must be read afresh though it is the same: its formulas are due, or the page has edited its grid. */
  get isSpoiled(): boolean {
    const { built } = this;
    if (!built) return false;
    return built.recalculations !== this.recalculations || built.version !== built.field.overview.store.version;
  }

  close(): void {
    this.opened = undefined;
    this.dropField();
  }

  *open({ origin, options, openInputs }: DataRequest, received: Received | undefined): Task<OpenedData> {
    this.close();
    const result = yield* received?.download.open(received.served, options) ?? openContent(origin.content, options);
    return (this.opened = { ...result, received, inputs: openInputs, queries: new Map() });
  }

  /** `version` is that of the caller's `Grid`. Warnings are added to the list, also if it fails. */
  *build(
    opened: OpenedData,
    request: DataRequest,
    version: number | undefined,
    host: DataHost,
    warnings: string[],
  ): Task<Field> {
    const { recalculations } = this;
    const inputs = [...request.fieldInputs, recalculations, version];
    this.gridded = undefined;
    if (this.built && sameInputs(this.built.inputs, inputs)) {
      warnings.push(...this.built.warnings);
      return this.built.field;
    }
    this.dropField();
    warnings.push(...opened.warnings);
    const field = yield* buildField(opened.dataset, {
      ...startReading(request.options, (message) => warnings.push(message)),
      onProgress: (done) => (this.gridded = done),
      viewer: { view: host.view, size: () => host.showing().size, signal: this.lifetime.signal },
    });
    this.built = { field, inputs, warnings: [...warnings], recalculations, version: field.overview.store.version };
    return field;
  }

  /** The answer is the same object for as long as it is true. */
  query({ dataset, queries }: OpenedData, name: string, options: ReadOptions): Promise<FieldSummary> {
    const memo = queries.get(name) ?? new Memo<Promise<FieldSummary>>();
    queries.set(name, memo);
    const key = keyOf(isComputed(name, options) ? 'params' : 'cells', options);
    return memo.get([key, this.recalculations, dataset.grid?.store.version], () =>
      runSliced(queryField(dataset, name, startReading(options, ignoreWarning))),
    );
  }

  private dropField(): void {
    this.built = undefined;
    this.lifetime.abort();
    this.lifetime = new AbortController();
  }
}
