import {
  fingerprint,
  Grid,
  HeatMapError,
  ignoreWarning,
  isGrid,
  Memo,
  MissingParamError,
  NoDataError,
  runSliced,
  sameInputs,
  toHeatMapError,
  type Field,
} from '@heat-map/core';
import {
  buildField,
  describeDataset,
  isComputed,
  keyOf,
  preloadDataParts,
  queryField,
  startReading,
  usesFormulas,
  type Dataset,
  type Description,
  type FieldSummary,
} from '@heat-map/data';
import type { ProgressPhase } from '../element/events.ts';
import { LatestJob } from '../element/latest-job.ts';
import { Problems } from '../element/problems.ts';
import { willBeSupplied } from './controls.ts';
import { Download, openContent } from './download.ts';
import { formulaPart } from './formula-inputs.ts';
import { fileNameOf, type Origin } from './origin.ts';
import { requestOf, type DataHost, type DataRequest } from './request.ts';

export interface SourceListener {
  progress(phase: ProgressPhase, fraction: number | null): void;
  loaded(): void;
  /** The `Grid` being shown was changed by its owner. */
  touched(): void;
}

/** What a stage gave, and the inputs for which it holds. */
type Kept<T> = T & { inputs: unknown[]; warnings: string[] };

/** Takes a chart's data attributes through fetching, opening, building a field and taking its window. Each stage is redone only when its inputs change. */
export class DataSource {
  /** The last good field, and its cells in view. */
  field: Field | null = null;
  grid: Grid | null = null;
  /** The parameter that a control has yet to supply, if the chart is waiting for one. */
  awaitedParam?: string;
  private readonly host: DataHost;
  private readonly problems: Problems;
  private readonly listener: SourceListener;
  private readonly job = new LatestJob((signal) => this.load(signal));
  private request?: DataRequest;
  private answered?: DataRequest;
  private reloads = 0;
  private rereads = 0;
  /** The download of `src`, which outlives changes to other attributes. */
  private fetched?: ReturnType<typeof Download.join> & { controller: AbortController };
  private opened?: Kept<{ dataset: Dataset; queries: Map<string, Memo<Promise<FieldSummary>>> }>;
  private built?: Kept<{ field: Field }>;
  /** The version of the caller's `Grid`, and the view, that the latest load went by. */
  private seen: { version?: number; view?: string } = {};
  private watched: Grid[] = [];

  constructor(host: DataHost, problems: Problems, listener: SourceListener) {
    this.host = host;
    this.problems = problems;
    this.listener = listener;
  }

  get loading(): boolean {
    return this.job.busy || this.awaitedParam !== undefined || this.request?.origin.kind === 'pending';
  }

  /** What the data was given as. It stays the same while that data is updated in place. */
  get identity(): unknown {
    return this.request?.origin.content;
  }

  /** Whether `grid` is older than what the attributes ask for. */
  get behind(): boolean {
    return this.answered !== this.request;
  }

  settled(): Promise<void> {
    return this.job.settled();
  }

  /** Makes the next `sync` fetch `src` again. */
  expire(): void {
    this.reloads++;
  }

  /** Makes the next `sync` read `data` again. */
  reread(): void {
    const { data } = this.host;
    if (isGrid(data)) data.changed();
    else if (typeof data === 'object' && data !== null) this.rereads++;
  }

  /** Starts fetching the code that reading will probably need. */
  preload({ options } = requestOf(this.host, this.reloads, this.rereads)): void {
    try {
      preloadDataParts(options);
      if (usesFormulas(options)) formulaPart.preload();
    } catch {
      // Loading reports an option that cannot be read.
    }
  }

  /** Starts loading if the attributes ask for something new, and says whether it did. */
  sync(): boolean {
    const previous = this.request;
    const request = requestOf(this.host, this.reloads, this.rereads);
    const { origin } = request;
    if (sameInputs(previous?.fieldInputs, request.fieldInputs) && !this.isOutdated()) return false;
    if (!sameInputs(previous?.fetchInputs, request.fetchInputs)) this.startFetch(origin);
    this.preload(request);
    this.request = request;
    // Work on one file is never worth finishing for another; a stream of arrays must get through now and then.
    const isArrays = (each?: Origin): boolean =>
      each?.kind === 'data' && typeof each.content === 'object' && !(each.content instanceof Blob);
    const isStreaming = isArrays(previous?.origin) && isArrays(origin);
    this.job.request({ urgent: !isStreaming && !sameInputs(previous?.openInputs, request.openInputs) });
    return true;
  }

  /** Listens to the grids in use while the chart is on a page, so that they cannot keep a removed chart alive. */
  watch(): void {
    const grids = this.host.isConnected ? [this.grid, this.identity].filter(isGrid) : [];
    for (const { store } of this.watched) store.listeners.delete(this.listener.touched);
    for (const { store } of grids) store.listeners.add(this.listener.touched);
    this.watched = grids;
  }

  /** Call when the chart leaves its page. A page that puts a new chart in its place expects a new answer from the server. */
  leave(): void {
    this.fetched?.download.close();
    this.watch();
  }

