import { watchGestures, type GestureListener, type Position, type Region, type Shell } from '@heat-map/chart';
import { readFlag } from '@heat-map/core';
import type { PlotHost } from './host.ts';
import { Hover } from './hover.ts';
import { Marks } from './marks.ts';
import { activate, regionBetween, select, type CellIndex, type SelectingHost } from './selection.ts';
import { Zoom } from './zoom.ts';

type Host = SelectingHost & Pick<PlotHost, 'locator' | 'drawingTool'>;

/** Turns the mouse and fingers into zooms, pans, clicks and selections. */
export class Gestures implements GestureListener {
  private readonly host: Host;
  private readonly zoom: Zoom;
  private readonly marks: Marks;
  private readonly hover: Hover;
  /** Whether a finger is reading cells, after a long press. */
  private isReading = false;
  /** Where the range that is being dragged out began. */
  private anchor?: CellIndex;
  /** Where the shape that is being drawn began. */
  private drawnFrom?: Position;

  constructor(host: Host, zoom: Zoom, marks: Marks, hover: Hover) {
    this.hover = hover;
    this.zoom = zoom;
    this.marks = marks;
    this.host = host;
  }

  listen({ stage }: Shell, signal: AbortSignal): void {
    watchGestures(stage, this, signal);
  }

  accepts({ clientX, clientY }: Position): boolean {
    return this.host.locator()?.holds(clientX, clientY) ?? false;
  }

  zoomable(): boolean {
    return this.zoom.enabled;
  }

  press({ clientX, clientY, shiftKey }: PointerEvent, count: number): void {
    this.isReading = false;
    const isPlain = !shiftKey && count === 1;
    const { drawingTool } = this.host;
    drawingTool?.release(false);
    this.drawnFrom = drawingTool && isPlain ? { clientX, clientY } : undefined;
    const selects = readFlag(this.host.selectable) && isPlain && !drawingTool;
    this.anchor = selects ? this.host.locator()?.nearestCell(clientX, clientY) : undefined;
    this.marks.preview(undefined);
  }

  hold({ clientX, clientY }: Position): void {
    this.isReading = true;
    this.hover.pointAt({ clientX, clientY });
    this.marks.preview(this.rangeTo({ clientX, clientY }));
  }

  move(from: Position, to: Position, factor: number, by: string): void {
    const locator = this.host.locator();
    if (this.drawnFrom && by === 'drag') this.host.drawingTool?.drag(this.drawnFrom, to);
    else if (this.isReading) this.hold(to);
    else if (this.anchor && by === 'drag') this.marks.preview(this.rangeTo(to));
    else if (locator)
      this.zoom.move(factor, locator.fractions(from.clientX, from.clientY), locator.fractions(to.clientX, to.clientY));
  }

  release(position: Position | undefined, moved: boolean): void {
    const { host } = this;
    const cell = position && !moved && host.locator()?.cellAt(position.clientX, position.clientY);
    const range = position && moved && this.rangeTo(position);
    this.anchor = this.drawnFrom = undefined;
    host.drawingTool?.release(Boolean(position));
    this.marks.preview(undefined);
    if (cell) activate(host, cell);
    if (range) select(host, range);
  }

  reset(): void {
    this.zoom.reset();
  }

  private rangeTo({ clientX, clientY }: Position): Region | undefined {
    const locator = this.host.locator();
    return (
      locator && this.anchor && regionBetween(locator.picture.grid, this.anchor, locator.nearestCell(clientX, clientY))
    );
  }
}
