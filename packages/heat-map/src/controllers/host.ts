// What the controllers may see of their chart. Each takes only the members that it uses.
import { Shell, type Region } from '@heat-map/chart';
import type { Flag } from '@heat-map/core';
import type { Picture } from '../picture.ts';
import type { DrawingTool } from './drawing-tool.ts';
import { Locator } from './locator.ts';

export interface PlotHost extends EventTarget {
  readonly picture?: Picture;
  readonly shell?: Shell;
  /** Whether the picture is about to be replaced. */
  readonly isBehind: boolean;
  readonly selectable: Flag;
  readonly noZoom: Flag;
  readonly noTooltip: Flag;
  readonly drawingTool?: DrawingTool;
  view: Region | null;
  selection: Region | null;
  locator(): Locator | undefined;
  announce(text: string): void;
  /** Allows rough pictures until the gesture pauses. */
  continueGesture(): void;
}
