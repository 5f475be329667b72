import { createSvg, setAttributes, StripGroups } from '@heat-map/chart';
import type { Picture } from './picture.ts';

/** The strips round the plot, and its outline. */
export class Guides {
  private readonly outline: SVGRectElement;
  private readonly strips: StripGroups;

  constructor(parent: SVGElement) {
    this.outline = createSvg('rect', { class: 'outline' }, parent);
    this.strips = new StripGroups(parent, ['x-axis', 'y-axis', 'legend']);
  }

  clear(): void {
    setAttributes(this.outline, { width: 0, height: 0 });
    this.strips.draw([]);
  }

  draw({ layout: { plot, strips }, settings }: Picture): void {
    // Just outside the plot, so that it covers no cell.
    setAttributes(this.outline, {
      x: plot.x - 0.5,
      y: plot.y - 0.5,
      width: settings.hasOutline ? plot.width + 1 : 0,
      height: plot.height + 1,
    });
    this.strips.draw(strips);
  }
}
