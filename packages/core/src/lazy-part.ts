import { HeatMapError, messageOf } from './error.ts';

/** Thrown by synchronous code that needs a part which is still on its way. `withParts` catches it. */
class PartPending extends Error {
  readonly loading: Promise<unknown>;

  constructor(loading: Promise<unknown>) {
    super('A part is still loading.');
    this.loading = loading;
  }
}

/** Code that is fetched only by the pages that use it. */
export class LazyPart<Module> {
  private readonly name: string;
  private readonly importModule: () => Promise<Module>;
  private loading?: Promise<Module>;
  private module?: Module;

  constructor(name: string, importModule: () => Promise<Module>) {
    this.name = name;
    this.importModule = importModule;
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Module> {
    return (this.loading ??= this.importModule().then(
      (module) => (this.module = module),
      (cause: unknown) => {
        this.loading = undefined;
        throw new HeatMapError('fetch', `Could not load the code for ${this.name}: ${messageOf(cause)}`, { cause });
      },
    ));
  }

  /** Starts loading early. A failure is reported when the part is needed. */
  preload(): void {
    this.load().catch(() => {});
  }

  /** The module, for code that runs inside `withParts`. */
  require(): Module {
    if (!this.module) throw new PartPending(this.load());
    return this.module;
  }
}

/** Does the work, starting again whenever it has had to wait for a part. */
export async function withParts<T>(work: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (thrown) {
      if (!(thrown instanceof PartPending)) throw thrown;
      await thrown.loading;
    }
  }
}

export function isPartPending(thrown: unknown): boolean {
  return thrown instanceof PartPending;
}
