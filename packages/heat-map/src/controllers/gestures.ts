import type { Frame } from '@heat-map/chart';
import { readFlag } from '@heat-map/core';
import type { HeatMap } from '../heat-map.ts';
import type { Locator } from './locator.ts';
import { activate, regionBetween, select, type CellIndex } from './selection.ts';

type Position = { clientX: number; clientY: number };

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;
/** One notch of a wheel, or this much of a touchpad's pinch, is the most that a single event may zoom. */
const WHEEL = { perPixel: 0.01, mostPixels: 35, pixelsPerLine: 16 };

function midpoint(positions: Position[]): Position & { spread: number } {
  const [a, b = a] = positions;
  return {
    clientX: (a.clientX + b.clientX) / 2,
    clientY: (a.clientY + b.clientY) / 2,
    spread: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
  };
}

/** Turns the mouse and fingers into zooms, pans, clicks and selections. */
export class Gestures {
  private readonly host: HeatMap;
  private readonly pointers = new Map<number, Position>();
  private press?: { start: Position; anchor?: CellIndex; moved: boolean };

  constructor(host: HeatMap) {
    this.host = host;
  }

  listen({ stage }: Frame, signal: AbortSignal): void {
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name], locator: Locator) => void,
    ): void => {
      const located = (event: HTMLElementEventMap[Name]): void => {
        const locator = this.host.locator();
        if (locator) listener(event, locator);
      };
      stage.addEventListener(name, located, { signal, passive: false });
    };
    on('wheel', (event, locator) => this.wheel(event, locator));
    on('pointerdown', (event, locator) => this.down(event, locator, stage));
    on('pointermove', (event, locator) => this.move(event, locator));
    on('pointerup', (event, locator) => this.up(event, locator));
    on('pointercancel', (event) => this.up(event));
    on('dblclick', (event, locator) => locator.holds(event.clientX, event.clientY) && this.host.zoom.reset());
    // One finger may scroll the page, but the browser must not take two for a scroll as well.
    on(
      'touchmove',
      (event) => this.pointers.size > 1 && this.host.zoom.enabled && event.cancelable && event.preventDefault(),
    );
    signal.addEventListener('abort', () => this.pointers.clear());
  }

  private wheel(event: WheelEvent, locator: Locator): void {
    if (!(event.ctrlKey || event.metaKey) || !this.host.zoom.enabled || !locator.holds(event.clientX, event.clientY))
      return;
    event.preventDefault();
    const pixels = Math.max(
      Math.min(event.deltaY * (event.deltaMode ? WHEEL.pixelsPerLine : 1), WHEEL.mostPixels),
      -WHEEL.mostPixels,
    );
    this.host.zoom.move(Math.exp(-pixels * WHEEL.perPixel), locator.fractions(event.clientX, event.clientY));
  }

  private down(event: PointerEvent, locator: Locator, stage: HTMLElement): void {
    const { clientX, clientY, pointerId } = event;
    if (event.button !== 0 || !locator.holds(clientX, clientY)) return;
    if (event.isTrusted) stage.setPointerCapture(pointerId);
    this.pointers.set(pointerId, { clientX, clientY });
    const selects = readFlag(this.host.selectable) && !event.shiftKey && this.pointers.size === 1;
    if (this.press?.anchor) this.host.marks.preview(undefined);
    this.press = {
      start: { clientX, clientY },
      anchor: selects ? locator.nearestCell(clientX, clientY) : undefined,
      moved: this.pointers.size > 1,
    };
  }

  private move({ pointerId, clientX, clientY }: PointerEvent, locator: Locator): void {
    const { press, pointers, host } = this;
    if (!press || !pointers.has(pointerId)) return;
    press.moved ||= Math.hypot(clientX - press.start.clientX, clientY - press.start.clientY) >= CLICK_SLOP;
    if (!press.moved) return;
    const before = midpoint([...pointers.values()]);
    const after = midpoint([...pointers.set(pointerId, { clientX, clientY }).values()]);
    if (press.anchor)
      return host.marks.preview(
        regionBetween(locator.picture.grid, press.anchor, locator.nearestCell(clientX, clientY)),
      );
    host.zoom.move(
      before.spread > 0 ? after.spread / before.spread : 1,
      locator.fractions(before.clientX, before.clientY),
      locator.fractions(after.clientX, after.clientY),
    );
  }

  /** With no locator, the browser has taken the gesture over. */
  private up({ pointerId, clientX, clientY }: PointerEvent, locator?: Locator): void {
    const { press, host } = this;
    if (!this.pointers.delete(pointerId) || !press || this.pointers.size > 0) return;
    this.press = undefined;
    host.marks.preview(undefined);
    const cell = locator?.cellAt(clientX, clientY);
    if (cell && !press.moved) activate(host, cell);
    if (locator && press.anchor && press.moved)
      select(host, regionBetween(locator.picture.grid, press.anchor, locator.nearestCell(clientX, clientY)));
  }
}
