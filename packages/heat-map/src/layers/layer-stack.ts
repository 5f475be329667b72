import { createSvg, setAttributes, type Layer, type LayerKind, type TooltipContent } from '@heat-map/chart';
import { HeatMapError, type Cell, type Task } from '@heat-map/core';
import type { Picture } from '../picture.ts';

type Kind = LayerKind<Picture>;

/** The layers of one plot, each made when it is first wanted and dropped when it no longer is. */
export class LayerStack {
  /** Holds and clips whatever is drawn in the plot's own pixels. With a clip path, Chromium's style cache would keep the chart alive. */
  private readonly plot: SVGSVGElement;
  private readonly canvas: HTMLCanvasElement;
  private readonly isOnScreen: boolean;
  private readonly made = new Map<Kind, { layer: Layer<Picture>; groups: SVGGElement[] }>();
  private readonly depths = new WeakMap<Element, number>();
  /** The kinds on show, lowest first. */
  private shown: readonly Kind[] = [];

  constructor(canvas: HTMLCanvasElement, overlay: SVGSVGElement, isOnScreen: boolean) {
    this.plot = createSvg('svg', {}, overlay);
    this.canvas = canvas;
    this.isOnScreen = isOnScreen;
  }

  *layerOf(kind: Kind): Task<Layer<Picture>> {
    const known = this.made.get(kind);
    if (known) return known.layer;
    const groups: SVGGElement[] = [];
    const addGroup = (depth: number): SVGGElement => {
      const group = createSvg('g');
      const above = [...this.plot.children].find((other) => (this.depths.get(other) ?? 0) > depth);
      this.depths.set(this.plot.insertBefore(group, above ?? null), depth);
      groups.push(group);
      return group;
    };
    const layer = yield* kind.create({ canvas: this.canvas, isOnScreen: this.isOnScreen, addGroup });
    // While its code was on the way, another drawing may have made it.
    const first = this.made.get(kind);
    if (first) for (const group of groups) group.remove();
    else this.made.set(kind, { layer, groups });
    return first?.layer ?? layer;
  }

  /** Gives the function that shows one layer. */
  *prepareOne(kind: Kind, picture: Picture): Task<() => void> {
    try {
      return kind.followsCells && !this.made.has(kind) ? () => {} : yield* (yield* this.layerOf(kind)).prepare(picture);
    } catch (thrown) {
      if (!kind.lossWarning || !(thrown instanceof HeatMapError) || thrown.code !== 'fetch') throw thrown;
      return () => picture.warn(`${kind.lossWarning} ${thrown.message}`);
    }
  }

  /** Gives the function that shows these layers, and no others. */
  *prepare(kinds: readonly Kind[], picture: Picture): Task<() => void> {
    const shows: (() => void)[] = [];
    for (const kind of kinds) shows.push(yield* this.prepareOne(kind, picture));
    return () => {
      this.keepOnly(kinds);
      setAttributes(this.plot, { ...picture.layout.plot });
      for (const show of shows) show();
    };
  }

  *refine(picture: Picture): Task<void> {
    const lists = this.layers.flatMap(({ taken }) => (taken ? [taken] : []));
    // The same list, as long as it has not changed, spares placing labels again.
    const taken = lists.length > 1 ? lists.flat() : lists[0];
    for (const kind of this.shown) {
      const layer = kind.followsCells ? yield* this.layerOf(kind) : this.made.get(kind)?.layer;
      if (layer?.refine && this.shown.includes(kind)) yield* layer.refine(picture, taken);
    }
  }

  isShown(kind: Kind): boolean {
    return this.shown.includes(kind);
  }

  cellAt(picture: Picture, x: number, y: number): Cell | undefined {
    for (const layer of this.layers.toReversed()) {
      const cell = layer.cellAt?.(picture, x, y);
      if (cell) return cell;
    }
    return undefined;
  }

  markAt(x: number, y: number): TooltipContent | undefined {
    return this.layers.reduce<TooltipContent | undefined>((below, layer) => layer.markAt?.(x, y) ?? below, undefined);
  }

  release(): void {
    for (const layer of this.layers) layer.release?.();
  }

  keepOnly(kinds: readonly Kind[]): void {
    this.shown = kinds;
    for (const [kind, { layer, groups }] of this.made) {
      if (kinds.includes(kind)) continue;
      layer.remove?.();
      for (const group of groups) group.remove();
      this.made.delete(kind);
    }
  }

  private get layers(): Layer<Picture>[] {
    return this.shown.flatMap((kind) => this.made.get(kind)?.layer ?? []);
  }
}
