import { Membership } from '@heat-map/chart';
import type { HeatMap } from '@heat-map/heat-map/parts';
import { PanelProperties } from './panel-properties.ts';
import { PanelSet } from './panel-set.ts';

/**
 * A strip beside a heat map's cells: marginal bars or a line, a cross-section, a dendrogram, or colours for groups.
 *
 * @tagname heat-map-panel
 */
export class HeatMapPanel extends PanelProperties {
  readonly #membership = new Membership(this, (chart) => PanelSet.of(chart as HeatMap));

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
