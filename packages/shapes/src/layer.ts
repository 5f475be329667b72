import { willBeSupplied, type Overlay } from '@heat-map/chart';
import {
  ignoreWarning,
  messageOf,
  MissingParamError,
  Projection,
  readParams,
  readTimeZone,
  withParts,
  type Grid,
  type PlotView,
  type Scope,
  type Warn,
} from '@heat-map/core';
import type { HeatMap } from '@heat-map/heat-map';
import { Editor } from './editor.ts';
import type { Point } from './geometry/matrix.ts';
import { Painter } from './painter.ts';
import { allNodes, readTree, type ShapeNode } from './tree.ts';
import { followResize, type Canvas } from './write.ts';

/** The chart's shapes as they stand now. */
export interface Survey extends Canvas {
  roots: ShapeNode[];
  nodes: Map<Element, ShapeNode>;
}

/** What is measured by in a chart that is hidden, and so has no plot. */
const HIDDEN_PLOT = { width: 600, height: 400 };

const layers = new WeakMap<Element, ShapeLayer>();

function paramsOf(chart: HeatMap): Scope {
  try {
    return Object.fromEntries(Object.entries(readParams(chart.params)).map(([name, value]) => [`$${name}`, value]));
  } catch {
    // The shapes that need a parameter say so.
    return {};
  }
}

/** Draws the shapes of one chart, through its overlay hook. */
export class ShapeLayer {
  readonly chart: HeatMap;
  readonly editor = new Editor(this);
  private readonly painter = new Painter(() => this.invalidate());
  /** Each group's size, and each shape's revision, when they were last looked at. */
  private readonly sizes = new WeakMap<Element, Point>();
  private readonly revisions = new WeakMap<Element, number | undefined>();
  private dirty = false;
  private pending?: Promise<void>;

  static of(chart: HeatMap): ShapeLayer {
    const layer = layers.get(chart) ?? new ShapeLayer(chart);
    layers.set(chart, layer);
    return layer;
  }

  private constructor(chart: HeatMap) {
    this.chart = chart;
    const overlay: Overlay = {
      draw: (group, scene, onScreen) => {
        const warn = onScreen ? chart.problems.collect('overlay') : ignoreWarning;
        const { roots } = this.read(scene.grid, scene, warn);
        (onScreen ? this.painter : new Painter(() => {})).paint(group, roots, {
          view: scene,
          theme: scene.theme,
          warn,
        });
        if (onScreen) this.editor.show(roots);
      },
      clear: () => this.editor.show([]),
      settled: async () => this.pending,
    };
    // The chart's own script may come after this one.
    chart.overlay = overlay;
  }

  /** Redraws the shapes alone, once the running script is done. */
  invalidate(): void {
    this.dirty = true;
    this.pending ??= Promise.resolve().then(async () => {
      while (this.dirty) {
        this.dirty = false;
        await withParts(async () => this.chart.redrawOverlay?.()).catch((thrown: unknown) =>
          this.chart.problems.collect('overlay')(`The shapes are not drawn. ${messageOf(thrown)}`),
        );
      }
      this.pending = undefined;
    });
  }

  /** Undefined until the chart has data. */
  survey(): Survey | undefined {
    const { grid, picture } = this.chart;
    if (!grid) return undefined;
    const [[left, right], [bottom, top]] = [grid.x.domain, grid.y.domain];
    return this.read(
      grid,
      picture ?? {
        ...HIDDEN_PLOT,
        x: new Projection(left, right, grid.x.scale),
        y: new Projection(top, bottom, grid.y.scale),
      },
      ignoreWarning,
    );
  }

  private read(grid: Grid, view: PlotView, warn: Warn): Survey {
    const { chart } = this;
    const whole = grid.provenance.whole ?? grid;
    const [width, height] = [whole.x, whole.y].map(({ domain }) => domain[1] - domain[0]);
    const awaits = (error: unknown): boolean =>
      error instanceof MissingParamError && willBeSupplied(chart, error.param);
    const scope = { ...paramsOf(chart), width, height };
    const roots = readTree(chart, {
      axes: [grid.x, grid.y],
      zone: readTimeZone(chart.timeZone, ignoreWarning),
      scope,
      view,
      awaits,
      warn,
    });
    const nodes = allNodes(roots);
    if (nodes.some((node) => this.passResizeOn(node, { grid, view }))) return this.read(grid, view, warn);
    for (const { element } of nodes) this.revisions.set(element, element.revision);
    return { grid, view, roots, nodes: new Map(nodes.map((node) => [node.element, node])) };
  }

  /** Makes a group's children follow a change in its size, unless they were changed along with it. True if it did. */
  private passResizeOn({ element, figure: { from, to }, sized, children }: ShapeNode, canvas: Canvas): boolean {
    if (children.length === 0) return false;
    const [before, size]: [Point | undefined, Point] = [this.sizes.get(element), [to[0] - from[0], to[1] - from[1]]];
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
