import { IDENTITY, LOG, type ValueTransform } from '../color/value-scale.ts';
import type { AxisScale, Interval } from '../grid/axis.ts';

/** Lays a range of data coordinates along one side of the plot. Fractions run from its left or top. */
export class Projection {
  /** The coordinates at fractions 0 and 1. */
  readonly start: number;
  readonly end: number;
  readonly scale: AxisScale;
  private readonly transform: ValueTransform;
  private readonly offset: number;
  private readonly span: number;

  constructor(start: number, end: number, scale: AxisScale) {
    this.start = start;
    this.end = end;
    this.scale = scale;
    this.transform = scale === 'log' ? LOG : IDENTITY;
    this.offset = this.transform.forward(start);
    this.span = this.transform.forward(end) - this.offset;
  }

  /** Whether coordinates rise from the start to the end. */
  get ascending(): boolean {
    return this.start < this.end;
  }

  /** The coordinates shown, lower first. */
  get domain(): Interval {
    return this.start < this.end ? [this.start, this.end] : [this.end, this.start];
  }

  /** The length of the range on the axis's own scale. */
  get length(): number {
    return Math.abs(this.span);
  }

  fractionOf(coordinate: number): number {
    return (this.transform.forward(coordinate) - this.offset) / this.span;
  }

  coordinateAt(fraction: number): number {
    if (fraction === 0 || fraction === 1) return fraction ? this.end : this.start;
    return this.transform.inverse(this.offset + fraction * this.span);
  }

  /** Equal for projections that place everything alike. */
  get key(): string {
    return `${this.start} ${this.end} ${this.scale}`;
  }
}
