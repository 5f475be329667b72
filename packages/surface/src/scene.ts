import {
  CellCounts,
  CellText,
  createSvg,
  createText,
  grown,
  layOut,
  legendSpecOf,
  legendStrips,
  placeBox,
  setAttributes,
  shadingOf,
  StripGroups,
  ticksFor,
  titleStrips,
  ValueRange,
  type DrawRequest,
  type Growth,
  type Layout,
  type LineStyle,
  type Shading,
} from '@heat-map/chart';
import {
  extentOf,
  fingerprint,
  floorOf,
  LazyPart,
  Memo,
  type Cell,
  type Extent,
  type Grid,
  type Task,
  type ValueSummary,
} from '@heat-map/core';
import { drawAxes, placeAxes, type BoxAxis, type PlacedAxis } from './box.ts';
import type { Floor } from './floor.ts';
import { buildMesh, vertexColors, warnAboutLeftovers } from './geometry/build-mesh.ts';
import { Camera } from './geometry/camera.ts';
import { meshContours } from './geometry/mesh-contours.ts';
import type { Mesh } from './geometry/mesh.ts';
import { Picker } from './geometry/pick.ts';
import { paintCanvas } from './paint-canvas.ts';
import { floorLineStyles, hasLegend, paintsOf, surfaceLineStyles } from './paints.ts';
import { PointText } from './point-text.ts';
import type { SurfaceSettings } from './settings.ts';
import { rangesOf, type Ranges } from './space.ts';
import { colorTable } from './webgl/color-table.ts';
import { SharedContext } from './webgl/context.ts';
import { Renderer, type Shot } from './webgl/renderer.ts';

export interface SurfaceInput extends DrawRequest {
  grid: Grid;
  growth: Growth;
  settings: SurfaceSettings;
}

/** One state of a surface, as it is on show. */
export interface SurfacePicture extends SurfaceInput, Ranges {
  layout: Layout;
  /** Of the cells on show, where the colours may cover other slices too. */
  extent: Extent;
  shading: Shading;
  /** Of the lines that take the labels: those on the surface, unless only the floor has any. */
  styles: LineStyle[];
  axes: PlacedAxis[];
  floor?: Floor;
  shot: Shot;
  text: CellText;
}

export const labelsPart = new LazyPart('contour labels', () => import('./labels.ts'));

/** A lattice gets a vertex for about this many pixels of the plot's shorter side, within limits. */
const DETAIL = { pixelsEach: 3, least: 128, most: 512 };

function axesOf({ settings, titles, theme, warn }: SurfaceInput, { space, domains }: Ranges): BoxAxis[] {
  const font = theme.fonts['tick-label'];
  const sizes = {
    x: titles['x-title'],
    y: titles['y-title'],
    z: { width: font.width(settings.zTitle), height: settings.zTitle ? font.height : 0 },
  };
  return (['x', 'y', 'z'] as const).map((name) => ({
    name,
    title: sizes[name],
    count: settings[name].ticks.count,
    ticks: (count) =>
      ticksFor(domains[name], domains[name].labels ? count * 4 : count, {
        settings: settings[name].ticks,
        locale: settings.locale,
        warn,
      }).map((tick) => ({ ...tick, fraction: space[name].fractionOf(tick.value) })),
  }));
}

function cameraFor(
  { settings, theme }: SurfaceInput,
  { box }: Ranges,
  axes: BoxAxis[],
  { width, height }: Layout['plot'],
): Camera {
  const font = theme.fonts['tick-label'];
  const widest = Math.max(0, ...axes[2].ticks(5).map(({ label }) => Math.min(font.width(label), font.size * 9)));
  const margin = {
    side: Math.max(widest + 16 + axes[2].title.height, font.size * 2.5),
    top: font.height / 2,
    bottom: font.height * 1.5 + Math.max(axes[0].title.height, axes[1].title.height),
  };
  return new Camera({ ...settings.pose, perspective: settings.perspective, box, width, height, margin });
}