  /** What a field holds, once the data is parsed. The answer is the same object for as long as it is true. */
  async query(name: string): Promise<FieldSummary> {
    await this.settled();
    const { opened, request } = this;
    if (!opened || !request) throw this.problems.error ?? new NoDataError('There is no data to query.');
    const { options } = request;
    const memo = opened.queries.get(name) ?? new Memo<Promise<FieldSummary>>();
    opened.queries.set(name, memo);
    const key = keyOf(isComputed(name, options) ? 'params' : 'cells', options);
    return memo.get([key, this.reloads, opened.dataset.grid?.store.version], () =>
      runSliced(queryField(opened.dataset, name, startReading(options, ignoreWarning))),
    );
  }

  /** How the data was understood, once it is parsed. */
  async describe(): Promise<Description> {
    await this.settled();
    const { opened, request, problems } = this;
    if (!opened && problems.error) throw problems.error;
    return opened && request
      ? runSliced(describeDataset(opened.dataset, startReading(request.options, ignoreWarning)))
      : {};
  }

  private get version(): number | undefined {
    const { identity } = this;
    return isGrid(identity) ? identity.store.version : undefined;
  }

  /** Whether something other than the data attributes calls for another load. */
  private isOutdated(): boolean {
    const { host, awaitedParam, built, seen } = this;
    // A chart that waits for a control must notice when that control has gone.
    if (awaitedParam !== undefined && !this.job.busy && !willBeSupplied(host, awaitedParam)) return true;
    // A grid that is shown as it is needs only redrawing when it changes; one derived from it needs deriving again.
    if (seen.version !== this.version && built?.field.overview !== this.identity) return true;
    return Boolean(built?.field.followsView) && seen.view !== fingerprint(host.view);
  }

  private startFetch(origin: Origin): void {
    this.fetched?.controller.abort();
    this.fetched = undefined;
    if (origin.kind !== 'src') return;
    const controller = new AbortController();
    const onProgress = (fraction: number | null): void => this.listener.progress('fetch', fraction);
    const options = { signal: controller.signal, revalidate: this.reloads > 0, onProgress };
    this.fetched = { ...Download.join(origin.content, options), controller };
  }

  private async open(
    { origin, options, openInputs }: DataRequest,
    signal: AbortSignal,
  ): Promise<NonNullable<typeof this.opened>> {
    if (this.opened && sameInputs(this.opened.inputs, openInputs)) return this.opened;
    this.opened = this.built = undefined;
    if (origin.kind === 'pending') throw new NoDataError('The page is still loading.');
    let done = 0;
    const onProgress = (fraction: number): void =>
      this.listener.progress('parse', (done = Math.min(Math.max(done, fraction), 1)));
    const { fetched } = this;
    const bytes = await fetched?.bytes;
    signal.throwIfAborted();
    const result = await (fetched && bytes
      ? fetched.download.open(bytes, options, signal, onProgress)
      : openContent(origin.content, options, { signal, onProgress }));
    return (this.opened = { ...result, inputs: openInputs, queries: new Map() });
  }

  /** The field and its window. Warnings are added to the list, also if it fails. */
  private async read(
    request: DataRequest,
    signal: AbortSignal,
    warnings: string[],
  ): Promise<{ field: Field; grid: Grid }> {
    if (request.fault) throw request.fault;
    const inputs = [...request.fieldInputs, (this.seen.version = this.version)];
    const { dataset, warnings: openWarnings } = await this.open(request, signal);
    // Gridding makes an unknown number of passes, so only its being under way can be told.
    const slicing = { signal, onProgress: () => this.listener.progress('grid', null) };
    if (this.built && sameInputs(this.built.inputs, inputs)) {
      warnings.push(...this.built.warnings);
    } else {
      this.built = undefined;
      warnings.push(...openWarnings);
      const reading = startReading(request.options, (message) => warnings.push(message), slicing);
      this.built = { field: await runSliced(buildField(dataset, reading), slicing), inputs, warnings };
    }
    const { field } = this.built;
    const view = field.followsView ? this.host.view : undefined;
    this.seen.view = fingerprint(view);
    return { field, grid: await runSliced(field.window(view), slicing) };
  }

  private async load(signal: AbortSignal): Promise<void> {
    const request = this.request as DataRequest;
    const warnings: string[] = [];
    const outcome = await this.read(request, signal, warnings).catch((thrown: unknown) =>
      toHeatMapError(thrown, 'data'),
    );
    if (signal.aborted) return;
    this.answered = request;
    new Set(warnings).forEach(this.problems.collect('load'));
    const isAwaited = outcome instanceof MissingParamError && willBeSupplied(this.host, outcome.param);
    this.awaitedParam = isAwaited ? outcome.param : undefined;
    if (outcome instanceof HeatMapError && !(outcome instanceof NoDataError) && !isAwaited) {
      this.problems.fail('load', located(outcome, request.origin));
    } else {
      this.problems.succeed('load');
      if (!isAwaited) Object.assign(this, outcome instanceof HeatMapError ? { field: null, grid: null } : outcome);
    }
    this.watch();
    this.listener.loaded();
  }
}

/** Puts the file's name before a message about its contents. */
function located(error: HeatMapError, origin: Origin): HeatMapError {
  const name = fileNameOf(origin);
  return name && error.code !== 'fetch' && error.code !== 'formula'
    ? new HeatMapError(error.code, `${name}: ${error.message}`, { cause: error })
    : error;
}
