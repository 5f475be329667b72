// The tags of a TIFF image, as the geotiff package parses them.
import type { ImageFileDirectory } from 'geotiff';

export class Tags {
  private readonly values: Record<string, unknown>;

  constructor(directory: ImageFileDirectory) {
    this.values = directory.toObject();
  }

  text(name: string): string | undefined {
    const value = this.values[name];
    return typeof value === 'string' ? value.split('\0', 1)[0] : undefined;
  }

  /** Empty if there is no such tag. */
  list(name: string): ArrayLike<number> & Iterable<number> {
    const value = this.values[name];
    if (typeof value === 'number') return [value];
    return typeof value === 'object' ? (value as number[]) : [];
  }

  number(name: string, index = 0): number | undefined {
    return this.list(name)[index];
  }
}