/** The surface on a canvas, with its axes and legend on an SVG overlay. */
export class SurfaceScene {
  picture?: SurfacePicture;
  readonly renderer = new Renderer();
  private readonly canvas: HTMLCanvasElement;
  private readonly axes: SVGGElement;
  private readonly labels: SVGGElement;
  private readonly strips: StripGroups;
  private range = new ValueRange();
  private readonly positive = new Memo<Extent>();
  private readonly mesh = new Memo<Mesh>();
  private readonly colors = new Memo<Uint8Array>();
  private readonly floorLines = new Memo<Floor['lines']>();
  private readonly picker = new Memo<Picker>();

  constructor(canvas: HTMLCanvasElement, overlay: SVGSVGElement) {
    this.canvas = canvas;
    this.labels = createSvg('g', {}, overlay);
    this.axes = createSvg('g', { class: 'box' }, overlay);
    this.strips = new StripGroups(overlay, ['legend']);
  }

  /** Of the values that have a height. */
  private *summarize({ grid, settings, warn }: SurfaceInput): Task<ValueSummary> {
    const { summary } = yield* this.range.of(grid, settings.color);
    if (!settings.z.log || summary.extent.min > 0) return summary;
    warn('z-type="log" has no place for values of zero or less, so they are left out.');
    return { ...summary, extent: yield* this.positive.run([grid], () => extentOf(grid, 0)) };
  }

  /** Undefined if there is no WebGL. */
  *draw(input: SurfaceInput): Task<SurfacePicture | undefined> {
    const { grid, settings, viewport, titles, theme, warn } = input;
    const { scale } = settings.color;
    const summary = yield* this.summarize(input);
    const { extent } = grid.metadata.allSlices ? yield* this.range.of(grid, settings.color) : summary;
    // Contours on the floor need levels, even if the surface shows none.
    const lines = settings.contours.lines ?? (settings.contourFloor ? 'lines' : undefined);
    const shading = shadingOf(
      { ...settings, contours: { ...settings.contours, lines } },
      settings.colorRange === 'grow' ? grown(summary, input.growth, settings.color) : summary,
      warn,
    );
    const paints = paintsOf(input);
    const legend = hasLegend(paints, settings, shading)
      ? legendSpecOf(grid, shading, settings, input, warn)
      : undefined;
    const strips = [...legendStrips(legend, titles), ...titleStrips('heading', 'top', titles)];
    const layout = yield* CellCounts.of(grid).whenCounted(() => layOut({ viewport, titles, strips }));
    const { plot } = layout;
    const ranges = rangesOf(grid, summary.extent, settings, warn);
    const { space } = ranges;

    const wanted = (Math.min(plot.width, plot.height) * settings.pose.zoom) / DETAIL.pixelsEach;
    const options = {
      ...settings.mesh,
      floor: floorOf(settings.z.log ? 'log' : scale),
      detail: Math.min(Math.max(Math.round(wanted / 64) * 64, DETAIL.least), DETAIL.most),
    };
    const detailMatters =
      options.type === 'grid' || options.type === 'mesh'
        ? Math.min(options.detail, options.smooth ? Infinity : Math.max(grid.width, grid.height))
        : 0;
    const mesh = yield* this.mesh.run(
      [grid, space.x.key, space.y.key, space.z.key, fingerprint(settings.mesh), options.floor, detailMatters],
      () => buildMesh(grid, space, options),
    );
    warnAboutLeftovers(grid, options, warn);
    const colors = [paints.fill, paints.frame?.paint].includes('colors')
      ? this.colors.get([mesh, shading.key], () => vertexColors(grid, mesh, shading.map))
      : undefined;
    const styles = surfaceLineStyles(paints, { ...input, shading });
    if (settings.contourFloor && mesh.kind !== 'faces')
      warn('contour-floor needs faces, and this surface has only points or lines.');
    const heights = shading.levels.map(({ value }) => space.z.fractionOf(value));
    const floor =
      settings.contourFloor && mesh.kind === 'faces'
        ? {
            lines: yield* this.floorLines.run([mesh, heights.join()], () =>
              meshContours(mesh, heights, space.z.ascending),
            ),
            styles: floorLineStyles(paints, { ...input, shading }),
            isFilled: settings.contours.fill,
          }
        : undefined;
    const axes = axesOf(input, ranges);
    const camera = cameraFor(input, ranges, axes, plot);
    const placed = placeAxes(axes, camera, theme.fonts['tick-label'], {
      left: 0,
      top: 0,
      right: plot.width,
      bottom: plot.height,
    });
    const text = new (grid.metadata.points ? PointText : CellText)(grid, settings, shading.coloring, warn);
    yield;

    const [width, height] = [plot.width, plot.height].map((side) => Math.round(side * viewport.ratio));
    const table = colorTable(shading, styles, space.z, viewport.ratio);
    const shot: Shot = {
      ...paints,
      mesh,
      colors,
      table,
      camera,
      width,
      height,
      ratio: viewport.ratio,
      isolines: settings.contours.lines,
      clipped: ranges.clipped,
    };
    const picture = {
      ...input,
      ...ranges,
      extent,
      layout,
      shading,
      styles: shot.isolines ? styles : (floor?.styles ?? styles),
      floor,
      axes: placed,
      shot,
      text,
    };
    return this.show(picture) ? (this.picture = picture) : undefined;
  }

