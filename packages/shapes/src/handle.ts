import { text } from '@heat-map/chart';
import { ReactiveElement } from '@lit/reactive-element';
import type { Measure } from './shape-properties.ts';

/**
 * A control point in a shape or a group, which the user can drag. Their formulas read its place as `name_x` and `name_y`.
 *
 * @tagname heat-map-handle
 */
export class HeatMapHandle extends ReactiveElement {
  /** @internal */
  readonly isControlPoint = true;
  /** What formulas call it. */
  @text name?: string | null;
  /** Its place, written as its shape's would be. */
  @text x: Measure;
  /** As `x`. */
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
