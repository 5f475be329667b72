// What the controllers may see of their chart. Each takes only the members that it uses.
import { Shell, type Region } from '@heat-map/chart';
import type { Flag } from '@heat-map/core';
import type { Picture } from '../picture.ts';
import { Locator } from './locator.ts';

export interface PlotHost extends EventTarget {
  readonly picture?: Picture;
  readonly shell?: Shell;
  /** Whether the picture is about to be replaced. */
  readonly isBehind: boolean;
  readonly selectable: Flag;
  readonly noZoom: Flag;
  readonly noTooltip: Flag;
  view: Region | null;
  selection: Region | null;
  locator(): Locator | undefined;
  announce(text: string): void;
  /** Allows rough pictures until the gesture pauses. */
  continueGesture(): void;
}
