import { HeatMapError, messageOf } from './error.ts';
import { waitFor, type Task } from './task.ts';

/** Code that is fetched only by the pages that use it. */
export class LazyPart<Module = unknown> {
  /** The module, once it has arrived. Code that cannot wait relies on its caller to have waited. */
  loaded?: Module;
  private readonly name: string;
  private readonly importModule: () => Promise<Module>;
  private loading?: Promise<Module>;

  constructor(name: string, importModule: () => Promise<Module>) {
    this.name = name;
    this.importModule = importModule;
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Module> {
    return (this.loading ??= this.importModule().then(
      (module) => (this.loaded = module),
      (cause: unknown) => {
        this.loading = undefined;
        throw new HeatMapError('fetch', `Could not load the code for ${this.name}: ${messageOf(cause)}`, { cause });
      },
    ));
  }

  /** Starts loading early. A failure is reported when the part is needed. */
  preload(): void {
    if (!this.loaded) this.load().catch(() => {});
  }

  /** The module, for a task. */
  *use(): Task<Module> {
    return this.loaded ?? (yield* waitFor(this.load()));
  }
}
