// `contours`: the lines of another field, traced as the chart's own are.
import {
  CellText,
  createSvg,
  readContourLabels,
  readContours,
  type ContourSettings,
  type LayerStage,
} from '@heat-map/chart';
import {
  bandsBetween,
  chooseLevels,
  contrastRatio,
  createColoring,
  extentOf,
  Grid,
  HeatMapError,
  ignoreWarning,
  inkOn,
  readColorSettings,
  readFlag,
  summarizeValues,
  WHITE,
  type Task,
  type Warn,
} from '@heat-map/core';
import { contoursPart, type Picture, type PictureInput } from '@heat-map/heat-map/parts';
import { least } from 'd3-array';
import {
  keyColor,
  lineKey,
  nearestOnLine,
  REACH,
  type KeyEntry,
  type LayerContent,
  type LayerPainter,
  type Targets,
} from '../layer-content.ts';
import { LayerProperties } from '../layer-properties.ts';
import type { LayerSettings } from '../layer-settings.ts';
import { describeMark } from '../marks.ts';

/** `grid` holds the cells in view, and `overview` those that fix the levels. */
export function* contoursContent(
  layer: LayerProperties,
  settings: LayerSettings,
  { grid, overview }: Record<'grid' | 'overview', Grid>,
  input: PictureInput,
  warn: Warn,
): Task<LayerContent> {
  if (grid.categories) throw new HeatMapError('field', 'Contours need numbers, but its values are categories.');
  if (grid.width < 2 || grid.height < 2) warn('It has no contours, as its grid has only one column or row.');
  const { ContourLayer } = yield* contoursPart.use();
  const given = readContours(layer, input.theme, warn);
  const color = settings.hasColor ? settings.color : (given.color ?? settings.color);
  const rim = given.color === undefined || given.color === 'palette' ? settings.rim : undefined;
  const contours: ContourSettings = {
    ...given,
    lines: given.lines ?? (given.fill || /none/i.test(String(layer.contours)) ? undefined : 'lines'),
    width: given.width ?? settings.strokeWidth,
    color,
    rim,
    // Labels read best on a light halo, which all but pale ones get.
    ground: color === 'palette' || contrastRatio(color, WHITE) > 2.5 ? WHITE : inkOn(color),
  };
  const plain = readColorSettings({}, undefined, input.theme, warn);
  const own = createColoring(plain, yield* summarizeValues(overview, yield* extentOf(overview), plain), warn);
  const levels = chooseLevels(contours, own, warn).map((level) => ({ dash: settings.dash, ...level }));
  const values = levels.map(({ value }) => value);
  const contourLabels = readFlag(layer.contourLabels) ? readContourLabels(layer, warn) : undefined;

  function pictureFor(picture: Picture): Picture {
    const { coloring } = picture.shading;
    const isFilled = contours.fill && values.some((value) => value >= coloring.min && value <= coloring.max);
    if (contours.fill && !isFilled)
      picture.warn(
        'A layer’s contour-fill uses the chart’s colours, but none of its levels is in their range. Lines are drawn.',
      );
    const bands = isFilled
      ? bandsBetween(values, { ...coloring, extent: own.extent }, picture.settings.color, Boolean(contours.levels))
      : undefined;
    const changed = {
      contours: contours.fill && !isFilled ? { ...contours, fill: false, lines: contours.lines ?? 'lines' } : contours,
      contourLabels,
      smooth: readFlag(layer.contourSmooth),
      noCells: true,
      categories: undefined,
    };
    const derived = { ...picture.settings, ...changed, color: { ...picture.settings.color, scale: 'linear' as const } };
    const shading = { ...picture.shading, levels, bands, map: bands ?? coloring.map };
    return {
      ...picture,
      grid,
      overview,
      settings: derived,
      shading,
      text: new CellText(grid, derived, own, ignoreWarning),
      warn,
    };
  }

  function painterOn(stage: LayerStage, parent: SVGGElement): LayerPainter {
    const group = createSvg('g', { opacity: settings.opacity < 1 ? settings.opacity : undefined });
    const lines = new ContourLayer({ ...stage, addGroup: () => createSvg('g', {}, group) });
    let shown: Picture | undefined;
    const distanceTo = (level: number, x: number, y: number): number =>
      Math.min(...(lines.traced[level] ?? []).map(({ points }) => nearestOnLine(points, x, y).distance));
    const targets: Targets = {
      count: levels.length,
      placeOf(level) {
        const points = lines.traced[level]?.[0]?.points;
        const middle = points && 2 * (points.length >> 2);
        return points && [points[middle], points[middle + 1]];
      },
      nearest(x, y) {
        const level = least(levels.keys(), (each) => distanceTo(each, x, y));
        return level !== undefined && distanceTo(level, x, y) <= REACH / 2 ? level : undefined;
      },
      describe: (index) =>
        describeMark(
          { index, entries: [[grid.metadata.names?.value ?? '', values[index]]] },
          settings,
          shown as Picture,
        ),
    };
    return {
      targets,
      *prepare(picture) {
        const show = yield* lines.prepare(pictureFor(picture));
        return () => {
          shown = picture;
          if (group.parentNode !== parent) parent.replaceChildren(group);
          show();
        };
      },
      refine: (picture, taken) => lines.refine(pictureFor(picture), taken),
    };
  }
  const key = (sized: PictureInput): KeyEntry =>
    lineKey(settings.name, keyColor({ ...settings, color }, sized), contours.width ?? 1, { rim, dash: settings.dash });
  return { keys: (sized) => (settings.name ? [key(sized)] : []), painterOn };
}
