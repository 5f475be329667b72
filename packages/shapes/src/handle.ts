import { text } from '@heat-map/chart';
import { ReactiveElement } from '@lit/reactive-element';
import type { Measure } from './shape-properties.ts';

/**
 * A point inside a shape or a group that the user can drag, and that the shape's formulas can read.
 *
 * @tagname heat-map-handle
 */
export class HeatMapHandle extends ReactiveElement {
  /** @internal */
  readonly isControlPoint = true;
  /** One word. If it is `tip`, the shape's formulas read the handle's place as `tip_x` and `tip_y`. */
  @text name?: string | null;
  /** The handle's x, in the same units and from the same origin as its shape's `x`. */
  @text x: Measure;
  /** The handle's y, in the same units and from the same origin as its shape's `y`. */
  @text y: Measure;
  #shape: Element | null = null;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#shape = this.parentElement;
    this.#tellShape();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#tellShape();
  }

  /** @internal */
  protected override updated(): void {
    this.#tellShape();
  }

  #tellShape(): void {
    (this.#shape as Partial<ReactiveElement> | null)?.requestUpdate?.();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await (this.#shape as Partial<ReactiveElement> | null)?.updateComplete;
    return true;
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
