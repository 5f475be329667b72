import { createSvg, drawAxis, setAttributes } from '@heat-map/chart';
import type { Picture } from '../picture.ts';

/** The axes, the legend and the plot's outline. */
export class GuidesLayer {
  private readonly outline: SVGRectElement;
  private readonly xAxis: SVGGElement;
  private readonly yAxis: SVGGElement;
  private readonly legend: SVGGElement;
  private readonly drawn = new Map<SVGGElement, string | undefined>();

  constructor(parent: SVGElement) {
    this.outline = createSvg('rect', { class: 'outline' }, parent);
    this.xAxis = createSvg('g', { part: 'x-axis' }, parent);
    this.yAxis = createSvg('g', { part: 'y-axis' }, parent);
    this.legend = createSvg('g', { part: 'legend' }, parent);
  }

  clear(): void {
    setAttributes(this.outline, { width: 0, height: 0 });
    for (const group of [this.xAxis, this.yAxis, this.legend]) group.replaceChildren();
    this.drawn.clear();
  }

  draw({ layout: { plot, x, y, legend } }: Picture): void {
    // Just outside the plot, so that it covers no cell.
    setAttributes(this.outline, {
      x: plot.x - 0.5,
      y: plot.y - 0.5,
      width: x || y ? plot.width + 1 : 0,
      height: plot.height + 1,
    });
    this.update(
      this.xAxis,
      x && JSON.stringify([x, plot]),
      (group) => x && drawAxis(group, x, plot.x, plot.y + (x.side === 'bottom' ? plot.height : 0)),
    );
    this.update(
      this.yAxis,
      y && JSON.stringify([y, plot]),
      (group) => y && drawAxis(group, y, plot.x + (y.side === 'right' ? plot.width : 0), plot.y),
    );
    this.update(this.legend, JSON.stringify(legend), (group) => legend?.draw(group, legend.box));
  }

  /** Laying text out again is a large part of an update, so a guide that has not changed is left alone. */
  private update(group: SVGGElement, key: string | undefined, draw: (group: SVGGElement) => void): void {
    if (this.drawn.get(group) === key) return;
    this.drawn.set(group, key);
    group.replaceChildren();
    draw(group);
  }
}
