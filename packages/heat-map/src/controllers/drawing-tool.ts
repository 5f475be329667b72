import type { Position } from '@heat-map/chart';

/** Takes a chart's drags and its Enter key in place of panning and selecting. */
export interface DrawingTool {
  /** A drag that began at `start` has come to `place`. */
  drag(start: Position, place: Position): void;
  /** Without `isDone`, the drag is given up. */
  release(isDone: boolean): void;
  /** Says whether it has taken the key. */
  choose(cell: { col: number; row: number }): boolean;
}
