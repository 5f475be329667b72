import { Membership } from '@heat-map/chart';
import { HeatMapError } from '@heat-map/core';
import type { HeatMap } from '@heat-map/heat-map/parts';
import { LayerProperties } from './layer-properties.ts';
import { LayerSet } from './layer-set.ts';

/**
 * Points, lines, contours, arrows or outlines, drawn over the cells of the `<heat-map>` that it is in. With no data of
 * its own it reads the chart's, with the chart's `x`, `y`, `value` and `filter` unless it sets others.
 *
 * @tagname heat-map-layer
 * @fires heat-map-error - The data could not be loaded or drawn. `detail.error` says why.
 */
export class HeatMapLayer extends LayerProperties {
  readonly #membership = new Membership(this, (chart) => LayerSet.of(chart as HeatMap));

  /** What is wrong with the layer's data, or null. The chart shows the message, and draws everything else. */
  get error(): HeatMapError | null {
    return this.#membership.group?.stateOf(this).problems.error ?? null;
  }

  /** Problems that do not keep the layer from being drawn. The chart's `warnings` has them too. */
  get warnings(): string[] {
    return this.#membership.group?.stateOf(this).problems.warnings ?? [];
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#membership.group?.chart.updateComplete;
    return true;
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
