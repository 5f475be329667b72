import { placeBox, type Box, type Region, type Shell } from '@heat-map/chart';
import { readFlag, toInterval } from '@heat-map/core';
import type { Picture } from '../picture.ts';
import type { PlotHost } from './host.ts';
import type { Point } from './locator.ts';
import { regionBetween, type CellIndex } from './selection.ts';
import { ZoomButtons } from './zoom-buttons.ts';
import { Zoom } from './zoom.ts';

type Host = Pick<PlotHost, 'picture' | 'shell' | 'view' | 'selection' | 'selectable' | 'drawingTool'>;

function place(element: HTMLElement, box?: Box): void {
  // A linked chart's pointer has no place along an axis that is not shared.
  element.hidden = !box || Number.isNaN(box.x + box.y);
  if (box) placeBox(element, box);
}

function createMarks({ stage }: Shell): HTMLElement {
  const layer = Object.assign(document.createElement('div'), { className: 'marks' });
  for (const part of ['selection', 'crosshair', 'crosshair', 'cursor'])
    layer.append(Object.assign(document.createElement('div'), { part }));
  stage.after(layer);
  return layer;
}

/** The crosshair, cursor and selection. They are HTML, so that moving them repaints no contours. */
export class Marks {
  private readonly host: Host;
  private readonly zoom: Zoom;
  private readonly share: (point: Point | undefined) => void;
  private readonly buttons: ZoomButtons;
  private layer?: HTMLElement;
  private pointed?: Point & { byKeyboard?: boolean; cursor?: string };
  private dragged?: Region;

  /** `share` passes the pointer's place on to linked charts. */
  constructor(host: Host, zoom: Zoom, share: (point: Point | undefined) => void) {
    this.zoom = zoom;
    this.buttons = new ZoomButtons(zoom);
    this.share = share;
    this.host = host;
  }

  /** Nothing is built for a chart that nobody has come near. */
  listen({ element }: Shell, signal: AbortSignal): void {
    const approach = (): void => {
      this.update(true);
      this.placeButtons(true);
    };
    for (const name of ['pointerenter', 'focusin']) element.addEventListener(name, approach, { signal });
  }

  /** Apart from `update`, as it lays the page out, which would lengthen a drawing's longest step. */
  placeButtons(approached = false): void {
    const { picture, shell, view } = this.host;
    if (shell && this.layer) this.buttons.update(shell, picture, this.zoom.enabled && Boolean(view), approached);
  }

  point(target?: CellIndex & { picture: Picture; byKeyboard: boolean }): void {
    const center = target && {
      x: target.picture.grid.x.center(target.col),
      y: target.picture.grid.y.center(target.row),
    };
    const cursor = target?.picture.settings.cellStyle?.(target.picture.text.cell(target.col, target.row))?.cursor;
    this.share(center);
    this.pointed = center && { ...center, byKeyboard: target?.byKeyboard, cursor };
    this.update();
  }

  /** Shows where the pointer is in a linked chart. */
  follow(point: Point | undefined): void {
    this.pointed = point;
    this.update();
  }

  /** Shows a range that is still being dragged out. */
  preview(region: Region | undefined): void {
    this.dragged = region;
    this.update();
  }

  update(approached = false): void {
    const { host, zoom, pointed } = this;
    const { picture, shell } = host;
    if (!shell || !(this.layer || approached || pointed || host.selection || host.view || host.drawingTool)) return;
    const pannable = zoom.enabled && Boolean(host.view);
    shell.stage.classList.toggle('pannable', pannable || Boolean(host.drawingTool));
    shell.stage.classList.toggle('fixed', !zoom.enabled && !host.drawingTool);
    shell.stage.style.setProperty(
      'cursor',
      pointed
        ? (pointed.cursor ?? (readFlag(host.selectable) || host.drawingTool ? 'crosshair' : pannable ? 'grab' : ''))
        : '',
    );
    const layer = (this.layer ??= createMarks(shell));
    const plot = picture?.layout.plot;
    place(layer, plot);
    if (!picture) return;

    const [selection, across, down, cursor] = layer.children as unknown as HTMLElement[];
    const [col, row] = pointed ? [picture.grid.x.indexAt(pointed.x), picture.grid.y.indexAt(pointed.y)] : [-1, -1];
    const cell = this.boxOf(picture, col >= 0 && row >= 0 ? regionBetween(picture.grid, { col, row }) : undefined, 6);
    place(selection, this.boxOf(picture, this.dragged ?? host.selection, 2));
    place(
      across,
      pointed && {
        x: 0,
        y: Math.floor(picture.y.fractionOf(pointed.y) * picture.height),
        width: picture.width,
        height: 1,
      },
    );
    place(
      down,
      pointed && {
        x: Math.floor(picture.x.fractionOf(pointed.x) * picture.width),
        y: 0,
        width: 1,
        height: picture.height,
      },
    );
    place(cursor, pointed?.byKeyboard || (cell && cell.width > 6 && cell.height > 6) ? cell : undefined);
    cursor.classList.toggle('keyed', Boolean(pointed?.byKeyboard));
  }

  /** A region in the plot's pixels, no smaller than can be seen. */
  private boxOf(picture: Picture, region: Region | null | undefined, least: number): Box | undefined {
    const [x, y] = (['x', 'y'] as const).map((name) => {
      const ends =
        region?.[name] && toInterval(Array.from(region[name]), picture.grid[name], picture.settings.locale.zone);
      const size = name === 'x' ? picture.width : picture.height;
      const [from, to] = (ends ?? [])
        .map((end) => Math.min(Math.max(picture[name].fractionOf(end), -1), 2) * size)
        .sort((a, b) => a - b);
      return ends && [Math.min(from, (from + to - least) / 2), Math.max(to - from, least)];
    });
    return x && y ? { x: x[0], width: x[1], y: y[0], height: y[1] } : undefined;
  }
}
