import { findChart } from '@heat-map/chart';
import type { HeatMap } from '@heat-map/heat-map/parts';
import type { PropertyValues } from '@lit/reactive-element';
import { PanelProperties } from './panel-properties.ts';
import { PanelSet } from './panel-set.ts';

/**
 * A strip beside a heat map's cells: marginal bars or a line, a cross-section, a dendrogram, or colours for groups.
 *
 * @tagname heat-map-panel
 */
export class HeatMapPanel extends PanelProperties {
  #panels?: PanelSet;

  override connectedCallback(): void {
    super.connectedCallback();
    findChart(this, (chart) => {
      this.#panels = chart && PanelSet.of(chart as HeatMap);
      this.#panels?.invalidate();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#panels?.invalidate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.requestUpdate();
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** @internal */
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#panels?.invalidate();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#panels?.chart.updateComplete;
    return true;
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
