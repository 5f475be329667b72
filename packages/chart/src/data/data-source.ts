import {
  buildGrid,
  CONTEXT_OPTIONS,
  HeatMapError,
  isGrid,
  MATRIX_OPTIONS,
  NoDataError,
  openSource,
  PARSE_OPTIONS,
  RECORD_OPTIONS,
  startReading,
  toHeatMapError,
  type Dataset,
  type Grid,
  type Reading,
  type ReadOptions,
} from '@heat-map/core';
import type { ProgressPhase } from '../element/events.ts';
import { LatestJob } from '../element/latest-job.ts';
import { sameInputs } from '../element/memo.ts';
import type { Problems } from '../element/problems.ts';
import { languageOf } from '../element/surroundings.ts';
import { fetchBytes, shortAddress } from './fetch-bytes.ts';
import { originOf, type Origin } from './origin.ts';

const GRID_OPTIONS = [...MATRIX_OPTIONS, ...RECORD_OPTIONS, ...CONTEXT_OPTIONS];

export interface SourceListener {
  progress(phase: ProgressPhase, fraction: number | null): void;
  loaded(): void;
  /** The `Grid` being shown was changed by its owner. */
  touched(): void;
}

interface Request {
  origin: Origin;
  /** The download of `src`, which outlives changes to other attributes. */
  download?: { bytes: Promise<Uint8Array>; controller: AbortController };
  options: ReadOptions;
  /** The inputs of each stage. Each list starts with those of the stage before. */
  fetchInputs: unknown[];
  parseInputs: unknown[];
  gridInputs: unknown[];
}

/** Turns a chart's data attributes into a grid, redoing only the stages whose inputs changed. */
export class DataSource {
  /** The last good grid. */
  grid: Grid | null = null;
  private readonly host: HTMLElement & ReadOptions;
  private readonly problems: Problems;
  private readonly listener: SourceListener;
  private readonly job = new LatestJob((signal) => this.load(signal));
  private request?: Request;
  private reloads = 0;
  private rereads = 0;
  private parsed?: { inputs: unknown[]; content: unknown; dataset: Dataset; warnings: string[] };
  private watched: Grid[] = [];

  constructor(host: HTMLElement & ReadOptions, problems: Problems, listener: SourceListener) {
    this.host = host;
    this.problems = problems;
    this.listener = listener;
  }

  get loading(): boolean {
    return this.job.busy || this.request?.origin.kind === 'pending';
  }

  /** What the data was given as. It stays the same while that data is updated in place. */
  get identity(): unknown {
    return this.request?.origin.content;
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
    const origin = originOf(this.host);
    const options = Object.fromEntries(
      [...PARSE_OPTIONS, ...GRID_OPTIONS].map((name) => [name, this.host[name] ?? undefined]),
    );
    options.lang = languageOf(this.host);
    const fetchInputs = [origin.kind, origin.content, origin.kind === 'src' ? this.reloads : this.rereads];
    const parseInputs = [...fetchInputs, ...PARSE_OPTIONS.map((name) => options[name])];
    // A grid that is shown as it is needs only redrawing when it changes; one derived from it needs deriving again.
    const derived = [...MATRIX_OPTIONS, ...RECORD_OPTIONS].some((name) => options[name] !== undefined);
    const version = isGrid(origin.content) && derived ? origin.content.store.version : 0;
    const gridInputs = [...parseInputs, version, ...GRID_OPTIONS.map((name) => comparable(options[name]))];
    const previous = this.request;
    if (sameInputs(previous?.gridInputs, gridInputs)) return false;
    const sameFile = sameInputs(previous?.fetchInputs, fetchInputs);
    if (!sameFile) previous?.download?.controller.abort();
    const download = sameFile ? previous?.download : origin.kind === 'src' ? this.download(origin.content) : undefined;
    this.request = { origin, download, options, fetchInputs, parseInputs, gridInputs };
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

  private download(url: string): Request['download'] {
    const controller = new AbortController();
    const onProgress = (fraction: number | null): void => this.listener.progress('fetch', fraction);
    const bytes = fetchBytes(url, { signal: controller.signal, revalidate: this.reloads > 0, onProgress });
    // One that is replaced before anything awaits it must not count as an unhandled rejection.
    bytes.catch(() => {});
    return { bytes, controller };
  }

  private async read(
    { origin, download, options, parseInputs }: Request,
    signal: AbortSignal,
    warnings: string[],
  ): Promise<Grid | null> {
    const reading = (phase: ProgressPhase): Reading => {
      let done = 0;
      // Gridding makes an unknown number of passes, so only its being under way can be told.
      const onProgress = (fraction: number): void =>
        this.listener.progress(phase, phase === 'grid' ? null : (done = Math.min(Math.max(done, fraction), 1)));
      return startReading(options, (message) => warnings.push(message), { signal, onProgress });
    };
    if (!this.parsed || !sameInputs(this.parsed.inputs, parseInputs)) {
      const spare = this.parsed?.content === origin.content ? this.parsed?.dataset.grid : undefined;
      this.parsed = undefined;
      if (origin.content === undefined) return null;
      const dataset = await openSource(download ? await download.bytes : origin.content, reading('parse'), spare);
      this.parsed = { inputs: parseInputs, content: origin.content, dataset, warnings: warnings.splice(0) };
    }
    warnings.push(...this.parsed.warnings);
    return buildGrid(this.parsed.dataset, reading('grid'));
  }

  private async load(signal: AbortSignal): Promise<void> {
    const request = this.request as Request;
    const warnings: string[] = [];
    let outcome: Grid | HeatMapError | null;
    try {
      outcome = await this.read(request, signal, warnings);
    } catch (thrown) {
      outcome = thrown instanceof NoDataError ? null : located(toHeatMapError(thrown, 'data'), request.origin);
    }
    if (signal.aborted) return;
    warnings.forEach(this.problems.collect('load'));
    if (outcome instanceof HeatMapError) {
      this.problems.fail('load', outcome);
    } else {
      this.problems.succeed('load');
      this.grid = outcome;
    }
    this.watch();
    this.listener.loaded();
  }
}

/** Frameworks assign a new array on every render, which is no reason to read the data again. */
function comparable(option: unknown): unknown {
  return Array.isArray(option) || option instanceof Date ? JSON.stringify(option) : option;
}

/** Puts the file's name before a message about its contents. */
function located(error: HeatMapError, { kind, content }: Origin): HeatMapError {
  const name = kind === 'src' ? shortAddress(content) : content instanceof File ? content.name : undefined;
  return name && error.code !== 'fetch'
    ? new HeatMapError(error.code, `${name}: ${error.message}`, { cause: error })
    : error;
}
