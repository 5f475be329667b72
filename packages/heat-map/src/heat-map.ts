import {
  chartStyles,
  createSvg,
  loadDrawingCode,
  mayBeReadByView,
  type ChildLayer,
  type DrawRequest,
  type Layout,
  type Margins,
  type Messages,
  type Shell,
  type Side,
  type Summarized,
  type TextPart,
  type TitleName,
} from '@heat-map/chart';
import {
  HeatMapError,
  ignoreWarning,
  LazyPart,
  Memo,
  messageOf,
  readFlag,
  runSliced,
  waitFor,
  type Area,
  type Cell,
  type Showing,
  type Task,
  type Warn,
} from '@heat-map/core';
import type { Coordinate } from '@heat-map/data';
import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import type { DrawingTool } from './controllers/drawing-tool.ts';
import { Gestures } from './controllers/gestures.ts';
import { Hover } from './controllers/hover.ts';
import { Keyboard } from './controllers/keyboard.ts';
import { Locator } from './controllers/locator.ts';
import { Marks } from './controllers/marks.ts';
import { Zoom } from './controllers/zoom.ts';
import type { ChartChild, ChartGroup } from './extensions.ts';
import { HeatMapProperties } from './heat-map-properties.ts';
import { paintersPart } from './layers/cells-layer.ts';
import { EXCERPT, excerptPart, LAYERS } from './layers/layer-list.ts';
import type { ChildStrips, Picture } from './picture.ts';
import { Scene, viewRangePart, withLegend, type SceneInput } from './scene.ts';
import { readSettings, readSide } from './settings.ts';
import { heatMapStyles } from './styles.ts';

const linkPart = new LazyPart('linked charts', () => import('./controllers/link.ts'));

const moveSelectionPart = new LazyPart('selections', () => import('./controllers/move-selection.ts'));

interface ShapeClass {
  drawingToolFor(chart: HTMLElement, warn: Warn): DrawingTool | undefined;
}

const CHILD_ENTRIES = new Map([
  ['heat-map-layer', 'layers'],
  ['heat-map-panel', 'panels'],
  ['heat-map-shape', 'shapes'],
  ['heat-map-group', 'shapes'],
]);

/** A gesture has paused when nothing has moved for this many milliseconds. */
const GESTURE_PAUSE = 120;

/**
 * A heat map or contour plot.
 *
 * @tagname heat-map
 * @fires heat-map-select - The user has changed the selection.
 * @fires heat-map-shape-add - The user has drawn a shape, or restored one by undo or redo.
 * @fires heat-map-shape-remove - The user has deleted a shape, or undone its drawing.
 * @csspart contour - The lines or dots of one level.
 * @csspart contour-band - The filled band above one level.
 * @csspart cell-label - The text in a cell.
 * @csspart cell-border - The lines between cells.
 * @csspart cell-fill - Fills from `cellStyle`.
 * @csspart cell-stroke - Outlines from `cellStyle`.
 * @csspart cell-marker - Markers from `cellStyle`.
 * @csspart cursor - The outline of the cell under the pointer or the keyboard.
 * @csspart crosshair - The lines that show where the pointer is in a linked chart.
 * @csspart selection - The selected range.
 * @csspart zoom-buttons - The buttons that zoom and reset.
 * @csspart layer - A `<heat-map-layer>`.
 * @csspart layer-mark - A layer's point, line, arrows or outlines.
 * @csspart layer-label - A label in a layer.
 * @csspart layer-legend - The names of the layers, and the key of arrows.
 * @csspart panel - A `<heat-map-panel>`.
 * @csspart panel-mark - The bars, line or branches of a panel.
 * @csspart panel-heading - A panel's heading.
 * @csspart panel-legend - The legend of a panel of colours.
 * @csspart panel-cursor - The outline of the part of a panel that the pointer or the keyboard is on.
 * @csspart shape - A `<heat-map-shape>` or `<heat-map-group>`.
 * @csspart shape-label - A shape's text.
 * @csspart shape-handle - A handle of an editable shape.
 * @cssprop --heat-map-cell-border-color - The colour of the lines between cells; by default that of the background.
 */
export class HeatMap extends HeatMapProperties {
  static override styles: CSSResultGroup = [chartStyles, heatMapStyles];

  /** @internal */
  readonly zoom = new Zoom(this);
  /** @internal */
  readonly marks: Marks = new Marks(this, this.zoom, (point) => linkPart.loaded?.sharePoint(this, point));
  readonly #hover = new Hover(this, this.marks);
  /** @internal Added by child elements, perhaps before this element is defined. */
  declare childLayers?: ChartChild[];
  /** @internal */
  group?: ChartGroup;
  /** @internal Set by the code of shapes. */
  drawingTool?: DrawingTool;
  /** @internal Counts the changes to anything but the view. */
  revision = 0;
  #scene?: Scene;
  readonly #kept = new Memo<{ margins?: Margins }>();
  #sharpening?: ReturnType<typeof setTimeout>;

