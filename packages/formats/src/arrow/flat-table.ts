/** A FlatBuffers table, whose fields are numbered as in Arrow's own schema files. */
export class FlatTable {
  private readonly view: DataView;
  private readonly start: number;

  constructor(view: DataView, pointer: number) {
    this.view = view;
    this.start = pointer + view.getUint32(pointer, true);
  }

  /** 0 if the field is absent. */
  private find(field: number): number {
    const offsets = this.start - this.view.getInt32(this.start, true);
    const slot = 4 + 2 * field;
    const offset = slot < this.view.getInt16(offsets, true) ? this.view.getInt16(offsets + slot, true) : 0;
    return offset && this.start + offset;
  }

  byte(field: number): number {
    return this.find(field) && this.view.getUint8(this.find(field));
  }

  long(field: number): number {
    return this.find(field) && Number(this.view.getBigInt64(this.find(field), true));
  }

  table(field: number): FlatTable | undefined {
    return this.find(field) ? new FlatTable(this.view, this.find(field)) : undefined;
  }

  /** Where each item of a list lies. Throws if they do not fit. */
  list(field: number, itemBytes = 4): number[] {
    const pointer = this.find(field);
    if (!pointer) return [];
    const start = pointer + this.view.getUint32(pointer, true) + 4;
    const length = this.view.getUint32(start - 4, true);
    if (start + length * itemBytes > this.view.byteLength) throw new Error('a list is longer than the file');
    return Array.from({ length }, (_, index) => start + index * itemBytes);
  }

  tables(field: number): FlatTable[] {
    return this.list(field).map((pointer) => new FlatTable(this.view, pointer));
  }
}
