// Loaded only when the columns or rows change under a selection.
import { Grid, lowFirst, type Interval } from '@heat-map/core';
import { coordinateNames } from '@heat-map/data';
import type { Picture } from '../picture.ts';
import { setSelection, usersSelections, type SelectingHost } from './selection.ts';

/** Undefined unless the same lines are now in another order. Null if the selected ones no longer lie together. */
function movedRange(
  name: 'x' | 'y',
  range: Interval,
  { grid: before, settings }: Picture,
  after: Grid,
): Interval | null | undefined {
  const [old, now] = [before, after].map((grid) => coordinateNames(grid[name], settings.locale.zone));
  if (old.length !== now.length || old.every((label, index) => label === now[index])) return undefined;
  // Names may repeat, and are then told apart by their places in the data.
  const keysOf = (grid: Grid, labels: readonly string[]): string[] =>
    new Set(labels).size === labels.length
      ? [...labels]
      : labels.map((label, index) => `${grid.metadata.sourceLines?.[name]?.[index] ?? index} ${label}`);
  const places = new Map(keysOf(after, now).map((key, index) => [key, index]));
  const moved = keysOf(before, old).map((key) => places.get(key) ?? -1);
  if (moved.includes(-1)) return undefined;
  const [from, to] = lowFirst(range.map((end) => before[name].centersBefore(end)) as Interval);
  const selected = moved.slice(from, to).sort((a, b) => a - b);
  const last = selected[selected.length - 1];
  return last - selected[0] === selected.length - 1
    ? lowFirst([after[name].edge(selected[0]), after[name].edge(last + 1)])
    : null;
}

/** Keeps a user's selection on its cells when they are reordered, or drops it if they come apart. */
export function moveSelection(host: SelectingHost, grid: Grid): void {
  const { picture, selection } = host;
  if (!picture || !selection || !usersSelections.has(selection)) return;
  const [x, y] = (['x', 'y'] as const).map((name) => movedRange(name, selection[name], picture, grid));
  if (x === null || y === null) setSelection(host, null);
  else if (x || y) setSelection(host, { x: x ?? selection.x, y: y ?? selection.y });
}
