import { emit, type Frame } from '@heat-map/chart';
import { readFlag, type Cell } from '@heat-map/core';
import type { HeatMap } from '../heat-map.ts';

/** Follows the pointer with the tooltip. */
export class Hover {
  private readonly host: HeatMap;
  private pointer?: { clientX: number; clientY: number };
  private cell: Cell | null = null;

  constructor(host: HeatMap) {
    this.host = host;
  }

  listen({ stage }: Frame, signal: AbortSignal): void {
    stage.addEventListener('pointermove', (event) => this.moveTo(event), { signal });
    stage.addEventListener('pointerleave', () => this.moveTo(undefined), { signal });
  }

  private moveTo(pointer: Hover['pointer']): void {
    const before = this.cell;
    this.pointer = pointer;
    this.refresh();
    if (before?.col !== this.cell?.col || before?.row !== this.cell?.row)
      emit(this.host, 'heat-map-hover', { cell: this.cell });
  }

  /** Reads the cell under the pointer again, as after a redraw. */
  refresh(): void {
    const { host, pointer } = this;
    const { frame } = host;
    const locator = pointer && host.locator();
    this.cell = (pointer && locator?.cellAt(pointer.clientX, pointer.clientY)) ?? null;
    if (!frame || !pointer || !locator || !this.cell || readFlag(host.noTooltip)) return frame?.tooltip.hide();
    const { titles } = frame;
    const names = { x: titles.textOf('x-title'), y: titles.textOf('y-title'), value: titles.textOf('legend-title') };
    frame.tooltip.show(locator.picture.text.tooltip(this.cell, names), pointer.clientX, pointer.clientY);
  }
}
