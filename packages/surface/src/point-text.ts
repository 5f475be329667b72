import { CellText } from '@heat-map/chart';
import type { Cell, TemplateField } from '@heat-map/core';

/** Puts into words the cells of a grid whose values each have a position of their own. */
export class PointText extends CellText {
  override cell(col: number, row: number): Cell {
    const { points } = this.grid.metadata;
    const [x, y] = (['x', 'y'] as const).map((name) => {
      const place = points?.[name].places[row * this.grid.width + col] ?? NaN;
      return points?.[name].labels?.[Math.floor(place)] ?? place;
    });
    return { ...super.cell(col, row), x, y };
  }

  override placeOf(name: 'x' | 'y', { col, row }: { col: number; row: number }): TemplateField {
    const value = this.cell(col, row)[name];
    if (typeof value === 'string') return { text: value };
    const time = this.kindOf(name) === 'time';
    return { value, time, text: this.formats[name]?.(value) ?? (time ? this.time(value) : this.general(value)) };
  }
}
