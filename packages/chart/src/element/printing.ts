// Nothing asynchronous finishes while a page is printed. What cannot be drawn at once is scaled to the paper by styles.ts.
import { Titles } from '../text/titles.ts';
import type { Environment } from './shell.ts';

/** The size at which a hidden chart is drawn. */
export const HIDDEN_CHART_SIZE = { width: 720, height: 480 };
/** Device pixels to a CSS pixel. Paper is finer than any screen that reports 1. */
const PAPER_RATIO = 2;

/** The environment to draw in for a print. A chart that only the print will show has no size yet. */
export function paperEnvironment(environment: Environment, titles: Titles): Environment {
  const { viewport, theme } = environment;
  const ratio = Math.max(viewport.ratio, PAPER_RATIO);
  if (viewport.width >= 1 && viewport.height >= 1) return { ...environment, viewport: { ...viewport, ratio } };
  const sizes = titles.estimate(theme.fonts['tick-label'], HIDDEN_CHART_SIZE);
  return { ...environment, viewport: { ...HIDDEN_CHART_SIZE, ratio }, titles: sizes };
}

/** Calls `prepare` before a print, and again where the browser tells once the page is laid out for the paper. */
export function watchPrinting(
  view: Window & typeof globalThis,
  prepare: () => void,
  end: () => void,
  signal: AbortSignal,
): void {
  registerPaperSize(view);
  view.addEventListener('beforeprint', prepare, { signal });
  view.addEventListener('afterprint', end, { signal });
  view.matchMedia('print').addEventListener('change', ({ matches }) => (matches ? prepare() : end()), { signal });
}

const registered = new WeakSet<Document>();

/** Typed properties let the styles divide the paper's size by the picture's. A shadow tree cannot declare them itself. */
function registerPaperSize(view: typeof globalThis): void {
  if (registered.has(view.document)) return;
  registered.add(view.document);
  try {
    for (const name of ['--heat-map-paper-width', '--heat-map-paper-height'])
      view.CSS.registerProperty({ name, syntax: '<length>', inherits: false, initialValue: '0px' });
  } catch {
    // Another copy of the library has done so, or the browser is too old.
  }
}
