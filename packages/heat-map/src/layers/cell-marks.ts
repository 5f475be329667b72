// Borders, labels and whatever cellStyle adds. Loaded only by charts that have any.
import {
  createSvg,
  createText,
  DEPTHS,
  digitsFor,
  formatterOf,
  markerPath,
  MARKERS,
  type Layer,
  type LayerStage,
} from '@heat-map/chart';
import {
  badSetting,
  colorOfCell,
  generalNumber,
  inkOn,
  over,
  Pacer,
  toCss,
  type Bounds,
  type Cell,
  type Rgba,
  type Task,
} from '@heat-map/core';
import type { CellStyle } from '../cell-style.ts';
import type { Picture } from '../picture.ts';

/** A column or a row in the plot's pixels. */
interface Lane {
  index: number;
  from: number;
  to: number;
}

/** `cellStyle` is not asked about cells smaller than this, in pixels. */
const SMALLEST_STYLED = 2;
const STROKE_WIDTH = 2;

/** The columns or rows in view that are at least `least` pixels wide. */
function lanesOf(name: 'x' | 'y', picture: Picture, least: number): Lane[] {
  const { ratio } = picture.viewport;
  const axis = picture.grid[name];
  const projection = picture[name];
  const size = name === 'x' ? picture.width : picture.height;
  const pixelOf = (edge: number): number => projection.fractionOf(axis.edge(edge)) * size;
  const lanes: Lane[] = [];
  // Walking the pixels, not the cells, keeps this quick however many cells there are.
  for (let pixel = 0.5; pixel < size; pixel++) {
    const index = axis.indexAt(projection.coordinateAt(pixel / size));
    if (index < 0 || index === lanes.at(-1)?.index || Math.abs(pixelOf(index + 1) - pixelOf(index)) < least) continue;
    const [from, to] = [pixelOf(index), pixelOf(index + 1)]
      .map((edge) => Math.round(edge * ratio) / ratio)
      .sort((a, b) => a - b);
    lanes.push({ index, from, to });
  }
  return lanes;
}

function borders(picture: Picture): SVGElement[] {
  const { settings, width, height, theme, viewport } = picture;
  const inner = (name: 'x' | 'y', size: number): number[] => {
    const lanes = lanesOf(name, picture, 2 * settings.cellBorder + 2);
    return [...new Set(lanes.flatMap(({ from, to }) => [from, to]))].filter((edge) => edge > 0 && edge < size);
  };
  // A line an odd number of device pixels wide is sharp only if it is centred on one.
  const nudge = (Math.round(settings.cellBorder * viewport.ratio) % 2) / 2 / viewport.ratio;
  const d = [
    ...inner('x', width).map((x) => `M${x + nudge},0V${height}`),
    ...inner('y', height).map((y) => `M0,${y + nudge}H${width}`),
  ].join('');
  const path = createSvg('path', { part: 'cell-border', d, 'stroke-width': settings.cellBorder });
  path.style.setProperty('--backdrop', toCss(theme.backdrop));
  return [path];
}

/** Outlines gathered by colour, as one path for each is far lighter than one for each cell. */
class Outlines extends Map<Rgba, string> {
  add(color: Rgba, outline: string): void {
    this.set(color, (this.get(color) ?? '') + outline);
  }

  paths(paint: 'fill' | 'stroke', part: string): SVGElement[] {
    const rest = paint === 'stroke' ? { fill: 'none', 'stroke-width': STROKE_WIDTH } : {};
    return [...this].map(([color, d]) => createSvg('path', { part, d, ...rest, [paint]: toCss(color) }));
  }
}

class CellMarks {
  readonly fills = new Outlines();
  readonly strokes = new Outlines();
  readonly markers = new Outlines();
  readonly labels = document.createDocumentFragment();
  readonly taken: Bounds[] = [];
  private readonly picture: Picture;
  private readonly labelOf: (cell: Cell) => string;
  private readonly colors = new Map<string, Rgba | undefined>();

  constructor(picture: Picture) {
    const { settings, shading, text, warn } = picture;
    const { categories } = settings;
    const format = formatterOf(
      'cell-label-format',
      settings.cellLabelFormat,
      categories ? 'category' : 'number',
      settings.locale,
      warn,
    );
    const short =
      picture.grid.metadata.quantity === 'correlation'
        ? settings.locale.d3('.2f')
        : generalNumber(settings.locale, digitsFor(shading.coloring, 3, 1.5));
    this.picture = picture;
    this.labelOf = (cell) =>
      format?.(text.amountOf(cell.value), text.fields(cell)) ??
      cell.label ??
      (settings.formats.value || categories ? text.value(cell.value, cell) : short(cell.value));
  }

  private colorOf(name: string, css: string | undefined): Rgba | undefined {
    if (!css) return undefined;
    if (!this.colors.has(css)) this.colors.set(css, this.picture.theme.parseColor(String(css)));
    if (this.colors.get(css) === undefined) this.picture.warn(badSetting(`cellStyle's ${name}`, css, 'a CSS colour'));
    return this.colors.get(css);
  }