  /**
   * The cell at a position in the viewport, such as a pointer event's, with its original value. Null if the position is
   * outside the cells.
   */
  cellAt(clientX: number, clientY: number): Cell | null {
    return this.locator()?.cellAt(clientX, clientY) ?? null;
  }

  /**
   * Where a point in data units is in the viewport. It also takes dates and the names of categories. Both coordinates
   * are NaN until the chart is drawn.
   */
  toClient(x: Coordinate, y: Coordinate): { x: number; y: number } {
    return this.locator()?.toClient(x, y) ?? { x: NaN, y: NaN };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#updateLink();
    // By then, an element that was only being moved is back.
    queueMicrotask(() => this.isConnected || this.pipeline.busy || this.#scene?.layers.release());
  }

  /** @internal What is on show. */
  get picture(): Picture | undefined {
    return this.#scene?.picture;
  }

  /** @internal */
  locator(): Locator | undefined {
    const scene = this.#scene;
    return scene?.picture && this.shell && new Locator(scene.picture, scene.layers, this.shell);
  }

  /** @internal Draws one of `childLayers` again, and leaves the rest alone if it is on show already. */
  async redrawLayer(layer: ChildLayer): Promise<void> {
    if (this.#scene?.layers.isShown(layer)) await runSliced(this.#scene.redraw(layer));
    else if (this.shell) this.pipeline.invalidate();
  }

  /** @internal */
  get isBehind(): boolean {
    const { field, job } = this.source;
    // A field that follows the view has to give its cells before the drawing starts.
    return this.isUpdatePending || this.pipeline.busy || (Boolean(field?.followsView) && job.busy);
  }

  /** @internal */
  get isGesturing(): boolean {
    return this.#sharpening !== undefined;
  }

  /** @internal Allows rough pictures until the gesture pauses. */
  continueGesture(): void {
    clearTimeout(this.#sharpening);
    this.#sharpening = setTimeout(() => this.#sharpen(), GESTURE_PAUSE);
  }

  /** @internal */
  override showing(): Showing {
    return { ...super.showing(), isGesturing: this.isGesturing };
  }

  #updateLink(): void {
    linkPart.loaded?.updateLink(this);
  }

  #sharpen(): void {
    clearTimeout(this.#sharpening);
    this.#sharpening = undefined;
    if (this.#scene?.isRough || this.pipeline.busy || this.childLayers?.some((layer) => layer.isSharpening))
      this.pipeline.invalidate();
    else if (this.source.supply) this.pipeline.loadWhenSeen();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    if (this.isGesturing) this.#sharpen();
    await super.getUpdateComplete();
    if (!this.childLayers) return true;
    await Promise.all(this.childLayers.map((layer) => layer.settled()));
    await super.getUpdateComplete();
    return true;
  }

  /** @internal */
  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('link') || changes.has('linkAxes')) this.#updateLink();
    if (changes.has('view') && this.hasUpdated) linkPart.loaded?.shareView(this);
    if ([...changes.keys()].some((name) => name !== 'view' && name !== 'selection')) this.revision++;
  }

  /** @internal */
  protected override preloadCode(): void {
    for (const layer of LAYERS) if (layer.isWanted(this)) layer.part?.preload();
    if (this.interpolation === 'linear' || this.valueType === 'category') paintersPart.preload();
    if (this.colorRange === 'view') viewRangePart.preload();
    if (this.link) linkPart.preload();
    if (mayBeReadByView(String(this.src))) excerptPart.preload();
  }

  /** @internal */
  protected override updated(changes: PropertyValues): void {
    if (!this.picture || changes.size > 1 || !changes.has('selection') || this.error) return super.updated(changes);
    try {
      this.marks.update();
    } catch {
      // Drawing reports a selection that cannot be read.
      super.updated(changes);
    }
  }

  /** @internal */
  protected override takeView(view: Area): void {
    this.view = view;
  }

  /** @internal */
  override titleSides(): Partial<Record<TitleName, Side>> {
    return { ...super.titleSides(), 'y-title': readSide('y', this, ignoreWarning).side };
  }

  /** @internal */
  override hidesAxis(name: 'x' | 'y'): boolean {
    return readSide(name, this, ignoreWarning).hidden;
  }

  /** @internal */
  override textParts(): TextPart[] {
    return readFlag(this.cellLabels) || this.cellStyle ? [...super.textParts(), 'cell-label'] : super.textParts();
  }

  /** @internal */
  override introduction({ chart, keys }: Messages): [string, string] {
    return [chart, keys];
  }

  /** @internal */
  protected override listen(shell: Shell, signal: AbortSignal): void {
    for (const controller of [
      this.#hover,
      this.marks,
      new Gestures(this, this.zoom, this.marks, this.#hover),
      new Keyboard(this, this.zoom, this.#hover),
    ])
      controller.listen(shell, signal);
    this.#updateLink();
  }

  /** @internal Undefined if there is no data. Bad attributes are reported even so. */
  *sceneInput(request: DrawRequest): Task<SceneInput | undefined> {
    const cells = this.cellsToDraw();
    yield* loadDrawingCode(this, request.theme, cells?.grid ?? null);
    const settings = readSettings(this, request.theme, cells?.grid ?? null, request.warn);
    const growth = this.growth();
    const layers = [
      ...LAYERS.filter((layer) => layer.isWanted(this)),
      ...(cells?.grid.metadata.excerpt ? [EXCERPT] : []),
      ...(this.childLayers ?? []),
    ];
    if (!cells) return undefined;
    const childStrips: ChildStrips[] = [];
    const input = { ...request, ...cells, settings, layers, view: this.view ?? null, growth, childStrips };
    for (const child of this.childLayers ?? [])
      if (child.prepareStrips) childStrips.push(yield* child.prepareStrips(withLegend(input)));
    return input;
  }

  *#takeDrawingTool(warn: Warn): Task<void> {
    const shapes = (): unknown => customElements.get('heat-map-shape');
    if (!shapes() && this.childCode.pending) yield* waitFor(this.childCode.pending);
    this.drawingTool = (shapes() as ShapeClass | undefined)?.drawingToolFor(this, warn);
    if (!shapes()) this.#askForImport('heat-map-shape', 'draw-shape needs the code of shapes.', warn);
  }

  /** Names the import that defines a child element, and draws again once it is defined. */
  #askForImport(tag: string, problem: string, warn: Warn): void {
    warn(`${problem} Import heat-map-element/${CHILD_ENTRIES.get(tag)}.`);
    void customElements.whenDefined(tag).then(() => this.pipeline.invalidate());
  }

  /** With a bundler, nothing fetches a child's code, and the child would be left out without a word. */
  #warnOfUndefinedChildren(warn: Warn): void {
    for (const { localName } of this.childCode.pending ? [] : this.children)
      if (CHILD_ENTRIES.has(localName) && !customElements.get(localName))
        this.#askForImport(localName, `<${localName}> is not drawn.`, warn);
  }

