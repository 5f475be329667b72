import {
  HeatMapError,
  ignoreWarning,
  isFormula,
  isGrid,
  MissingParamError,
  NoDataError,
  toHeatMapError,
  type Grid,
} from '@heat-map/core';
import {
  buildGrid,
  describeDataset,
  openSource,
  queryField,
  startReading,
  usesFormulas,
  type Dataset,
  type Description,
  type FieldSummary,
  type Reading,
  type ReadOptions,
} from '@heat-map/data';
import type { ProgressPhase } from '../element/events.ts';
import { LatestJob } from '../element/latest-job.ts';
import { Memo, sameInputs } from '../element/memo.ts';
import type { Problems } from '../element/problems.ts';
import { fetchBytes } from './fetch-bytes.ts';
import { formulaPart, willBeSupplied } from './formula-inputs.ts';
import { fileNameOf, originOf, type Origin } from './origin.ts';
import { requestOf, type DataHost, type Request } from './request.ts';

export interface SourceListener {
  progress(phase: ProgressPhase, fraction: number | null): void;
  loaded(): void;
  /** The `Grid` being shown was changed by its owner. */
  touched(): void;
}

/** The download of `src`, which outlives changes to other attributes. */
interface Download {
  bytes: Promise<Uint8Array>;
  controller: AbortController;
}

interface Parsed {
  inputs: unknown[];
  content: unknown;
  dataset: Dataset;
  warnings: string[];
  queries: Map<string, Memo<Promise<FieldSummary>>>;
}

