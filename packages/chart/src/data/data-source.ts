import {
  fingerprint,
  Grid,
  HeatMapError,
  ignoreWarning,
  isGrid,
  MissingParamError,
  NoDataError,
  runSliced,
  sameInputs,
  toHeatMapError,
  type Field,
  type Supply,
  type Task,
} from '@heat-map/core';
import {
  arrivedFrom,
  describeDataset,
  isBlob,
  isPending,
  preloadDataParts,
  startReading,
  usesFormulas,
  type Dataset,
  type Description,
  type FieldSummary,
  type ReadOptions,
} from '@heat-map/data';
import type { ProgressPhase } from '../element/events.ts';
import { LatestJob } from '../element/latest-job.ts';
import { Problems } from '../element/problems.ts';
import { willBeSupplied } from './controls.ts';
import { Fetcher } from './fetcher.ts';
import { formulaPart, isVolatile } from './formula-inputs.ts';
import { fileNameOf, type Origin } from './origin.ts';
import { readRefreshInterval } from './refresh.ts';
import { requestOf, type DataHost, type DataRequest } from './request.ts';
import { Stages, type OpenedData } from './stages.ts';

export interface SourceListener {
  progress(phase: ProgressPhase, fraction: number | null): void;
  /** `hasNews` is false if the picture would be the same. */
  loaded(hasNews: boolean): void;
  /** The `Grid` being shown was changed by its owner. */
  touched(): void;
}

/** `reload` is the page's own call, and `refresh` the timer's. */
type Expiry = 'reload' | 'refresh';

/** Decides when a chart's data must be fetched or read again, and holds the outcome. */
export class DataSource {
  /** The last good field, and its cells in view. */
  field: Field | null = null;
  grid: Grid | null = null;
  /** What `grid` was made from. */
  basis?: { dataset: Dataset; options: ReadOptions };
  /** When the server last confirmed `grid`, if it came from one. */
  fetchedAt?: number;
  /** The parameter that has yet to be supplied, if the chart is waiting for one. */
  awaitedParam?: string;
  private readonly host: DataHost;
  private readonly problems: Problems;
  private readonly listener: SourceListener;
  readonly job = new LatestJob(
    () => this.load(),
    (fraction) => this.report(fraction),
  );
  private readonly fetcher = new Fetcher();
  request?: DataRequest;
  private answered?: DataRequest;
  /** The inputs of the last good grid, and of the last fetch. */
  private gridInputs?: unknown[];
  private fetchInputs?: unknown[];
  /** Why `src` is to be fetched again, and why it is being fetched now. */
  private expiry?: Expiry;
  private occasion?: Expiry;
  private rereads = 0;
  /** How far parsing has come; undefined while the field is built. */
  private parsed?: number;
  private readonly stages = new Stages();
  /** The version of the caller's `Grid`, and the view, that the latest load went by. */
  private seen: { version?: number; view?: string; hasNoSupplier?: boolean } = {};
  private watched: Grid[] = [];
  private onLoad: (() => void)[] = [];

  constructor(host: DataHost, problems: Problems, listener: SourceListener) {
    this.host = host;
    this.problems = problems;
    this.listener = listener;
  }

  get opened(): OpenedData | undefined {
    return this.stages.opened;
  }

  /** Set if the field that the attributes ask for fetches its cells view by view. */
  get supply(): Supply | undefined {
    return this.stages.built?.field.supply;
  }

  /** Whether more cells for the view are on their way. */
  get isSharpening(): boolean {
    return this.supply?.progress !== undefined;
  }

  get loading(): boolean {
    return (
      this.job.busy || this.isSharpening || this.awaitedParam !== undefined || this.request?.origin.kind === 'pending'
    );
  }

  get isUnderWay(): boolean {
    return this.loading && this.awaitedParam === undefined;
  }

  /** Whether all that is under way is the timer's asking for the same again. */
  get isRefreshing(): boolean {
    return this.job.busy && this.occasion === 'refresh' && !this.behind;
  }

  /** What the data was given as. It stays the same while that data is updated in place. */
  get identity(): unknown {
    return arrivedFrom(this.request?.origin.content);
  }

  /** Whether `grid` was made from the attributes as they stand. */
  get isCurrent(): boolean {
    return sameInputs(this.gridInputs, this.request?.fieldInputs ?? []);
  }

  /** Whether `grid` is older than what the attributes ask for. */
  get behind(): boolean {
    return !sameInputs(this.answered?.fieldInputs, this.request?.fieldInputs ?? []);
  }

