import { findChart } from '@heat-map/chart';
import { HeatMapError } from '@heat-map/core';
import { statsOfLoaded } from './geometry/measure-loaded.ts';
import type { ShapeStats } from './geometry/measure.ts';
import { ShapeLayer } from './layer.ts';
import type { PlacedShapes, ShapeHost } from './shape-host.ts';
import { ShapeProperties } from './shape-properties.ts';
import type { ShapeNode } from './tree.ts';

/** HTML's own attributes that bear on the picture. `class` and `style` do so through the label. */
const GLOBAL_ATTRIBUTES = ['hidden', 'id', 'class', 'style'];

/** Holds a shape's attributes. The chart that it is in does the drawing. */
export abstract class ShapeElement extends ShapeProperties {
  /** @internal */
  abstract readonly shapeKind: 'shape' | 'group';
  /** @internal Rises with every change. Lit makes the first before this is set up. */
  revision?: number;
  /** @internal */
  layer?: ShapeLayer;
  readonly #observer = new MutationObserver(() => this.layer?.invalidate());

  /** Whether the user has selected the shape for editing. */
  get selected(): boolean {
    return this.layer?.editor.selected.has(this) ?? false;
  }

  /** The count, sum, mean and extremes of the cells whose centres the shape covers. Missing cells are left out. */
  stats(): ShapeStats {
    const { node, ...cells } = this.measured();
    return statsOfLoaded(cells, node.figure, node.placement);
  }

  /** @internal */
  protected measured(): PlacedShapes & { node: ShapeNode } {
    const placed = this.layer?.placeShapes();
    const node = placed?.nodes.get(this);
    if (!placed)
      throw new HeatMapError(
        'data',
        'A shape can be measured only in a <heat-map> that has loaded its data. Await its updateComplete first.',
      );
    if (!node && this.closest('heat-map [hidden]'))
      throw new HeatMapError('data', 'A hidden shape cannot be measured.');
    if (!node) throw new HeatMapError('data', "This shape is not valid; see its chart's warnings.");
    return { ...placed, node };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { attributeFilter: GLOBAL_ATTRIBUTES });
    findChart(this, (chart) => {
      this.layer = chart && ShapeLayer.of(chart as ShapeHost);
      this.layer?.invalidate();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.layer?.invalidate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ShapeProperties['requestUpdate']>): void {
    super.requestUpdate(...change);
    this.revision = (this.revision ?? 0) + 1;
    this.layer?.invalidate();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.layer?.chart.updateComplete;
    return true;
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
