import {
  generalNumber,
  ignoreWarning,
  readRow,
  type Axis,
  type AxisType,
  type Cell,
  type Formatter,
  type Grid,
  type TemplateField,
  type TemplateFields,
  type Warn,
} from '@heat-map/core';
import { formatsPart, formatterOf } from './drawing-parts.ts';
import type { ChartSettings } from './element/chart-settings.ts';
import type { TooltipContent } from './tooltip.ts';

/** Sums of whole rows, made when a template first asks for a total. */
const rowSums = new WeakMap<Grid, Float64Array>();

function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => (Number.isFinite(value) ? sum + value : sum), 0);
}

/** The sum of the cells, in row order, before column `col` of `row`. */
function sumBefore(grid: Grid, col: number, row: number): number {
  let sums = rowSums.get(grid);
  if (!sums) {
    const line = new Float64Array(grid.width);
    rowSums.set(grid, (sums = new Float64Array(grid.height + 1)));
    for (let each = 0; each < grid.height; each++) {
      readRow(grid, each, line);
      sums[each + 1] = sums[each] + sumOf(line);
    }
  }
  let sum = sums[row];
  for (let each = 0; each < col; each++) sum += grid.get(each, row) || 0;
  return sum;
}

/** Puts the cells of one grid into words. */
export class CellText {
  protected readonly grid: Grid;
  protected readonly settings: ChartSettings;
  protected readonly general: (value: number) => string;
  protected readonly formats: Partial<Record<'x' | 'y' | 'value' | 'tooltip', Formatter>>;

  constructor(grid: Grid, settings: ChartSettings, warn: Warn) {
    const { formats, locale } = settings;
    this.grid = grid;
    this.settings = settings;
    this.general = generalNumber(locale);
    this.formats = {
      // The axes report their own formats' faults.
      x: formatterOf('x-format', formats.x, this.kindOf('x'), locale, ignoreWarning),
      y: formatterOf('y-format', formats.y, this.kindOf('y'), locale, ignoreWarning),
      value: formatterOf('value-format', formats.value, 'number', locale, warn),
      tooltip: formatterOf('tooltip-format', formats.tooltip, 'number', locale, warn),
    };
  }

  protected kindOf(name: 'x' | 'y'): AxisType {
    return (this.grid.metadata.points ?? this.grid)[name].type;
  }

  /** A time, as exactly as suits a cell of this length. */
  protected time(value: number, length?: number): string {
    return formatsPart.loaded?.generalTime(this.settings.locale, length)(value) ?? new Date(value).toJSON();
  }

  cell(col: number, row: number): Cell {
    const { x, y, metadata } = this.grid;
    const cell: Cell = {
      col,
      row,
      x: x.labels?.[col] ?? x.center(col),
      y: y.labels?.[row] ?? y.center(row),
      value: this.grid.get(col, row),
    };
    if (metadata.counts) cell.count = metadata.counts[this.grid.index(col, row)];
    return cell;
  }

  /** A value in `value-format`. */
  value(value: number, cell?: Cell): string {
    if (Number.isNaN(value)) return this.settings.messages.missing;
    const plain = (): TemplateField => ({ text: this.general(value), value });
    return (
      this.formats.value?.(value, { ...(cell && this.fields(cell)), value: plain, label: plain }) ?? this.general(value)
    );
  }

  /** Where a cell lies. A bin of numbers is given as its range. */
  placeOf(name: 'x' | 'y', { col, row }: { col: number; row: number }): TemplateField {
    const index = name === 'x' ? col : row;
    const axis: Axis = this.grid[name];
    const format = this.formats[name];
    const [from, to] = [axis.edge(index), axis.edge(index + 1)].sort((a, b) => a - b);
    if (axis.labels) {
      const label = (): TemplateField => ({
        text: axis.labels?.[index] ?? '',
        value: parseFloat(axis.labels?.[index] ?? ''),
      });
      return { ...label(), text: format?.(label().value as number, { label, value: label }) ?? label().text };
    }
    const centered = axis.geometry.given === 'centers' || Boolean(this.grid.metadata.isSampled);
    if (axis.type === 'time') {
      const value = centered ? axis.center(index) : from;
      return {
        text: format?.(value) ?? this.time(value, to - from),
        value,
        time: true,
      };
    }
    const digits = Math.min(Math.max(Math.ceil(Math.log10(Math.abs(to) / (to - from))) + 3, 4) || 4, 15);
    const write = (value: number): string =>
      format?.(value) ??
      generalNumber(this.settings.locale, axis.geometry.given === 'centers' ? Math.max(digits, 7) : digits)(value);
    if (axis.geometry.given === 'nothing') return { text: write(from), value: from };
    return { text: centered ? write(axis.center(index)) : `${write(from)} – ${write(to)}`, value: axis.center(index) };
  }

  fields(cell: Cell): TemplateFields {
    const { grid } = this;
    const { col, row, value } = cell;
    const number = (amount: number): TemplateField => ({ text: this.general(amount), value: amount });
    const total = (): number => sumBefore(grid, 0, grid.height);
    return {
      cell: () => cell,
      value: () => ({ text: this.value(value, cell), value }),
      label: () => ({ text: cell.label ?? this.value(value, cell) }),
      x: () => this.placeOf('x', cell),
      y: () => this.placeOf('y', cell),
      index: () => number(row * grid.width + col),
      count: () => number(cell.count ?? (Number.isNaN(value) ? 0 : 1)),
      total: () => number(total()),
      cumulative: () => number(sumBefore(grid, col + 1, row)),
      percent: () => {
        const share = value / total();
        return { text: Number.isFinite(share) ? this.settings.locale.d3('.1~%')(share) : '', value: share };
      },
    };
  }

  /** `names` are the titles of the axes and the legend, where there are any. */
  tooltip(cell: Cell, names: Record<'x' | 'y' | 'value', string>): TooltipContent {
    const custom = this.formats.tooltip?.(cell.value, this.fields(cell));
    if (custom !== undefined) return custom;
    const { messages } = this.settings;
    const rows: [string, string][] = [
      [names.x || messages.x, this.placeOf('x', cell).text],
      [names.y || messages.y, this.placeOf('y', cell).text],
    ];
    if (this.grid.store.values || !this.grid.colors)
      rows.push([names.value || messages.value, this.value(cell.value, cell)]);
    if (cell.count !== undefined && cell.count > 1 && cell.count !== cell.value)
      rows.push([messages.count, this.general(cell.count)]);
    return cell.label ? [[cell.label, ''], ...rows] : rows;
  }
}
