import {
  CellCounts,
  CellText,
  createSvg,
  createText,
  grown,
  layOut,
  legendSpecOf,
  legendStrips,
  lineStyleOf,
  placeBox,
  resizeCanvas,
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
import { fingerprint, floorOf, LazyPart, Memo, mix, type Cell, type Grid, type Task } from '@heat-map/core';
import { drawAxes, paintWalls, placeAxes, type BoxAxis, type PlacedAxis } from './box.ts';
import { buildMesh, vertexColors, warnAboutLeftovers } from './geometry/build-mesh.ts';
import { Camera } from './geometry/camera.ts';
import type { Mesh } from './geometry/mesh.ts';
import { Picker } from './geometry/pick.ts';
import { PointText } from './point-text.ts';
import type { SurfaceSettings } from './settings.ts';
import { rangesOf, type Ranges } from './space.ts';
import { colorTable } from './webgl/color-table.ts';
import { SharedContext } from './webgl/context.ts';
import { Renderer, type Paint, type Shot } from './webgl/renderer.ts';

export interface SurfaceInput extends DrawRequest {
  grid: Grid;
  growth: Growth;
  settings: SurfaceSettings;
}

/** One state of a surface, as it is on show. */
export interface SurfacePicture extends SurfaceInput, Ranges {
  layout: Layout;
  shading: Shading;
  styles: LineStyle[];
  shot: Shot;
  text: CellText;
}

export const labelsPart = new LazyPart('contour labels', () => import('./labels.ts'));

/** A lattice gets a vertex for about this many pixels of the plot's shorter side, within limits. */
const DETAIL = { pixelsEach: 3, least: 128, most: 512 };

function paintsOf({ grid, settings, theme, warn }: SurfaceInput): Pick<Shot, 'fill' | 'frame'> {
  const usable = (name: string, paint?: Paint | 'none'): Paint | 'none' | undefined => {
    if (paint !== 'colors' || grid.colors) return paint;
    warn(`${name}="colors" needs data with colors, so the palette is used.`);
    return 'palette';
  };
  const own = grid.colors ? 'colors' : 'palette';
  const fill = usable('fill', settings.fill) ?? own;
  const paint =
    usable('frame-color', settings.frameColor) ??
    (fill === 'none' ? own : mix(0, typeof fill === 'number' ? theme.text : 0xff000000, 0.35));
  return {
    fill: fill === 'none' ? undefined : fill,
    frame: settings.frame === 'none' || paint === 'none' ? undefined : { kind: settings.frame, paint },
  };
}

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

function cameraFor({ settings, theme }: SurfaceInput, axes: BoxAxis[], { width, height }: Layout['plot']): Camera {
  const font = theme.fonts['tick-label'];
  const widest = Math.max(0, ...axes[2].ticks(5).map(({ label }) => Math.min(font.width(label), font.size * 9)));
  const margin = {
    side: Math.max(widest + 16 + axes[2].title.height, font.size * 2.5),
    top: font.height / 2,
    bottom: font.height * 1.5 + Math.max(axes[0].title.height, axes[1].title.height),
  };
  return new Camera({ ...settings.pose, perspective: settings.perspective, box: settings.box, width, height, margin });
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
  private readonly mesh = new Memo<Mesh>();
  private readonly colors = new Memo<Uint8Array>();
  private readonly picker = new Memo<Picker>();

  constructor(canvas: HTMLCanvasElement, overlay: SVGSVGElement) {
    this.canvas = canvas;
    this.labels = createSvg('g', {}, overlay);
    this.axes = createSvg('g', { class: 'box' }, overlay);
    this.strips = new StripGroups(overlay, ['legend']);
  }

  /** Undefined if there is no WebGL. */
  *draw(input: SurfaceInput): Task<SurfacePicture | undefined> {
    const { grid, settings, viewport, titles, theme, warn } = input;
    const { scale } = settings.color;
    const { summary } = yield* this.range.of(grid, settings.color);
    const shading = shadingOf(
      settings,
      settings.colorRange === 'grow' ? grown(summary, input.growth, settings.color) : summary,
      warn,
    );
    const paints = paintsOf(input);
    const byValue = [paints.fill, paints.frame?.paint, settings.contours.color].includes('palette');
    const legend = byValue ? legendSpecOf(grid, shading, settings, input, warn) : undefined;
    const strips = [...legendStrips(legend, titles), ...titleStrips('heading', 'top', titles)];
    const layout = yield* CellCounts.of(grid).whenCounted(() => layOut({ viewport, titles, strips }));
    const { plot } = layout;
    const ranges = rangesOf(grid, summary.extent, settings, warn);
    const { space } = ranges;

    const wanted = (Math.min(plot.width, plot.height) * settings.pose.zoom) / DETAIL.pixelsEach;
    const options = {
      ...settings.mesh,
      floor: floorOf(scale),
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
    const styles = shading.levels.map((level) =>
      lineStyleOf(
        level,
        { ...input, shading },
        paints.fill === undefined ? theme.backdrop : typeof paints.fill === 'number' ? paints.fill : undefined,
      ),
    );
    const axes = axesOf(input, ranges);
    const camera = cameraFor(input, axes, plot);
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
    const picture = { ...input, ...ranges, layout, shading, styles, shot, text };
    return this.show(picture, placed) ? (this.picture = picture) : undefined;
  }

  private show({ layout, shot, theme, settings }: SurfacePicture, placed: PlacedAxis[]): boolean {
    const { canvas, axes } = this;
    const { plot } = layout;
    let context = SharedContext.get();
    let image = context && this.renderer.draw(context, shot);
    if (context?.gl.isContextLost() && (context = SharedContext.get())) image = this.renderer.draw(context, shot);
    if (!context || !image) return false;

    placeBox(canvas, plot);
    resizeCanvas(canvas, shot.width, shot.height);
    const target = canvas.getContext('2d') as CanvasRenderingContext2D;
    target.clearRect(0, 0, shot.width, shot.height);
    target.scale(shot.ratio, shot.ratio);
    paintWalls(target, placed, shot.camera, theme.text);
    target.resetTransform();
    target.drawImage(image, 0, 0);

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
    const heights = this.renderer.readHeights(context, { ...picture.shot, ...size, clipped: true });
    const labels = yield* surfaceLabels(heights, size, picture.space.z, picture, picture.styles);
    if (picture === this.picture) this.labels.replaceChildren(labels);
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
    for (const memo of [this.mesh, this.colors, this.picker]) memo.take();
    this.strips.draw([]);
    Object.assign(this.canvas, { width: 0, height: 0 });
    for (const group of [this.axes, this.labels]) group.replaceChildren();
  }
}