  private show(picture: SurfacePicture): boolean {
    if (!paintCanvas(this.canvas, this.renderer, picture)) return false;
    const { layout, theme, settings, axes: placed } = picture;
    const { plot } = layout;
    const { axes } = this;
    placeBox(this.canvas, plot);
    for (const group of [axes, this.labels]) {
      group.replaceChildren();
      setAttributes(group, { transform: `translate(${plot.x},${plot.y})` });
    }
    const font = theme.fonts['tick-label'];
    drawAxes(placed, font, axes);
    const [x, y, z] = placed.map(({ title }) => title);
    if (z)
      createText(
        settings.zTitle,
        { part: 'z-title', y: font.middle, 'text-anchor': 'middle', transform: `translate(${z.x},${z.y}) rotate(-90)` },
        axes,
      );
    for (const [name, place] of [
      ['x-title', x],
      ['y-title', y],
    ] as const)
      layout.titles[name] = place && { ...place, x: place.x + plot.x, y: place.y + plot.y };
    this.strips.draw(layout.strips);
    return true;
  }

  *refine(): Task<void> {
    const { picture } = this;
    if (!picture?.settings.contourLabels || picture.shot.mesh.kind !== 'faces') return;
    const { surfaceLabels } = yield* labelsPart.use();
    const context = SharedContext.get();
    if (!context || picture !== this.picture) return;
    const size = { width: Math.round(picture.layout.plot.width), height: Math.round(picture.layout.plot.height) };
    const { shot } = picture;
    const heights = this.renderer.readHeights(
      context,
      { ...shot, ...size, clipped: true },
      !shot.isolines && Boolean(picture.floor),
    );
    const { texts, gaps } = yield* surfaceLabels(heights, size, picture.space.z, picture, picture.styles);
    if (picture !== this.picture) return;
    if (gaps) paintCanvas(this.canvas, this.renderer, picture, gaps);
    this.labels.replaceChildren(texts);
  }

  /** The cell at a position in the plot, with its original value. */
  cellAt(x: number, y: number): Cell | null {
    if (!this.picture) return null;
    const {
      grid,
      space,
      text,
      settings,
      shot: { mesh, camera },
    } = this.picture;
    const hit = this.picker.get([mesh, camera], () => new Picker(mesh, camera)).at(x, y);
    if (!hit) return null;
    if (settings.mesh.type === 'grid' || (settings.mesh.type === 'mesh' && !grid.metadata.points)) {
      return text.cell(
        grid.x.nearestIndex(space.x.coordinateAt(hit.point[0])),
        grid.y.nearestIndex(space.y.coordinateAt(hit.point[1])),
      );
    }
    const cell = mesh.cellOf?.(hit.vertex) ?? 0;
    return text.cell(cell % grid.width, Math.floor(cell / grid.width));
  }

  clear(): void {
    this.picture = undefined;
    this.renderer.release();
    this.range = new ValueRange();
    for (const memo of [this.positive, this.mesh, this.colors, this.floorLines, this.picker]) memo.take();
    this.strips.draw([]);
    Object.assign(this.canvas, { width: 0, height: 0 });
    for (const group of [this.axes, this.labels]) group.replaceChildren();
  }
}
