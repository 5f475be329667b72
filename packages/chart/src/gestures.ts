export interface Position {
  clientX: number;
  clientY: number;
}

export interface GestureListener {
  /** Whether a gesture may start here. */
  accepts(position: Position): boolean;
  zoomable(): boolean;
  /** A finger or the mouse has gone down; `count` are down now. */
  press?(event: PointerEvent, count: number): void;
  /** A finger has rested long enough for its moves to be the chart's, and no longer scroll the page. */
  hold?(position: Position): void;
  /** What was at `from` should be magnified by `factor` and brought to `to`. */
  move(from: Position, to: Position, factor: number, by: 'drag' | 'pinch' | 'wheel'): void;
  /** The last pointer is up; with no position, the browser has taken the gesture over. */
  release(position: Position | undefined, moved: boolean): void;
  reset(): void;
}

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;
const TOUCH_SLOP = 8;
const LONG_PRESS_MS = 400;
/** A notch of a wheel counts for no more than `mostPixels`, so that it zooms about as much as a touchpad does. */
const WHEEL = { perPixel: 0.01, mostPixels: 35, pixelsPerLine: 16 };

function midpoint(positions: Iterable<Position>): Position & { spread: number } {
  const [a, b = a] = positions;
  return {
    clientX: (a.clientX + b.clientX) / 2,
    clientY: (a.clientY + b.clientY) / 2,
    spread: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
  };
}

/** Tells drags, pinches, clicks and zooming wheels apart, until `signal` aborts. A plain wheel is left to the page. */
export function watchGestures(stage: HTMLElement, listener: GestureListener, signal: AbortSignal): void {
  const pointers = new Map<number, Position>();
  let moved = false;
  let isHeld = false;
  let holding: ReturnType<typeof setTimeout> | undefined;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void => stage.addEventListener(name, handle, { signal, passive: false });

  on('wheel', (event) => {
    if (!(event.ctrlKey || event.metaKey) || !listener.zoomable() || !listener.accepts(event)) return;
    event.preventDefault();
    const pixels = Math.max(
      Math.min(event.deltaY * (event.deltaMode ? WHEEL.pixelsPerLine : 1), WHEEL.mostPixels),
      -WHEEL.mostPixels,
    );
    listener.move(event, event, Math.exp(-pixels * WHEEL.perPixel), 'wheel');
  });
  on('pointerdown', (event) => {
    if (event.button !== 0 || event.defaultPrevented || !listener.accepts(event)) return;
    if (event.isTrusted) stage.setPointerCapture(event.pointerId);
    moved = pointers.set(event.pointerId, event).size > 1;
    listener.press?.(event, pointers.size);
    isHeld = false;
    clearTimeout(holding);
    if (event.pointerType === 'mouse') return;
    holding = setTimeout(() => {
      isHeld = !moved && pointers.has(event.pointerId);
      if (isHeld) listener.hold?.(event);
    }, LONG_PRESS_MS);
  });
  on('pointermove', (event) => {
    const last = pointers.get(event.pointerId);
    const slop = event.pointerType === 'touch' ? TOUCH_SLOP : CLICK_SLOP;
    moved ||= last !== undefined && Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) >= slop;
    if (!last || !moved) return;
    const before = midpoint(pointers.values());
    const after = midpoint(pointers.set(event.pointerId, event).values());
    listener.move(
      before,
      after,
      before.spread > 0 ? after.spread / before.spread : 1,
      pointers.size > 1 ? 'pinch' : 'drag',
    );
  });
  for (const name of ['pointerup', 'pointercancel'] as const) {
    on(
      name,
      (event) =>
        pointers.delete(event.pointerId) &&
        pointers.size === 0 &&
        listener.release(name === 'pointerup' ? event : undefined, moved),
    );
  }
  on('dblclick', (event) => !event.defaultPrevented && listener.accepts(event) && listener.reset());
  // One finger may scroll the page, but the browser must not take two, or one that has rested, for a scroll as well.
  const isOurs = (): boolean => (pointers.size > 1 ? listener.zoomable() : pointers.size === 1 && isHeld);
  on('touchmove', (event) => isOurs() && event.cancelable && event.preventDefault());
  on('contextmenu', (event) => isOurs() && event.preventDefault());
}