  add(column: Lane, row: Lane): void {
    const { grid, settings, shading, theme, text } = this.picture;
    const cell = text.cell(column.index, row.index);
    const style: CellStyle = settings.cellStyle?.(cell) ?? {};
    const fill = this.colorOf('fill', style.fill);
    const stroke = this.colorOf('stroke', style.stroke);
    const box = (inset: number): string =>
      `M${column.from + inset},${row.from + inset}H${column.to - inset}V${row.to - inset}H${column.from + inset}Z`;
    if (fill !== undefined) this.fills.add(fill, box(0));
    if (stroke !== undefined) this.strokes.add(stroke, box(STROKE_WIDTH / 2));

    if (style.label !== undefined && style.label !== null) cell.label = String(style.label);
    // A row of zeros has no shares, but still has its counts.
    const hasAmount =
      !Number.isNaN(cell.value) || (Number.isFinite(cell.raw) && /\{\s*raw/i.test(String(settings.cellLabelFormat)));
    const label = !settings.cellLabels
      ? String(style.label ?? '')
      : hasAmount
        ? this.labelOf(cell)
        : (cell.label ?? '');
    if (label === '' && !style.marker) return;
    const own = settings.noCells
      ? 0
      : colorOfCell(grid, column.index, row.index, shading.map, theme.missing, settings.color.opacity);
    const ink = inkOn(over(fill ?? 0, over(own, theme.backdrop)));
    // Of a cell that the view cuts, only the part in sight counts.
    const left = Math.max(column.from, 0);
    const right = Math.min(column.to, this.picture.width);
    const top = Math.max(row.from, 0);
    const bottom = Math.min(row.to, this.picture.height);
    const font = theme.fonts['cell-label'];
    const fits =
      label !== '' &&
      font.width(label) + 2 + settings.cellBorder <= right - left &&
      font.height + settings.cellBorder <= bottom - top;
    if (fits) {
      const x = (left + right) / 2;
      const y = (top + bottom) / 2;
      const across = font.width(label) / 2;
      const down = font.height / 2;
      createText(label, { part: 'cell-label', x, y: y + font.middle, fill: toCss(ink) }, this.labels);
      this.taken.push({ left: x - across, right: x + across, top: y - down, bottom: y + down });
    }
    if (style.marker) this.addMarker(style.marker, ink, column, row, fits);
  }

  /** A marker stands in the middle of its cell, or in a corner if a label does. */
  private addMarker(name: string, ink: Rgba, column: Lane, row: Lane, cornered: boolean): void {
    const key = String(name).toLowerCase();
    if (!Object.hasOwn(MARKERS, key))
      return this.picture.warn(badSetting("cellStyle's marker", name, `one of ${Object.keys(MARKERS).join(', ')}`));
    const side = Math.min(column.to - column.from, row.to - row.from);
    const radius = cornered ? Math.min(side * 0.13, 5) : Math.min(Math.max(side * 0.28, 1.5), 10);
    const [x, y] = cornered
      ? [column.to - radius * 1.8, row.from + radius * 1.8]
      : [(column.from + column.to) / 2, (row.from + row.to) / 2];
    this.markers.add(ink, markerPath(MARKERS[key], x, y, radius));
  }
}

function* findMarks(picture: Picture): Task<CellMarks> {
  const { settings, theme } = picture;
  const marks = new CellMarks(picture);
  if (settings.cellStyle || settings.cellLabels) {
    const font = theme.fonts['cell-label'];
    const columns = lanesOf('x', picture, settings.cellStyle ? SMALLEST_STYLED : font.width('0'));
    const pacer = new Pacer(1000);
    for (const row of lanesOf('y', picture, settings.cellStyle ? SMALLEST_STYLED : font.height - 1)) {
      for (const column of columns) marks.add(column, row);
      if (pacer.due(columns.length)) yield;
    }
  }
  return marks;
}

/** Fills and borders go under the contours; outlines, markers and labels over them. */
export class CellMarksLayer implements Layer<Picture> {
  taken?: Bounds[];
  private readonly under: SVGGElement;
  private readonly over: SVGGElement;

  constructor(stage: LayerStage) {
    this.under = stage.addGroup(DEPTHS.cellFills);
    this.over = stage.addGroup(DEPTHS.cellLabels);
  }

  *prepare(picture: Picture): Task<() => void> {
    const { fills, strokes, markers, labels, taken } = yield* findMarks(picture);
    const under = [...fills.paths('fill', 'cell-fill'), ...(picture.settings.cellBorder > 0 ? borders(picture) : [])];
    const over = [...strokes.paths('stroke', 'cell-stroke'), ...markers.paths('fill', 'cell-marker'), labels];
    return () => {
      this.taken = taken;
      this.under.replaceChildren(...under);
      this.over.replaceChildren(...over);
    };
  }
}
