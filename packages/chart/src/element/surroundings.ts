/** The space that a chart has, in CSS pixels, and the device pixels in each. */
export interface Viewport {
  width: number;
  height: number;
  ratio: number;
}

export function measureViewport(frame: HTMLElement): Viewport {
  if (!frame.isConnected || frame.getClientRects().length === 0) return { width: 0, height: 0, ratio: 1 };
  // Unlike a bounding box, the computed size is not distorted by the page's transforms.
  const { width, height } = getComputedStyle(frame);
  return {
    width: parseFloat(width) || 0,
    height: parseFloat(height) || 0,
    ratio: devicePixelRatio * (frame.currentCSSZoom ?? 1),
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
  printing(): void;
}

function watchPixelRatio(changed: () => void, signal: AbortSignal): void {
  const onChange = (): void => {
    watchPixelRatio(changed, signal);
    changed();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true, signal });
}

/** Watches the sizes of `boxes`, and the host's pixel ratio, fonts, language, children and visibility, until `signal` aborts. */
export function watchSurroundings(
  host: HTMLElement,
  boxes: Element[],
  listener: SurroundingsListener,
  signal: AbortSignal,
): void {
  const { changed } = listener;
  const sizes = new ResizeObserver(listener.resized);
  for (const box of boxes) sizes.observe(box);
  const visibility = new IntersectionObserver(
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

  watchPixelRatio(changed, signal);
  document.fonts.addEventListener('loadingdone', changed, { signal });
  document.addEventListener('DOMContentLoaded', listener.childrenChanged, { signal });
  window.addEventListener('beforeprint', listener.printing, { signal });
}