  /** Makes the next `sync` fetch `src` again. */
  expire(expiry: Expiry): void {
    this.expiry = expiry;
    if (typeof this.host.data === 'function') this.rereads++;
    const options = this.request?.options ?? {};
    if (expiry === 'reload' ? usesFormulas(options) : isVolatile(options)) this.stages.recalculations++;
  }

  /** Makes the next `sync` read `data` again. */
  reread(): void {
    const data = arrivedFrom(this.host.data);
    if (isGrid(data)) data.changed();
    else if (Object(data) === data) this.rereads++;
  }

  /** Starts fetching the code that reading will probably need. */
  preload({ options } = requestOf(this.host, this.rereads)): void {
    try {
      preloadDataParts(options);
      if (usesFormulas(options)) formulaPart.preload();
    } catch {
      // Loading reports an option that cannot be read.
    }
  }

  /** Starts loading if the attributes ask for something new, and says whether it did. */
  sync(): boolean {
    const { request: previous, expiry } = this;
    const request = requestOf(this.host, this.rereads);
    if (sameInputs(previous?.fieldInputs, request.fieldInputs) && !expiry && !this.isOutdated()) return false;
    this.expiry = undefined;
    this.request = request;
    // New params lack a control's until it has put it back, which must not cost a fetch.
    const isNewSource =
      !sameInputs(this.fetchInputs, request.sourceInputs) && !(request.fault instanceof MissingParamError);
    const fetches = isNewSource || (expiry && request.address);
    if (fetches) this.startFetch(request, expiry);
    this.preload(request);
    // Work on one file is never worth finishing for another; a stream of arrays must get through now and then.
    const isStreaming = [previous, request].every((each) => each && holdsArrays(each.origin));
    const isNewFile = fetches || !sameInputs(previous?.openInputs, request.openInputs);
    this.job.request({ urgent: !isStreaming && Boolean(isNewFile) });
    return true;
  }

  /** Resolves once all that has been asked for is loaded, or has failed. */
  async settled(): Promise<void> {
    await this.job.settled();
    while (this.isSharpening) await new Promise<void>((resolve) => this.onLoad.push(resolve));
  }

  /** Listens to the grids in use while the chart is on a page, so that they cannot keep a removed chart alive. */
  watch(): void {
    const grids = this.host.isConnected ? [this.grid, this.identity].filter(isGrid) : [];
    for (const { store } of this.watched) store.listeners.delete(this.listener.touched);
    for (const { store } of grids) store.listeners.add(this.listener.touched);
    this.watched = grids;
  }

  /** Call when the chart leaves its page. */
  leave(): void {
    this.fetcher.leave();
    this.watch();
  }

  /** What a field holds, once the data is parsed. */
  async query(name: string): Promise<FieldSummary> {
    await this.job.settled();
    const { opened, request } = this;
    if (!opened || !request) throw this.problems.error ?? new NoDataError('There is no data to query.');
    return this.stages.query(opened, name, request.options);
  }

  /** How the data was understood, once it is parsed. */
  async describe(): Promise<Description> {
    await this.job.settled();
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
    const { host, awaitedParam, seen } = this;
    const { built } = this.stages;
    // A chart that waits for a control must notice when that control has gone.
    const hasNoSupplier = awaitedParam !== undefined && !willBeSupplied(host, awaitedParam);
    if (awaitedParam !== undefined && !this.job.busy && hasNoSupplier !== seen.hasNoSupplier) return true;
    // A grid that is shown as it is needs only redrawing when it changes; one derived from it needs deriving again.
    if (seen.version !== this.version && built?.field.overview !== this.identity) return true;
    return Boolean(built?.field.followsView) && seen.view !== this.viewKey();
  }

  private viewKey(): string {
    return fingerprint([this.host.view, this.supply && this.host.showing()]);
  }

  /** A chart that has left its page does not go on trying what has failed. */
  private readonly takeNews = (): void => {
    this.seen.view = undefined;
    if (this.host.isConnected || this.isSharpening) this.job.request();
  };

  private startFetch({ address, origin, sourceInputs }: DataRequest, expiry?: Expiry): void {
    this.fetchInputs = sourceInputs;
    const isAgain = expiry !== undefined;
    this.occasion = expiry;
    if (isPending(arrivedFrom(origin.content))) this.listener.progress('fetch', null);
    this.fetcher.start(address, isAgain, readRefreshInterval(this.host, ignoreWarning) ?? 0, (fraction) =>
      this.listener.progress('fetch', fraction),
    );
  }

