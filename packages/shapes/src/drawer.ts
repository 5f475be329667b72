// `draw-shape`: makes a shape of a drag, or of two cells that the keyboard has picked.
import { createSvg, setAttributes, type Position } from '@heat-map/chart';
import { boundsOf, Grid, type PlotView } from '@heat-map/core';
import type { DrawingTool } from '@heat-map/heat-map/parts';
import { snappedPoint } from './geometry/drag.ts';
import { place, toData, toPixels, type Figure } from './geometry/figure.ts';
import { apply, compose, IDENTITY, invert, type Point } from './geometry/matrix.ts';
import { ELLIPSE, LINE, outlineData, RECTANGLE, type Segment } from './geometry/outline.ts';
import { simplified } from './geometry/simplify.ts';
import { reportShape, Snapshot } from './history.ts';
import { keptInPlot, plotPointOf } from './plot-point.ts';
import type { EditedLayer } from './shape-host.ts';
import type { ShapeSource } from './shape-source.ts';
import { snapWith } from './snap.ts';
import { wordsOf } from './words.ts';
import { placeText, setMeasure, writeFigure } from './write.ts';

export const DRAWN_KINDS = ['rect', 'ellipse', 'line', 'lasso'] as const;
type DrawnKind = (typeof DRAWN_KINDS)[number];

/** A shape that is thinner than this, in pixels, was a slip of the hand. */
const THINNEST = 3;
/** How far a lasso may stray from the hand's path, in pixels. */
const TOLERANCE = 1;

type CellIndex = Parameters<DrawingTool['choose']>[0];

/** A turn in data units would shear a shape to a sliver where the axes' units are unlike. */
function angleSpaceFor({ x, y }: Grid): 'data' | 'grid' {
  const [across, down] = [x, y].map(({ domain }) => domain[1] - domain[0]);
  const arePlain = [x, y].every(({ type, scale }) => type === 'number' && scale !== 'log');
  return arePlain && Math.max(across / down, down / across) <= 3 ? 'data' : 'grid';
}

export class ShapeDrawer implements DrawingTool {
  private readonly layer: EditedLayer;
  private readonly onDrawn: (shape: ShapeSource) => void;
  private readonly sketch = createSvg('svg', { class: 'overlay', 'aria-hidden': 'true' });
  private kind?: DrawnKind;
  /** Where the pointer has been, in data units, so that a zoom midway does no harm. */
  private trail: Point[] = [];
  private isGivenUp = false;
  /** The cell where the keyboard has begun a shape. */
  private anchor?: CellIndex;

