import { LevelLabels, type LabelSettings, type LineStyle } from '@heat-map/chart';
import { colorOfCell, mix, over, SteppedMap, type Label, type Rgba } from '@heat-map/core';
import type { Picture } from '../picture.ts';

/** Cells at least this many pixels wide are seen as colours of their own, not as a smooth field. */
const VISIBLE_CELL = 8;

function cellUnder({ grid, x, y, width, height }: Picture, across: number, down: number): { col: number; row: number } {
  return {
    col: grid.x.nearestIndex(x.coordinateAt(across / width)),
    row: grid.y.nearestIndex(y.coordinateAt(down / height)),
  };
}

export function labelWriter(picture: Picture, settings: LabelSettings): LevelLabels {
  return new LevelLabels(picture, settings, (x, y) => ({
    x: () => picture.text.placeOf('x', cellUnder(picture, x, y)),
    y: () => picture.text.placeOf('y', cellUnder(picture, x, y)),
  }));
}

export function colorUnder(picture: Picture, { x, y, level }: Label, { behind }: LineStyle): Rgba {
  const { grid, settings, shading, theme, width } = picture;
  const { map } = shading;
  if (settings.contours.fill && map instanceof SteppedMap)
    return over(mix(map.colors[level], map.colors[level + 1], 0.5), theme.backdrop);
  const { col, row } = cellUnder(picture, x, y);
  const cellWidth =
    Math.abs(picture.x.fractionOf(grid.x.edge(col + 1)) - picture.x.fractionOf(grid.x.edge(col))) * width;
  const ownColor = !settings.noCells && (grid.colors || (!settings.interpolate && cellWidth >= VISIBLE_CELL));
  return ownColor ? over(colorOfCell(grid, col, row, map), theme.backdrop) : behind;
}
