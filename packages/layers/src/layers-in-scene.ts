// The layers of a chart in one scene: on screen, or in an export.
import { createSvg, DEPTHS, setAttributes, type Layer, type LayerStage, type TooltipContent } from '@heat-map/chart';
import { readFlag, sameInputs, type Bounds, type Task } from '@heat-map/core';
import type { Picture } from '@heat-map/heat-map/parts';
import type { LayerContent, LayerPainter } from './layer-content.ts';
import { LayerProperties } from './layer-properties.ts';

export interface ShownLayer {
  element: LayerProperties;
  content: LayerContent;
}

interface Painted extends ShownLayer {
  group: SVGGElement;
  painter: LayerPainter;
}

export class LayersInScene implements Layer<Picture> {
  /** Lowest first. */
  shown: Painted[] = [];
  private readonly stage: LayerStage;
  private readonly group: SVGGElement;
  private readonly layersOf: (picture: Picture) => ShownLayer[];
  private readonly onShown: (picture?: Picture) => void;

  constructor(stage: LayerStage, layersOf: (picture: Picture) => ShownLayer[], onShown: (picture?: Picture) => void) {
    this.stage = stage;
    this.group = stage.addGroup(DEPTHS.layers);
    this.layersOf = layersOf;
    this.onShown = onShown;
  }

  *prepare(picture: Picture): Task<() => void> {
    const painted: Painted[] = [];
    const shows: (() => void)[] = [];
    for (const { element, content } of this.layersOf(picture)) {
      const known = this.shown.find((each) => each.element === element);
      const group = known?.group ?? createSvg('g', { part: 'layer' });
      const painter = known?.content === content ? known.painter : content.painterOn(this.stage, group);
      painted.push({ element, content, group, painter });
      shows.push(yield* painter.prepare(picture));
    }
    return () => {
      const groups = painted.map(({ group }) => group);
      if (!sameInputs([...this.group.children], groups)) this.group.replaceChildren(...groups);
      for (const { element, group } of painted) setAttributes(group, { 'data-id': element.id || undefined });
      for (const show of shows) show();
      this.shown = painted;
      this.onShown(picture);
    };
  }

  *refine(picture: Picture, taken?: Bounds[]): Task<void> {
    for (const { painter } of this.shown) if (painter.refine) yield* painter.refine(picture, taken);
  }

  markAt(x: number, y: number): TooltipContent | undefined {
    for (const { element, painter } of this.shown.toReversed()) {
      const target = readFlag(element.noTooltip) ? undefined : painter.targets?.nearest(x, y);
      if (target !== undefined) return painter.targets?.describe(target);
    }
    return undefined;
  }

  remove(): void {
    this.shown = [];
    this.onShown();
  }
}
