// `profile`: the row or column under the cursor.
import { CellText } from '@heat-map/chart';
import { extentOf, HeatMapError, ignoreWarning, Memo, Projection, type Extent, type Task } from '@heat-map/core';
import { rangesInView, type PictureInput } from '@heat-map/heat-map/parts';
import { lineName, lineTargets, widestOf, type PanelData } from '../panel-content.ts';
import type { PanelSettings } from '../panel-settings.ts';
import { drawLine, endsFor } from './series.ts';

/** What a profile follows. */
export interface Cursor {
  /** Where it last was, in data units. */
  readonly place?: Record<'x' | 'y', number>;
}

/** Its scale covers all the cells, so that it keeps still. Until the cursor has come, it shows the middle of the view. */
export function* profileData(
  settings: PanelSettings,
  input: PictureInput,
  cursor: Cursor,
  memo: Memo<Extent>,
): Task<PanelData<Extent>> {
  const { side, along, heading, color, write } = settings;
  const { grid } = input;
  if (grid.categories) throw new HeatMapError('field', 'A profile needs numbers, but the cells hold categories.');
  const across = along === 'x' ? 'y' : 'x';
  const extent = yield* memo.run([grid], () => extentOf(grid));
  const [low, high] = rangesInView(input)[across];
  const middle = new Projection(low, high, grid[across].scale).coordinateAt(0.5);
  const text = new CellText(grid, input.settings, { knots: [], extent }, ignoreWarning);
  const cut = (): number => grid[across].nearestIndex(cursor.place?.[across] ?? middle);
  const valuesAt = (other: number) => (line: number) => (along === 'x' ? grid.get(line, other) : grid.get(other, line));
  const { names } = grid.metadata;
  const where = (): string =>
    `${input.settings[across].title || names?.[across] || input.settings.messages[across]}: ${lineName({ text }, across, cut())}`;
  const targets = lineTargets(settings, heading || names?.value || input.settings.messages.value, (line) =>
    write(valuesAt(cut())(line)),
  );
  return {
    sample: extent,
    contentFor(extents) {
      const ends = endsFor(widestOf(extents), side, false);
      return {
        ...targets,
        usualSize: 64,
        gap: 8,
        ends,
        caption: () => (heading ? `${heading}, ${where()}` : where()),
        describe: (picture, line) => [[where(), ''], ...targets.describe(picture, line)],
        draw: (group, frame) => drawLine(group, frame, ends, valuesAt(cut()), color),
      };
    },
  };
}
