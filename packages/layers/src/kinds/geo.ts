// `geo`: outlines, with longitude as x and latitude as y.
import { createSvg, markerPath, MARKERS, readLineColor } from '@heat-map/chart';
import {
  boundsOf,
  boundsOverlap,
  HeatMapError,
  isUnset,
  nameKey,
  Pacer,
  pathData,
  quote,
  toCss,
  type Rgba,
  type Task,
  type Warn,
} from '@heat-map/core';
import { listNames } from '@heat-map/data';
import type { Picture, PictureInput } from '@heat-map/heat-map/parts';
import { group as groupBy, sum } from 'd3-array';
import type { GeoFeature } from '../geo/features.ts';
import { encloses, placeRegion, withBounds, type GeoRegion, type PlacedRegion } from '../geo/regions.ts';
import { areDegrees, closedRing, LONGEST_STEP, unwrapped, withoutCuts } from '../geo/seam.ts';
import {
  keyColor,
  lineKey,
  nearestOnLine,
  REACH,
  repainter,
  strokedPaths,
  type Drawn,
  type LayerContent,
} from '../layer-content.ts';
import { LayerProperties } from '../layer-properties.ts';
import type { LayerSettings } from '../layer-settings.ts';
import { drawLabels } from '../mark-labels.ts';
import { describeMark, paletteColor } from '../marks.ts';

const USUAL_WIDTH = 0.75;
const POINT_RADIUS = 3;

function propertyReader(
  features: GeoFeature[],
  attribute: string,
  name: unknown,
): (feature: GeoFeature) => string | number | undefined {
  if (isUnset(name)) return () => undefined;
  const known = [
    ...new Set(
      features.flatMap(({ properties }) => Object.keys(properties).filter((key) => properties[key] !== undefined)),
    ),
  ];
  const key = known.find((each) => each === name) ?? known.find((each) => nameKey(each) === nameKey(String(name)));
  if (key === undefined)
    throw new HeatMapError(
      'field',
      `${attribute}=${quote(name)} is not a property of the features. ${known.length > 0 ? `Those are ${listNames(known)}` : 'They have none'}.`,
    );
  return ({ properties: { [key]: entry } }) =>
    typeof entry === 'number' ? entry : entry === null || entry === undefined ? undefined : String(entry);
}

