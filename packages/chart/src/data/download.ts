// Charts that ask for one address at the same time share one fetch and one parse, whatever the server says about caching.
import { runSliced, type SliceOptions } from '@heat-map/core';
import { keyOf, openSource, startReading, type Dataset, type ReadOptions } from '@heat-map/data';
import { fetchBytes, type FetchOptions } from './fetch-bytes.ts';
import { Shared } from './shared.ts';

/** A dataset, with what was warned about while it was opened. */
export interface Opened {
  dataset: Dataset;
  warnings: string[];
}

export async function openContent(content: unknown, options: ReadOptions, slicing: SliceOptions): Promise<Opened> {
  const warnings: string[] = [];
  const reading = startReading(options, (message) => warnings.push(message), slicing);
  return { dataset: await runSliced(openSource(content, reading), slicing), warnings };
}

/** The downloads that have not ended yet, by their full address. */
const underWay = new Map<string, Download>();

export class Download {
  private readonly key: string;
  private readonly fetching: Shared<Uint8Array>;
  private opening?: { key: string; work: Shared<Opened> };
  /** A reload joins only a download that began with it, as an earlier one may bring what was there before. */
  private servesReloads: boolean;

  /** The download of an address, which lasts while any chart's `signal` does. */
  static join(
    url: string,
    { signal, revalidate, onProgress }: FetchOptions,
  ): { download: Download; bytes: Promise<Uint8Array> } {
    const key = `${document.baseURI} ${url}`;
    const known = underWay.get(key);
    const download =
      known?.fetching.isUsable && (known.servesReloads || !revalidate) ? known : new Download(key, url, revalidate);
    const bytes = download.fetching.join(signal, onProgress);
    // One that is replaced before anything awaits it must not count as an unhandled rejection.
    bytes.catch(() => {});
    onProgress(null);
    return { download, bytes };
  }

  private constructor(key: string, url: string, revalidate: boolean) {
    this.fetching = new Shared((signal, onProgress) => fetchBytes(url, { signal, revalidate, onProgress }));
    this.servesReloads = revalidate;
    queueMicrotask(() => (this.servesReloads = false));
    this.key = key;
    underWay.set(key, this);
    const close = (): void => this.close();
    this.fetching.result.then(close, close);
  }

  /** Lets no more charts join. */
  close(): void {
    if (underWay.get(this.key) === this) underWay.delete(this.key);
  }

  async open(
    bytes: Uint8Array,
    options: ReadOptions,
    signal: AbortSignal,
    onProgress: (fraction: number) => void,
  ): Promise<Opened> {
    const key = keyOf('open', options);
    if (this.opening?.key !== key || !this.opening.work.isUsable)
      this.opening = {
        key,
        work: new Shared((own, report) => openContent(bytes, options, { signal: own, onProgress: report })),
      };
    const { dataset, warnings } = await this.opening.work.join(signal, (fraction) => onProgress(fraction ?? 0));
    return { dataset: { ...dataset, isShared: this.fetching.joined > 1 }, warnings };
  }
}