  constructor(layer: EditedLayer, onDrawn: (shape: ShapeSource) => void) {
    const { chart } = layer;
    this.layer = layer;
    this.onDrawn = onDrawn;
    chart.addEventListener(
      'heat-map-hover',
      ({ detail: { cell } }) => this.anchor && cell && this.show(this.spanned(this.anchor, cell)),
    );
    chart.addEventListener('focusout', () => this.anchor && this.clear());
    chart.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      this.isGivenUp = this.trail.length > 0;
      this.clear();
    });
  }

  use(kind: DrawnKind | undefined): void {
    if (kind !== this.kind) this.clear();
    this.kind = kind;
  }

  drag(start: Position, place: Position): void {
    const { chart } = this.layer;
    const { picture } = chart;
    if (!picture || this.isGivenUp) return;
    const toPlace = (position: Position): Point => toData(picture, keptInPlot(plotPointOf(chart, position), picture));
    if (this.trail.length === 0) this.trail.push(toPlace(start));
    this.anchor = undefined;
    this.trail[this.kind === 'lasso' ? this.trail.length : 1] = toPlace(place);
    this.show(this.kind === 'lasso' ? this.trail : this.aligned(this.trail));
  }

  release(isDone: boolean): void {
    const { trail } = this;
    this.isGivenUp = false;
    if (trail.length === 0) return;
    this.clear();
    if (isDone) this.add(this.kind === 'lasso' ? trail : this.aligned(trail));
  }

  choose(cell: CellIndex): boolean {
    const { anchor, layer } = this;
    if (this.kind === 'lasso') return false;
    if (anchor) {
      this.clear();
      this.add(this.spanned(anchor, cell), 0);
    } else {
      this.anchor = cell;
      this.show(this.spanned(cell, cell));
      layer.chart.announce(wordsOf(layer.chart).drawing);
    }
    return true;
  }

  private clear(): void {
    this.trail = [];
    this.anchor = undefined;
    this.sketch.remove();
  }

  /** A line joins the centres of two cells, and a box covers them whole. */
  private spanned(a: CellIndex, b: CellIndex): Point[] {
    const { grid } = this.layer.chart;
    if (!grid) return [];
    const [xs, ys] = (
      [
        [grid.x, a.col, b.col],
        [grid.y, a.row, b.row],
      ] as const
    ).map(([axis, from, to]) =>
      this.kind === 'line'
        ? [axis.center(from), axis.center(to)]
        : [axis.edge(Math.min(from, to)), axis.edge(Math.max(from, to) + 1)],
    );
    return [
      [xs[0], ys[0]],
      [xs[1], ys[1]],
    ];
  }

  /** Times are rounded, and on names the ends take in whole cells, so that the markup can name them. */
  private aligned(ends: Point[]): Point[] {
    const placed = this.layer.placeShapes();
    if (!placed) return ends;
    const snap = snapWith([{}, {}], placed);
    return ends.map(
      (end, which) =>
        snappedPoint(end, { snap }).map((coordinate, index) => {
          const { labels, length } = index ? placed.grid.y : placed.grid.x;
          if (!labels) return coordinate;
          const cell = Math.min(Math.max(Math.floor(coordinate), 0), length - 1);
          const isHigher =
            coordinate > ends[1 - which][index] || (coordinate === ends[1 - which][index] && which === 1);
          return cell + (this.kind === 'line' ? 0.5 : isHigher ? 1 : 0);
        }) as Point,
    );
  }

  /** Undefined if it is thinner than `thinnest` pixels. */
  private figureOf(points: Point[], view: PlotView, thinnest: number): Figure | undefined {
    const pixels = points.map((point) => toPixels(view, point));
    const { left, top, right, bottom } = boundsOf(pixels.flat());
    const plain = { angle: 0, pin: [0.5, 0.5] as Point, signs: [1, 1] as Point };
    if (this.kind === 'line')
      return Math.hypot(right - left, bottom - top) > thinnest
        ? { ...plain, type: 'line', from: points[0], to: points[1], outline: LINE }
        : undefined;
    if (!(Math.min(right - left, bottom - top) > thinnest)) return undefined;
    const box = boundsOf(points.flat());
    const ends = { from: [box.left, box.top] as Point, to: [box.right, box.bottom] as Point };
    if (this.kind !== 'lasso')
      return {
        ...plain,
        ...ends,
        type: this.kind as 'rect' | 'ellipse',
        outline: this.kind === 'rect' ? RECTANGLE : ELLIPSE,
      };
    const figure: Figure = { ...plain, ...ends, type: 'path', outline: [] };
    const toUnit = invert(place(figure, view, IDENTITY).matrix);
    const corners = simplified(pixels, TOLERANCE).map((pixel, at): Segment => ({
      command: at ? 'L' : 'M',
      points: [apply(toUnit, pixel)],
    }));
    return corners.length > 2 ? { ...figure, outline: [...corners, { command: 'Z', points: [] }] } : undefined;
  }

  private show(points: Point[]): void {
    const { picture, shell } = this.layer.chart;
    const figure = picture && this.figureOf(points, picture, 0);
    if (!picture || !figure) return this.sketch.remove();
    const { x, y } = picture.layout.plot;
    const d = outlineData(figure.outline, compose([1, 0, 0, 1, x, y], place(figure, picture, IDENTITY).matrix));
    this.sketch.replaceChildren(
      createSvg('path', { d, fill: 'none', stroke: 'rgb(0 0 0 / 0.55)', 'stroke-width': 4 }),
      createSvg('path', { d, fill: 'none', stroke: '#fff', 'stroke-width': 2, 'stroke-dasharray': '5 3' }),
    );
    if (!this.sketch.parentNode) shell?.stage.append(this.sketch);
  }

  private add(points: Point[], thinnest = THINNEST): void {
    const { chart, history } = this.layer;
    const placed = this.layer.placeShapes();
    const figure = placed && this.figureOf(points, placed.view, thinnest);
    if (!placed || !figure) return;
    const shape = chart.ownerDocument.createElement('heat-map-shape') as ShapeSource;
    setAttributes(shape, { type: figure.type });
    // Names and dates read best as the two ends.
    (['x', 'y'] as const).forEach((name, axis) => {
      if (placed.grid[name].type !== 'number')
        setMeasure(shape, `${name}2`, placeText(figure.to, axis, 1, undefined, placed));
    });
    const blank = figure.type === 'path' ? { ...figure, outline: [] } : figure;
    writeFigure({ element: shape, figure: blank, origin: [0, 0] }, figure, placed, { all: true });
    setAttributes(shape, {
      'fill-rule': figure.type === 'path' ? 'evenodd' : undefined,
      'angle-space': figure.type === 'line' ? undefined : angleSpaceFor(placed.grid),
      editable: '',
    });
    history.record(new Snapshot([shape]));
    chart.append(shape);
    this.onDrawn(shape);
    reportShape(chart, shape, 'add');
    chart.announce(wordsOf(chart).drawn);
  }
}
