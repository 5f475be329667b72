import {
  DEPTHS,
  willBeSupplied,
  type ChildLayer,
  type Frame,
  type Layer,
  type LayerStage,
  type Layout,
} from '@heat-map/chart';
import {
  ignoreWarning,
  messageOf,
  MissingParamError,
  Projection,
  readKeyword,
  readParams,
  readTimeZone,
  stepOf,
  waitFor,
  type Grid,
  type PlotView,
  type Scope,
  type Task,
  type Warn,
} from '@heat-map/core';
import { isControlPoint } from './control-points.ts';
import { DRAWN_KINDS, ShapeDrawer } from './drawer.ts';
import { Editor } from './editor.ts';
import type { Point } from './geometry/matrix.ts';
import { History } from './history.ts';
import { loadFormulas } from './measures.ts';
import { Painter } from './painter.ts';
import type { EditedLayer, PlacedShapes, ShapeHost } from './shape-host.ts';
import { isShapeSource } from './shape-source.ts';
import { allNodes, readTree, type ShapeNode } from './tree.ts';
import { Underlay } from './underlay.ts';
import { followResize, type Canvas } from './write.ts';

/** What is measured by in a chart that is hidden, and so has no plot. */
const HIDDEN_PLOT = { width: 600, height: 400 };

interface ShapesToShow {
  roots: ShapeNode[];
  warnings: string[];
  /** How often the shapes had changed when they were read. */
  changes: number;
}

function paramsOf(chart: ShapeHost): Scope {
  try {
    return Object.fromEntries(Object.entries(readParams(chart.params)).map(([name, value]) => [`$${name}`, value]));
  } catch {
    // The shapes that need a parameter say so.
    return {};
  }
}

/** The layer that draws the shapes of one chart. */
export class ShapeLayer implements ChildLayer, EditedLayer {
  readonly chart: ShapeHost;
  readonly history = new History();
  readonly editor = new Editor(this);
  private tool?: ShapeDrawer;
  /** Each group's size, and each shape's revision, when they were last looked at. */
  private readonly sizes = new WeakMap<Element, Point>();
  private readonly revisions = new WeakMap<Element, number | undefined>();
  private changes = 0;
  private dirty = false;
  private pending?: Promise<void>;

  static of(chart: ShapeHost): ShapeLayer {
    // The layer may be that of another copy of the library.
    const known = chart.childLayers?.find((layer): layer is ShapeLayer => 'placeShapes' in layer);
    return known ?? new ShapeLayer(chart);
  }

  private constructor(chart: ShapeHost) {
    this.chart = chart;
    // The chart's own script may come after this one.
    (chart.childLayers ??= []).push(this);
  }

  create(stage: LayerStage): Task<Layer> {
    return stepOf(() => this.layerOn(stage));
  }

  /** The tool for the chart's `draw-shape`, if that names a kind of shape. */
  drawingTool(warn: Warn): ShapeDrawer | undefined {
    const kind = readKeyword('draw-shape', this.chart.drawShape, DRAWN_KINDS, warn);
    if (!kind && !this.tool) return undefined;
    (this.tool ??= new ShapeDrawer(this, (shape) => this.editor.focus(shape))).use(kind);
    return kind && this.tool;
  }

  private layerOn(stage: LayerStage): Layer {
    const { addGroup, isOnScreen } = stage;
    const underlay = new Underlay(stage);
    const group = addGroup(DEPTHS.shapes);
    const painter = new Painter(() => isOnScreen && this.invalidate());
    const loadCode = (): Promise<string | undefined> | undefined => this.loadCode();
    const readFor = (frame: Frame): ShapesToShow => {
      const warnings: string[] = [];
      const { roots } = this.read(frame.grid, frame.overview, frame, (message) => warnings.push(message));
      return { roots, warnings, changes: this.changes };
    };
    const show = (frame: Frame, prepared: ShapesToShow, failure?: string): void => {
      const warn = isOnScreen ? this.chart.problems.collect('shapes') : ignoreWarning;
      if (failure) warn(failure);
      const { roots, warnings } = prepared.changes === this.changes ? prepared : readFor(frame);
      for (const message of warnings) warn(message);
      painter.paint(group, () => underlay.groupAt((frame as Frame & { layout: Layout }).layout.plot), roots, {
        view: frame,
        theme: frame.theme,
        warn,
      });
      if (isOnScreen) this.editor.show(roots);
    };
    return {
      *prepare(frame) {
        const loading = loadCode();
        const failure = loading && (yield* waitFor(loading));
        const prepared = readFor(frame);
        // With hundreds of shapes, reading them and painting them are each a slice's work.
        yield;
        return () => show(frame, prepared, failure);
      },
      remove: () => {
        underlay.remove();
        if (isOnScreen) this.editor.show([]);
      },
    };
  }

