import { createSvg, setAttributes, type Box, type LayerStage } from '@heat-map/chart';

/** What is drawn under the cells. */
export class Underlay {
  private readonly stage: LayerStage;
  private made?: { group: SVGGElement; overlay?: SVGSVGElement; plot?: SVGSVGElement };

  constructor(stage: LayerStage) {
    this.stage = stage;
  }

  /** A group in the plot's pixels. On screen it lies before the canvas; an export paints what is marked as below first. */
  groupAt(box: Box): SVGGElement {
    const { canvas, isOnScreen, addGroup } = this.stage;
    if (!this.made && isOnScreen) {
      const overlay = createSvg('svg', { class: 'overlay', 'aria-hidden': 'true' });
      const plot = createSvg('svg', {}, overlay);
      canvas.before(overlay);
      this.made = { overlay, plot, group: createSvg('g', {}, plot) };
    }
    const { group, plot } = (this.made ??= { group: addGroup(0) });
    if (plot) setAttributes(plot, { ...box });
    else group.setAttribute('data-below', '');
    return group;
  }

  remove(): void {
    this.made?.overlay?.remove();
  }
}
