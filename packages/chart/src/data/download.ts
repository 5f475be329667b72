// Charts that ask for one address at the same time share one fetch and one parse, whatever the server says about caching.
import { fingerprint, messageOf, Shared, SharedTask, type ProgressListener, type Task } from '@heat-map/core';
import {
  enginePart,
  FIRST_BYTES,
  isNamedAs,
  LARGE_FILE,
  piecesPart,
  VIEW_PLACEHOLDER,
  type Remote,
  shortAddress,
  keyOf,
  loadFailure,
  openSource,
  readResponse,
  Served,
  startReading,
  type Dataset,
  type ReadOptions,
} from '@heat-map/data';

/** An address, and how to ask for it. */
export interface Address {
  url: string;
  /** In place of the window's. */
  fetch?: (url: string, init: RequestInit) => Promise<Response> | Response;
  sendsCookies: boolean;
}

/** A dataset, with what was warned about while it was opened. */
export interface Opened {
  dataset: Dataset;
  warnings: string[];
}

export function* openContent(content: unknown, options: ReadOptions): Task<Opened> {
  const warnings: string[] = [];
  const reading = startReading(options, (message) => warnings.push(message));
  return { dataset: yield* openSource(content, reading), warnings };
}

async function request({ url, fetch: own, sendsCookies }: Address, init: RequestInit): Promise<Response> {
  try {
    const response = await (own ?? fetch)(url, { ...init, credentials: sendsCookies ? 'include' : 'same-origin' });
    if (response?.headers) return response;
  } catch (thrown) {
    const hint =
      location.protocol === 'file:'
        ? 'A page opened from disk cannot fetch files; serve it over HTTP.'
        : 'Check the address, the network, and that the server allows this origin (CORS).';
    throw loadFailure(url, `${messageOf(thrown).replace(/\.$/, '')}. ${hint}`, thrown);
  }
  throw loadFailure(url, 'the fetch property must give a Response.');
}

const asksByView = (url: string): boolean => VIEW_PLACEHOLDER.test(url) && !/^data:/i.test(url);

/** Whether an address is of a kind that can be read piece by piece, as the view needs it. */
export function mayBeReadByView(url: string): boolean {
  return asksByView(url) || isNamedAs('zarr', shortAddress(url)) || isNamedAs('geotiff', shortAddress(url));
}

async function serve(
  address: Address,
  revalidates: boolean,
  signal: AbortSignal,
  onProgress: ProgressListener,
): Promise<Served> {
  const { url } = address;
  const cache = revalidates ? 'no-cache' : 'default';
  const remote: Remote = { url, fetch: (other, init) => request({ ...address, url: other }, { cache, ...init }) };
  if (asksByView(url)) enginePart.preload();
  if (asksByView(url) || isNamedAs('zarr', shortAddress(url))) return (await piecesPart.load()).serveAddress(remote);
  const isTiff = isNamedAs('geotiff', shortAddress(url));
  const response = await remote.fetch(url, { signal, ...(isTiff && FIRST_BYTES) });
  onProgress(null);
  const isLarge = response.ok && Number(response.headers.get('content-length')) > LARGE_FILE;
  if (!isTiff && !isLarge) return readResponse(response, url, onProgress);
  return (await piecesPart.load())[isTiff ? 'serveStart' : 'serveLarge'](response, remote, signal, onProgress);
}

/** The downloads that have not ended yet. */
const underWay = new Map<string, Download>();

export class Download {
  readonly fetching: Shared<Served>;
  private readonly key: string;
  private opening?: { key: string; task: SharedTask<Opened> };
  /** A reload joins only a download that began with it, as an earlier one may bring what was there before. */
  private servesReloads: boolean;

  /** With `revalidates`, the server is asked even if a cached copy is still fresh. */
  static of(address: Address, revalidates: boolean): Download {
    const key = fingerprint([document.baseURI, address]);
    const known = underWay.get(key);
    const joins = known?.fetching.isUsable && (known.servesReloads || !revalidates);
    return joins ? known : new Download(key, address, revalidates);
  }

  private constructor(key: string, address: Address, revalidates: boolean) {
    this.fetching = new Shared((signal, onProgress) => serve(address, revalidates, signal, onProgress));
    this.servesReloads = revalidates;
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

  *open(served: Served, options: ReadOptions): Task<Opened> {
    const key = keyOf('open', options);
    if (this.opening?.key !== key || this.opening.task.failed)
      this.opening = { key, task: new SharedTask(openContent(served, options)) };
    const { dataset, warnings } = yield* this.opening.task.join();
    return { dataset: { ...dataset, isShared: this.fetching.joined > 1 }, warnings };
  }

  /** The next `open` parses anew. */
  forgetParse(): void {
    this.opening = undefined;
  }
}
