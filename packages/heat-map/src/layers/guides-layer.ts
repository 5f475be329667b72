import { createSvg, drawAxis, setAttributes } from '@heat-map/chart';
import type { Picture } from '../picture.ts';

/** The axes, the legend and the plot's outline. */
export class GuidesLayer {
  private readonly outline: SVGRectElement;
  private readonly xAxis: SVGGElement;
  private readonly yAxis: SVGGElement;
  private readonly legend: SVGGElement;

  constructor(parent: SVGElement) {
    this.outline = createSvg('rect', { class: 'outline' }, parent);
    this.xAxis = createSvg('g', { part: 'x-axis' }, parent);
    this.yAxis = createSvg('g', { part: 'y-axis' }, parent);
    this.legend = createSvg('g', { part: 'legend' }, parent);
  }

  clear(): void {
    setAttributes(this.outline, { width: 0, height: 0 });
    for (const group of [this.xAxis, this.yAxis, this.legend]) group.replaceChildren();
  }

  draw({ layout: { plot, x, y, legend } }: Picture): void {
    this.clear();
    // Just outside the plot, so that it covers no cell.
    if (x || y)
      setAttributes(this.outline, { x: plot.x - 0.5, y: plot.y - 0.5, width: plot.width + 1, height: plot.height + 1 });
    if (x) drawAxis(this.xAxis, x, plot.x, plot.y + (x.side === 'bottom' ? plot.height : 0));
    if (y) drawAxis(this.yAxis, y, plot.x + (y.side === 'right' ? plot.width : 0), plot.y);
    legend?.draw(this.legend, legend.box);
  }
}
