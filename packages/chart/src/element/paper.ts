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
