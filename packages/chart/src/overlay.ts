import type { Grid, PlotView } from '@heat-map/core';
import type { Theme } from './element/theme.ts';

/** The hook through which an optional part draws over the plot. */
export interface Overlay {
  /** Fills a group that is in the plot's pixels and clipped to it, on screen or for an export. */
  draw(group: SVGGElement, scene: PlotView & { grid: Grid; theme: Theme }, onScreen: boolean): void;
  /** There is no plot any more. */
  clear(): void;
  /** Resolves once any drawing that it has put off is done. */
  settled(): Promise<void>;
}
