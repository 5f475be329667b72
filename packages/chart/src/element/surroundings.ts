/** The space that a chart has, in CSS pixels, and the device pixels in each. */
export interface Viewport {
  width: number;
  height: number;
  ratio: number;
}

/** The window that an element is in now, which may be a frame or a popup that it was moved to. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

/** The CSS `zoom` of an element and its ancestors together. */
export function zoomOf(element: Element): number {
  return (
    element.currentCSSZoom ??
    [...ancestry(element)].reduce((zoom, each) => zoom * (parseFloat(getComputedStyle(each).zoom) || 1), 1)
  );
}

/** An element's box in the pointer's coordinates. Browsers that lack `currentCSSZoom` give it without its zoom. */
export function clientBoxOf(element: Element): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
}

export function measureViewport(frame: HTMLElement): Viewport {
  if (!frame.isConnected || frame.getClientRects().length === 0) return { width: 0, height: 0, ratio: 1 };
  // Unlike a bounding box, the computed size is not distorted by the page's transforms.
  const { width, height } = getComputedStyle(frame);
  return {
    width: parseFloat(width) || 0,
    height: parseFloat(height) || 0,
    ratio: windowOf(frame).devicePixelRatio * zoomOf(frame),
  };
}

/** Elements from the given one outwards, through slots and shadow roots. */
export function* ancestry(element: Element): Generator<Element> {
  for (let current: Element | null | undefined = element; current;) {
    yield current;
    current = current.assignedSlot ?? current.parentElement ?? (current.getRootNode() as Partial<ShadowRoot>).host;
  }
}

export function languageOf(element: Element): string | undefined {
  for (const ancestor of ancestry(element)) {
    const lang = ancestor.getAttribute('lang');
    if (lang !== null) return lang;
  }
  return undefined;
}

export interface SurroundingsListener {
  /** Something that the picture depends on may have changed. */
  changed(): void;
  resized(): void;
  childrenChanged(): void;
  visibilityChanged(visible: boolean): void;
}

function watchPixelRatio(view: Window, changed: () => void, signal: AbortSignal): void {
  const onChange = (): void => {
    watchPixelRatio(view, changed, signal);
    changed();
  };
  view
    .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
    .addEventListener('change', onChange, { once: true, signal });
}

/** Watches the sizes of `boxes`, and the host's pixel ratio, fonts, language, children and visibility, until `signal` aborts. */
export function watchSurroundings(
  host: HTMLElement,
  boxes: Element[],
  listener: SurroundingsListener,
  signal: AbortSignal,
): void {
  const { changed } = listener;
  const view = windowOf(host);
  const sizes = new view.ResizeObserver(listener.resized);
  for (const box of boxes) sizes.observe(box);
  const visibility = new view.IntersectionObserver(
    (entries) => listener.visibilityChanged(entries[entries.length - 1].isIntersecting),
    { rootMargin: '200px' },
  );
  visibility.observe(host);
  const children = new MutationObserver(listener.childrenChanged);
  children.observe(host, { childList: true, characterData: true, subtree: true });
  // A new class on an ancestor is the usual way to switch themes.
  const attributes = new MutationObserver(changed);
  for (const ancestor of ancestry(host))
    attributes.observe(ancestor, { attributeFilter: ['lang', 'class', 'data-theme'] });
  signal.addEventListener('abort', () =>
    [sizes, visibility, children, attributes].forEach((observer) => observer.disconnect()),
  );

  watchPixelRatio(view, changed, signal);
  view.document.fonts.addEventListener('loadingdone', changed, { signal });
  view.document.addEventListener('DOMContentLoaded', listener.childrenChanged, { signal });
}

/** A moment as the viewer's own clock shows it. */
export function localTime(time: number, lang?: string): string {
  const style = { dateStyle: 'medium', timeStyle: 'medium' } as const;
  try {
    return new Date(time).toLocaleString(lang, style);
  } catch {
    // The page's `lang` is not a language.
    return new Date(time).toLocaleString(undefined, style);
  }
}