  async settled(): Promise<void> {
    await this.pending;
  }

  /** Redraws the shapes alone, once the running script is done. */
  invalidate(): void {
    this.changes++;
    this.dirty = true;
    this.pending ??= Promise.resolve().then(async () => {
      while (this.dirty) {
        this.dirty = false;
        // A hidden chart draws nothing, but its shapes can still be measured.
        await this.loadCode();
        await this.chart
          .redrawLayer?.(this)
          .catch((thrown: unknown) =>
            this.chart.problems.collect('shapes')(`The shapes are not drawn. ${messageOf(thrown)}`),
          );
      }
      this.pending = undefined;
    });
  }

  /** Resolves once the shapes' formulas can be compiled, or else with the reason why not. */
  private loadCode(): Promise<string | undefined> | undefined {
    const shapes = [...this.chart.querySelectorAll('*')].filter((each) => isShapeSource(each) || isControlPoint(each));
    return loadFormulas(shapes)?.then(() => undefined, messageOf);
  }

  /** Undefined until the chart has data. */
  placeShapes(): PlacedShapes | undefined {
    const { grid, picture } = this.chart;
    if (!grid) return undefined;
    const [left, right] = grid.x.domain;
    const [bottom, top] = grid.y.domain;
    return this.read(
      grid,
      this.chart.source.field?.overview ?? grid,
      picture ?? {
        ...HIDDEN_PLOT,
        x: new Projection(left, right, grid.x.scale),
        y: new Projection(top, bottom, grid.y.scale),
      },
      ignoreWarning,
    );
  }

  private read(grid: Grid, overview: Grid, view: PlotView, warn: Warn): PlacedShapes {
    const { chart } = this;
    const [width, height] = [overview.x, overview.y].map(({ domain }) => domain[1] - domain[0]);
    const awaits = (error: unknown): boolean =>
      error instanceof MissingParamError && willBeSupplied(chart, error.param);
    const scope = { ...paramsOf(chart), width, height };
    const zone = readTimeZone(chart.timeZone, ignoreWarning);
    const roots = readTree(chart, {
      axes: [grid.x, grid.y],
      zone,
      scope,
      view,
      awaits,
      warn,
    });
    const nodes = allNodes(roots);
    if (nodes.some((node) => this.passResizeOn(node, { grid, view, zone })))
      return this.read(grid, overview, view, warn);
    for (const { element } of nodes) this.revisions.set(element, element.revision);
    return { grid, overview, view, zone, roots, nodes: new Map(nodes.map((node) => [node.element, node])) };
  }

  /** Makes a group's children follow a change in its size, unless they were changed along with it. True if it did. */
  private passResizeOn({ element, figure: { from, to }, sized, children }: ShapeNode, canvas: Canvas): boolean {
    if (children.length === 0) return false;
    const before = this.sizes.get(element);
    const size: Point = [to[0] - from[0], to[1] - from[1]];
    if (sized) this.sizes.set(element, size);
    else this.sizes.delete(element);
    const factors = size.map((length, axis) => length / (before?.[axis] ?? length)) as Point;
    if (!sized || factors.every((factor) => Math.abs(factor - 1) < 1e-9)) return false;
    for (const child of children.filter((each) => this.revisions.get(each.element) === each.element.revision)) {
      if (child.sized) followResize(child, factors, canvas);
      else for (const grandchild of child.children) followResize(grandchild, factors, canvas);
    }
    return true;
  }
}
