import { Shared } from './shared.ts';

/** One piece of work for all who want the same thing at the same time. It is abandoned when the last of them leaves. */
export class SharedByKey<T> {
  private readonly underWay = new Map<string, Shared<T>>();

  async join(
    key: string,
    work: (signal: AbortSignal) => Promise<T>,
    signal = new AbortController().signal,
  ): Promise<T> {
    signal.throwIfAborted();
    const known = this.underWay.get(key);
    return (known?.isUsable ? known : this.begin(key, work)).join(signal, () => {});
  }

  private begin(key: string, work: (signal: AbortSignal) => Promise<T>): Shared<T> {
    const shared = new Shared(work);
    const forget = (): void => {
      if (this.underWay.get(key) === shared) this.underWay.delete(key);
    };
    shared.result.then(forget, forget);
    this.underWay.set(key, shared);
    return shared;
  }
}