/** Turns a chart's data attributes into a grid, redoing only the stages whose inputs changed. */
export class DataSource {
  /** The last good grid. */
  grid: Grid | null = null;
  /** The parameter that a control has yet to supply, if the chart is waiting for one. */
  awaitedParam?: string;
  private readonly host: DataHost;
  private readonly problems: Problems;
  private readonly listener: SourceListener;
  private readonly job = new LatestJob((signal) => this.load(signal));
  private request?: Request;
  private answered?: Request;
  private reloads = 0;
  private rereads = 0;
  private download?: Download;
  private parsed?: Parsed;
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
    const { content } = originOf(this.host);
    if (isGrid(content)) content.changed();
    else if (typeof content === 'object') this.rereads++;
  }

  /** Starts loading if the attributes ask for something new, and says whether it did. */
  sync(): boolean {
    const [previous, request] = [this.request, requestOf(this.host, this.reloads, this.rereads)];
    const { origin, parseInputs } = request;
    // A chart that waits for a control must notice when that control has gone.
    const abandoned =
      this.awaitedParam !== undefined && !this.job.busy && !willBeSupplied(this.host, this.awaitedParam);
    if (sameInputs(previous?.gridInputs, request.gridInputs) && !abandoned) return false;
    if (!sameInputs(previous?.fetchInputs, request.fetchInputs)) {
      this.download?.controller.abort();
      this.download = origin.kind === 'src' ? this.startDownload(origin.content) : undefined;
    }
    if (usesFormulas(request.options)) formulaPart.preload();
    this.request = request;
    // Work on one file is never worth finishing for another; a stream of arrays must get through now and then.
    const streaming = [previous?.origin, origin].every(
      (each) => each?.kind === 'data' && typeof each.content === 'object' && !(each.content instanceof Blob),
    );
    this.job.request({ urgent: !streaming && !sameInputs(previous?.parseInputs, parseInputs) });
    return true;
  }

  /** Listens to the grids in use while the chart is on a page, so that they cannot keep a removed chart alive. */
  watch(): void {
    const grids = this.host.isConnected ? [this.grid, this.identity].filter(isGrid) : [];
    for (const { store } of this.watched) store.listeners.delete(this.listener.touched);
    for (const { store } of grids) store.listeners.add(this.listener.touched);
    this.watched = grids;
  }

  private startDownload(url: string): Download {
    const controller = new AbortController();
    const onProgress = (fraction: number | null): void => this.listener.progress('fetch', fraction);
    const bytes = fetchBytes(url, { signal: controller.signal, revalidate: this.reloads > 0, onProgress });
    // One that is replaced before anything awaits it must not count as an unhandled rejection.
    bytes.catch(() => {});
    return { bytes, controller };
  }

  /** What a field holds, once the data is parsed. The answer is the same object for as long as it is true. */
  async query(field: string): Promise<FieldSummary> {
    await this.settled();
    const { parsed, request } = this;
    if (!parsed || !request) throw this.problems.error ?? new NoDataError('There is no data to query.');
    const { options, gridInputs } = request;
    const derived = isFormula(field) || Object.keys(options.fields ?? {}).includes(field);
    const inputs = derived
      ? gridInputs
      : [
          parsed.dataset.grid?.store.version,
          options.decimal,
          options.dateFormat,
          String(options.missing),
          options.timeZone,
          options.headerRows,
          options.labelColumns,
          options.layout,
          String(options.valueColumns),
        ];
    const memo = parsed.queries.get(field) ?? new Memo<Promise<FieldSummary>>();
    parsed.queries.set(field, memo);
    return memo.get(inputs, async () =>
      queryField(parsed.dataset, field, startReading(await withCompiler(options, derived), ignoreWarning)),
    );
  }

  /** How the data was understood, once it is parsed. */
  async describe(): Promise<Description> {
    await this.settled();
    const { parsed, request, problems } = this;
    if (!parsed && problems.error) throw problems.error;
    return parsed && request ? describeDataset(parsed.dataset, startReading(request.options, ignoreWarning)) : {};
  }

  private async read(
    { origin, options, parseInputs }: Request,
    signal: AbortSignal,
    warnings: string[],
  ): Promise<Grid> {
    const reading = (phase: ProgressPhase, given: ReadOptions): Reading => {
      let done = 0;
      // Gridding makes an unknown number of passes, so only its being under way can be told.
      const onProgress = (fraction: number): void =>
        this.listener.progress(phase, phase === 'grid' ? null : (done = Math.min(Math.max(done, fraction), 1)));
      return startReading(given, (message) => warnings.push(message), { signal, onProgress });
    };
    if (!this.parsed || !sameInputs(this.parsed.inputs, parseInputs)) {
      const spare = this.parsed?.content === origin.content ? this.parsed?.dataset.grid : undefined;
      this.parsed = undefined;
      if (origin.kind === 'pending') throw new NoDataError('The page is still loading.');
      const dataset = await openSource(
        this.download ? await this.download.bytes : origin.content,
        reading('parse', options),
        spare,
      );
      this.parsed = {
        inputs: parseInputs,
        content: origin.content,
        dataset,
        warnings: warnings.splice(0),
        queries: new Map(),
      };
    }
    const { dataset, warnings: parseWarnings } = this.parsed;
    warnings.push(...parseWarnings);
    return buildGrid(dataset, reading('grid', usesFormulas(options) ? await withCompiler(options) : options));
  }

  private async load(signal: AbortSignal): Promise<void> {
    const request = this.request as Request;
    const warnings: string[] = [];
    const outcome = await this.read(request, signal, warnings).catch((thrown: unknown) =>
      toHeatMapError(thrown, 'data'),
    );
    if (signal.aborted) return;
    this.answered = request;
    warnings.forEach(this.problems.collect('load'));
    this.awaitedParam =
      outcome instanceof MissingParamError && willBeSupplied(this.host, outcome.param) ? outcome.param : undefined;
    if (outcome instanceof HeatMapError && !(outcome instanceof NoDataError) && !this.awaitedParam) {
      this.problems.fail('load', located(outcome, request.origin));
    } else {
      this.problems.succeed('load');
      if (!this.awaitedParam) this.grid = isGrid(outcome) ? outcome : null;
    }
    this.watch();
    this.listener.loaded();
  }
}

async function withCompiler(options: ReadOptions, needed = true): Promise<ReadOptions> {
  return needed ? { ...options, compile: (await formulaPart.load()).compile } : options;
}

/** Puts the file's name before a message about its contents. */
function located(error: HeatMapError, origin: Origin): HeatMapError {
  const name = fileNameOf(origin);
  return name && error.code !== 'fetch' && error.code !== 'formula'
    ? new HeatMapError(error.code, `${name}: ${error.message}`, { cause: error })
    : error;
}