  private report(fraction: number): void {
    // Gridding makes an unknown number of passes, so mostly only its being under way can be told.
    if (this.parsed === undefined) this.listener.progress('grid', this.stages.gridded ?? null);
    else this.listener.progress('parse', (this.parsed = Math.min(Math.max(this.parsed, fraction), 1)));
  }

  /** A failed fetch leaves what was opened from the same address, in case the next brings it again. */
  private *open(request: DataRequest): Task<OpenedData> {
    const { stages } = this;
    const { origin, openInputs, fault } = request;
    if (fault instanceof MissingParamError) throw fault;
    if (!sameInputs(stages.opened?.inputs, openInputs)) stages.close();
    if (fault) throw fault;
    if (origin.kind === 'pending') throw new NoDataError('The page is still loading.');
    this.parsed = 0;
    const received = yield* this.fetcher.receive();
    const mustParseAgain = this.occasion && (stages.isSpoiled || (this.occasion === 'reload' && this.supply));
    if (received && mustParseAgain) received.download.forgetParse();
    else if (stages.opened && stages.opened.received === received) return stages.opened;
    return yield* stages.open(request, received);
  }

  /** The field and its window. Warnings are added to the list, also if it fails. */
  private *read(request: DataRequest, warnings: string[]): Task<Pick<DataSource, 'field' | 'grid' | 'basis'>> {
    const { host } = this;
    this.seen.version = this.version;
    const opened = yield* this.open(request);
    this.seen.version = this.version;
    this.parsed = undefined;
    const field = yield* this.stages.build(opened, request, this.version, host, warnings);
    this.seen.view = field.followsView ? this.viewKey() : undefined;
    const showing = field.supply && { ...host.showing(), onNews: this.takeNews };
    const grid = yield* field.window(field.followsView ? host.view : undefined, showing);
    warnings.push(...(field.supply?.warnings ?? []));
    return { field, grid, basis: { dataset: opened.dataset, options: request.options } };
  }

  private *load(): Task<void> {
    const request = this.request as DataRequest;
    const before = [this.grid, this.problems.error];
    const warnings: string[] = [];
    let failure: HeatMapError | undefined;
    try {
      Object.assign(this, yield* this.read(request, warnings));
      this.gridInputs = request.fieldInputs;
      this.fetchedAt = this.supply ? undefined : request.address && this.fetcher.fetchedAt;
      failure = this.supply?.error;
    } catch (thrown) {
      failure = toHeatMapError(thrown, 'data');
      // Tiles that are on their way will not be shown until a load gets through.
      if (this.supply) this.supply.progress = undefined;
    }
    this.answered = request;
    this.occasion = undefined;
    this.conclude(request, failure, warnings);
    this.watch();
    if (this.isSharpening) this.listener.progress('fetch', this.supply?.progress ?? null);
    this.listener.loaded(!sameInputs(before, [this.grid, this.problems.error]));
    for (const resolve of this.onLoad.splice(0)) resolve();
  }

  private conclude(request: DataRequest, failure: HeatMapError | undefined, warnings: string[]): void {
    const missing = failure instanceof MissingParamError ? failure : undefined;
    this.seen.hasNoSupplier = missing && !willBeSupplied(this.host, missing.param);
    // A formula's parameter must come from a control; that of `src` may also be set by a script.
    const isAwaited = missing && (!this.seen.hasNoSupplier || missing === request.fault);
    this.awaitedParam = isAwaited ? missing.param : undefined;
    if (isAwaited && this.seen.hasNoSupplier) warnings.push(missing.message);
    new Set(warnings).forEach(this.problems.collect('load'));
    // A tile that has failed is reported once, and not at every step of a pan.
    if (
      failure &&
      failure === this.supply?.error &&
      [this.problems.error, this.problems.error?.cause].includes(failure)
    )
      return;
    if (failure instanceof NoDataError)
      Object.assign(this, { field: null, grid: null, basis: undefined, gridInputs: undefined });
    else if (failure && !isAwaited) return this.problems.fail('load', located(failure, request.origin));
    this.problems.succeed('load');
  }
}

function holdsArrays({ kind, content }: Origin): boolean {
  return kind === 'data' && typeof content === 'object' && !isBlob(content) && !isPending(content);
}

/** Puts the file's name before a message about its contents. */
function located(error: HeatMapError, origin: Origin): HeatMapError {
  const name = fileNameOf(origin);
  return name && error.code !== 'fetch' && error.code !== 'formula'
    ? new HeatMapError(error.code, `${name}: ${error.message}`, { cause: error })
    : error;
}
