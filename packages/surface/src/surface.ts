import {
  ChartElement,
  chartStyles,
  clientBoxOf,
  loadDrawingCode,
  type DrawRequest,
  type ExportOptions,
  type Layout,
  type Messages,
  type Shell,
  type Summarized,
} from '@heat-map/chart';
import {
  HeatMapError,
  ignoreWarning,
  LazyPart,
  readFlag,
  runSliced,
  toCoordinate,
  waitFor,
  type Cell,
  type Grid,
  type Task,
} from '@heat-map/core';
import type { Coordinate } from '@heat-map/data';
import type { CSSResultGroup } from '@lit/reactive-element';
import { Orbit } from './orbit.ts';
import { Reader } from './reader.ts';
import { labelsPart, SurfaceScene, type SurfaceInput, type SurfacePicture } from './scene.ts';
import { readSurfaceSettings, readType } from './settings.ts';
import { surfaceStyles } from './styles.ts';
import { SurfaceProperties } from './surface-properties.ts';
import { SharedContext } from './webgl/context.ts';
import { wordsOf } from './words.ts';

const fallbackPart = new LazyPart('the flat view', () => import('./fallback.ts'));

/**
 * Draws the data that a `<heat-map>` takes as a 3D surface, with the values as heights.
 *
 * @tagname heat-map-surface
 * @csspart z-axis - The height axis.
 * @csspart z-title - The height axis's title.
 * @csspart cursor - The marker on the point under the pointer or the keyboard.
 * @csspart notice - The note that is shown, above a flat heat map, when the browser has no WebGL.
 */
export class HeatMapSurface extends SurfaceProperties {
  static override styles: CSSResultGroup = [chartStyles, surfaceStyles];

  #scene?: SurfaceScene;
  #flat?: ChartElement;
  readonly #orbit = new Orbit(this);
  readonly #reader = new Reader(this, this.#orbit);

  /**
   * The cell or point at a position in the viewport, such as a pointer event's, with its original value. Null if the
   * position is off the surface.
   */
  cellAt(clientX: number, clientY: number): Cell | null {
    const box = this.shell && clientBoxOf(this.shell.canvas);
    const plot = this.picture?.layout.plot;
    return (
      (box &&
        plot &&
        this.#scene?.cellAt(
          ((clientX - box.left) / box.width) * plot.width,
          ((clientY - box.top) / box.height) * plot.height,
        )) ??
      null
    );
  }

  /** Where a point in data units is in the viewport. Both coordinates are NaN until the surface is drawn. */
  toClient(x: Coordinate, y: Coordinate, value: number): { x: number; y: number } {
    const { picture, shell } = this;
    if (!picture || !shell) return { x: NaN, y: NaN };
    const { space, domains, shot, layout, settings } = picture;
    const fraction = (name: 'x' | 'y' | 'z', raw: unknown): number =>
      space[name].fractionOf(toCoordinate(raw, domains[name], settings.locale.zone));
    const [across, down] = shot.camera.project(fraction('x', x), fraction('y', y), fraction('z', value));
    const box = clientBoxOf(shell.canvas);
    return {
      x: box.left + (across / layout.plot.width) * box.width,
      y: box.top + (down / layout.plot.height) * box.height,
    };
  }

  override async toBlob(options?: ExportOptions): Promise<Blob> {
    await this.updateComplete;
    return this.#flat ? this.#flat.toBlob(options) : super.toBlob(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueMicrotask(() => this.isConnected || this.#scene?.renderer.release());
  }

  /** @internal */
  get picture(): SurfacePicture | undefined {
    return this.#scene?.picture;
  }

  /** @internal Tells the readers that values have positions of their own. */
  get positions(): 'mesh' | 'points' | undefined {
    const type = readType(this, ignoreWarning);
    return type === 'grid' ? undefined : type === 'mesh' ? 'mesh' : 'points';
  }

  /** @internal */
  override introduction(messages: Messages): [string, string] {
    const { surface, surfaceKeys, panKeys, readKeys } = wordsOf(messages);
    return [surface, [surfaceKeys, ...(readFlag(this.noZoom) ? [] : [panKeys]), readKeys].join(' ')];
  }

  /** @internal */
  protected override listen(shell: Shell, signal: AbortSignal): void {
    // The reader is first, as it takes the arrow keys while it is reading.
    this.#reader.listen(shell, signal);
    this.#orbit.listen(shell, signal, (position) => this.#reader.click(position));
  }

  /** @internal */
  protected override preloadCode(): void {
    if (readFlag(this.contourLabels)) labelsPart.preload();
  }

  *#inputFor(request: DrawRequest, grid: Grid): Task<SurfaceInput> {
    yield* loadDrawingCode(this, request.theme, grid);
    if (grid?.categories)
      throw new HeatMapError(
        'unsupported',
        'A surface needs numbers for its heights, and these values are categories.',
      );
    return {
      ...request,
      grid,
      growth: this.growth(),
      settings: readSurfaceSettings(this, request.theme, request.warn),
    };
  }

  /** @internal */
  override *draw(request: DrawRequest): Task<Summarized | undefined> {
    const shell = this.shell as Shell;
    const scene = (this.#scene ??= new SurfaceScene(shell.canvas, shell.overlay));
    const grid = this.snapshot();
    const input = yield* this.#inputFor(request, grid as Grid);
    if (grid && (request.viewport.width < 1 || request.viewport.height < 1)) return undefined;
    const picture = grid && SharedContext.get() ? yield* scene.draw(input) : undefined;
    if (!this.isConnected) scene.renderer.release();
    if (grid && !picture) {
      scene.clear();
      this.#reader.refresh();
      shell.titles.place({});
      const { showFlat } = yield* fallbackPart.use();
      this.#flat = yield* waitFor(showFlat(this, shell, this.grid as Grid, input.settings));
      return this.#flat.cycle.shown;
    }
    this.#flat?.parentElement?.remove();
    this.#flat = undefined;
    if (picture) shell.titles.place(picture.layout.titles, request.titles);
    else shell.titles.placeHeadingAlone(request.viewport.width, request.titles);
    if (!picture) scene.clear();
    this.#reader.refresh();
    return (
      picture && {
        grid: picture.grid,
        extent: picture.extent,
        text: picture.text,
        messages: picture.settings.messages,
      }
    );
  }

  /** @internal */
  override *refine(): Task<void> {
    if (this.#scene && this.isConnected) yield* this.#scene.refine();
  }

  /** @internal */
  override async drawCopy(request: DrawRequest, canvas: HTMLCanvasElement, overlay: SVGSVGElement): Promise<Layout> {
    const scene = new SurfaceScene(canvas, overlay);
    try {
      const picture = await runSliced(scene.draw(await runSliced(this.#inputFor(request, this.snapshot() as Grid))));
      if (!picture) throw new HeatMapError('unsupported', 'A surface cannot be drawn without WebGL.');
      await runSliced(scene.refine());
      return picture.layout;
    } finally {
      scene.renderer.release();
    }
  }

  /** @internal */
  override drawCells(): Promise<void> {
    throw new HeatMapError('unsupported', 'cellsOnly is for <heat-map>; a surface has no flat cells.');
  }
}
