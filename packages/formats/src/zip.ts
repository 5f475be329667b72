// ZIP archives, whose members are inflated only when they are asked for.
import { HeatMapError, messageOf, quote } from '@heat-map/core';
import { checkByteCount } from '@heat-map/data/readers';
import { unzipSync } from 'fflate';

export class Zip {
  readonly names: string[] = [];
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.unzip((name) => void this.names.push(name));
  }

  /** Undefined if there is no such member. */
  read(wanted: string): Uint8Array | undefined {
    const members = this.unzip((name) => name === wanted);
    return Object.hasOwn(members, wanted) ? members[wanted] : undefined;
  }

  private unzip(isWanted: (name: string) => boolean | undefined): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, {
        filter({ name, originalSize, compression }) {
          if (!isWanted(name)) return false;
          checkByteCount(originalSize);
          if (compression === 0 || compression === 8) return true;
          throw new HeatMapError(
            'unsupported',
            `${quote(name)} is packed with ZIP method ${compression}. Use deflate.`,
          );
        },
      });
    } catch (cause) {
      if (cause instanceof HeatMapError) throw cause;
      throw new HeatMapError('parse', `The ZIP archive is damaged or cut short: ${messageOf(cause)}.`, { cause });
    }
  }
}