export function* geoContent(
  layer: LayerProperties,
  settings: LayerSettings,
  features: GeoFeature[],
  { grid, theme }: PictureInput,
  warn: Warn,
): Task<LayerContent> {
  if (grid.x.type !== 'number' || grid.y.type !== 'number')
    throw new HeatMapError('field', 'Outlines need numbers on both of the chart’s axes.');
  const fill = /^\s*none\s*$/i.test(String(layer.fill)) ? undefined : readLineColor('fill', layer.fill, theme, warn);
  const labelOf = propertyReader(features, 'label-field', layer.labelField);
  const valueOf = propertyReader(features, 'value', layer.value);
  if (isUnset(layer.value) && [fill, settings.color].includes('palette'))
    throw new HeatMapError('field', 'palette needs a value, a property of the features.');
  const chartBounds = {
    left: grid.x.domain[0],
    right: grid.x.domain[1],
    top: grid.y.domain[0],
    bottom: grid.y.domain[1],
  };
  const lists = features
    .flatMap(({ rings, lines, points }) => [...rings, ...lines, ...points])
    .filter(({ length }) => length > 0);
  const fitsGlobe = lists.every((list) => areDegrees(boundsOf(list)));
  const isGlobal = fitsGlobe && areDegrees(chartBounds);
  if (fitsGlobe !== areDegrees(chartBounds) && !lists.some((list) => boundsOverlap(boundsOf(list), chartBounds)))
    warn('None of its outlines lies on the chart. Both must be in degrees, or in the same projected units.');
  const isWorld = chartBounds.right - chartBounds.left > 355;
  const continuous = (points: Float64Array, longest: number): Float64Array =>
    isGlobal ? unwrapped(points, longest, isWorld) : points;
  const regions: GeoRegion[] = [];
  for (const feature of features) {
    const rings = feature.rings.map((ring) => continuous(ring, LONGEST_STEP.ring));
    const lines = feature.lines.map((line) => continuous(line, LONGEST_STEP.line));
    regions.push({
      strokes: [...(isGlobal ? rings.flatMap(withoutCuts) : rings), ...lines].map(withBounds),
      fills: (isGlobal ? rings.map(closedRing) : rings).map(withBounds),
      points: feature.points.map(withBounds),
      label: labelOf(feature)?.toString(),
      value: valueOf(feature),
    });
    yield;
  }
  const width = settings.strokeWidth ?? USUAL_WIDTH;

  function* draw(picture: Picture): Task<Drawn> {
    const placed: PlacedRegion[] = [];
    const pacer = new Pacer(20_000);
    for (const region of regions) {
      placed.push(placeRegion(region, isGlobal, picture));
      if (pacer.due(sum(region.strokes, ({ points }) => points.length) + 10)) yield;
    }
    const colorOf = (color: Rgba | 'palette', { region }: PlacedRegion): Rgba =>
      color === 'palette' ? paletteColor(picture, region.value) : color;
    const group = createSvg('g', { opacity: settings.opacity < 1 ? settings.opacity : undefined });
    for (const each of placed)
      if (fill !== undefined && each.areas.length > 0)
        createSvg(
          'path',
          {
            part: 'layer-mark',
            d: yield* pathData(each.areas),
            fill: toCss(colorOf(fill, each)),
            'fill-rule': 'evenodd',
          },
          group,
        );
    for (const [color, members] of groupBy(placed, (each) => colorOf(settings.color, each))) {
      const dots = members
        .flatMap((each) => each.dots)
        .map(([x, y]) => markerPath(settings.marker ?? MARKERS.circle, x, y, POINT_RADIUS));
      group.append(...strokedPaths(yield* pathData(members.flatMap(({ lines }) => lines)), color, width, settings));
      if (dots.length > 0)
        createSvg(
          'path',
          { part: 'layer-mark', d: dots.join(''), fill: toCss(color), stroke: toCss(settings.rim ?? 0) },
          group,
        );
    }
    const font = picture.theme.fonts['tick-label'];
    const labels = placed
      .toSorted((a, b) => (b.anchor?.width ?? 0) - (a.anchor?.width ?? 0) || 0)
      .flatMap(({ region: { label }, anchor, dots, areas }) =>
        label && anchor && font.width(label) <= anchor.width * 1.2
          ? {
              text: label,
              place: anchor.place,
              radius: dots.length > 0 && areas.length === 0 ? POINT_RADIUS : undefined,
            }
          : [],
      );
    // An outline with nothing to say leaves the tooltip to the cells.
    const told = placed.filter(({ region }) => region.label !== undefined || region.value !== undefined);
    const isAt = ({ lines, areas, dots }: PlacedRegion, x: number, y: number): boolean =>
      (fill !== undefined && encloses(areas, x, y)) ||
      dots.some(([across, down]) => Math.hypot(across - x, down - y) <= REACH) ||
      ((areas.length === 0 || encloses(areas, x, y)) &&
        lines.some(({ points }) => nearestOnLine(points, x, y).distance <= REACH));
    return {
      nodes: [group, ...drawLabels(labels, picture)],
      targets: {
        count: told.length,
        placeOf: (target) => told[target].anchor?.place,
        nearest(x, y) {
          const target = told.findLastIndex((each) => isAt(each, x, y));
          return target < 0 ? undefined : target;
        },
        describe(index) {
          const { label, value } = told[index].region;
          return describeMark(
            { index, label, entries: isUnset(layer.value) ? [] : [[layer.value, value]] },
            settings,
            picture,
          );
        },
      },
    };
  }
  return {
    keys: (input) => (settings.name ? [lineKey(settings.name, keyColor(settings, input), width, settings)] : []),
    painterOn: (_, group) => repainter(group, draw),
  };
}