  /** Says whether there was room to draw in, or else nothing to draw. */
  *#drawScene(scene: Scene, request: DrawRequest, { titles }: Shell): Task<boolean> {
    if (this.link && !linkPart.loaded) {
      const warn = (thrown: unknown): void => request.warn(`The chart is not linked. ${messageOf(thrown)}`);
      yield* waitFor(linkPart.load().then(() => this.#updateLink(), warn));
    }
    if (this.drawShape || this.drawingTool) yield* this.#takeDrawingTool(request.warn);
    this.#warnOfUndefinedChildren(request.warn);
    const { behind, identity } = this.source;
    const own = yield* this.sceneInput(request);
    const input = this.group ? yield* this.group.place(own) : own;
    if (!input) {
      scene.clear();
      this.#kept.take();
      titles.placeHeadingAlone(request.viewport.width, request.titles);
      return true;
    }
    if (input.viewport.width < 1 || input.viewport.height < 1) return false;
    if (
      this.selection &&
      (input.grid.x.labels ?? input.grid.y.labels ?? scene.picture?.grid.metadata.clusters) &&
      scene.picture?.grid !== input.grid
    )
      (yield* moveSelectionPart.use()).moveSelection(this, input.grid);
    this.zoom.dropIfLeft(input.overview);
    linkPart.loaded?.followLink(this);
    // Margins only grow during a zoom or a stream, so that the plot does not jump back and forth.
    const kept = this.#kept.get([this.revision, identity, request.key, !this.view], () => ({}));
    const { layout } = yield* scene.draw({
      ...input,
      view: this.view ?? null,
      margins: input.margins ?? kept.margins,
      isGesturing: this.isGesturing && !this.cycle.isForPaper,
    });
    if (!behind) kept.margins = layout.margins;
    titles.place(layout.titles, request.titles);
    this.group?.drawn(layout);
    return true;
  }

  /** @internal */
  override *draw(request: DrawRequest): Task<Summarized | undefined> {
    const shell = this.shell as Shell;
    const scene = (this.#scene ??= new Scene(shell.canvas, shell.overlay, true));
    if (!(yield* this.#drawScene(scene, request, shell))) return undefined;
    this.#hover.refresh();
    this.marks.update();
    const { picture } = scene;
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
    this.marks.placeButtons();
    if (this.#scene) yield* this.#scene.refine();
  }

  /** @internal */
  override async drawCopy(request: DrawRequest, canvas: HTMLCanvasElement, overlay: SVGSVGElement): Promise<Layout> {
    const scene = new Scene(canvas, overlay);
    const { layout } = await runSliced(scene.draw(await this.#inputForExport(request)));
    await runSliced(scene.refine());
    return layout;
  }

  /** @internal */
  override async drawCells(request: DrawRequest, canvas: HTMLCanvasElement): Promise<void> {
    await runSliced(new Scene(canvas, createSvg('svg')).drawBare(await this.#inputForExport(request)));
  }

  async #inputForExport(request: DrawRequest): Promise<SceneInput> {
    const input = await runSliced(this.sceneInput(request));
    if (!input) throw new HeatMapError('data', 'There is no data to export.');
    const { field } = this.source;
    if (field?.supply) input.grid = await runSliced(field.window(this.view, { size: request.viewport }));
    return this.group?.colorAlone(input) ?? input;
  }
}
