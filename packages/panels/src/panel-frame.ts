import { isHorizontal, outwards, type Side } from '@heat-map/chart';
import { Axis, lowFirst, Projection, type Interval } from '@heat-map/core';

/** A panel's own pixels: along the plot's side from its left or top, and out from the edge that faces the plot. */
export class PanelFrame {
  readonly side: Side;
  readonly length: number;
  readonly depth: number;
  readonly axis: Axis;
  private readonly projection: Projection;

  constructor(side: Side, axis: Axis, projection: Projection, length: number, depth: number) {
    this.side = side;
    this.axis = axis;
    this.projection = projection;
    this.length = length;
    this.depth = depth;
  }

  pixelOf(coordinate: number): number {
    return this.projection.fractionOf(coordinate) * this.length;
  }

  /** The column or row at a pixel, or -1. */
  lineAt(along: number): number {
    return this.axis.indexAt(this.projection.coordinateAt(along / this.length));
  }

  /** The pixels that the lines from `first` to `last` span, lower first. */
  spanOf(first: number, last = first): Interval {
    return lowFirst([this.pixelOf(this.axis.edge(first)), this.pixelOf(this.axis.edge(last + 1))]);
  }

  /** The first and the last line that reach into view. */
  get linesInView(): Interval {
    const ends = [1e-9, 1 - 1e-9].map((fraction) => this.axis.nearestIndex(this.projection.coordinateAt(fraction)));
    return lowFirst(ends as Interval);
  }

  /** 1 if the lines are numbered rightwards or downwards, else -1. */
  get direction(): number {
    return this.axis.ascending === this.projection.ascending ? 1 : -1;
  }

  /** From the pixels of its box to its own, and back: one undoes the other. */
  flip(across: number): number {
    return outwards(this.side) > 0 ? across : this.depth - across;
  }

  /** A point in path data. */
  point(along: number, out: number): string {
    // Far outside the view, exact places do not matter, and huge ones upset renderers.
    const pair = [Math.min(Math.max(along, -1e5), 1e5), this.flip(out)].map((pixel) => +pixel.toFixed(2));
    return (isHorizontal(this.side) ? pair : pair.reverse()).join();
  }

  rectangle([from, to]: Interval, inner: number, outer: number): string {
    return `M${this.point(from, inner)}L${this.point(to, inner)}L${this.point(to, outer)}L${this.point(from, outer)}Z`;
  }
}
