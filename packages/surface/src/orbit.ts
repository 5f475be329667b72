import { emit, fillMessage, watchGestures, type GestureListener, type Position, type Shell } from '@heat-map/chart';
import { ignoreWarning, readFlag, type Cell } from '@heat-map/core';
import type { Pose } from './geometry/camera.ts';
import type { SurfacePicture } from './scene.ts';
import { readPose } from './settings.ts';
import { SurfaceProperties } from './surface-properties.ts';

/** What the controller may see of its surface. */
interface OrbitHost
  extends EventTarget, Pick<SurfaceProperties, 'azimuth' | 'elevation' | 'zoom' | 'noZoom' | 'noTooltip'> {
  readonly picture?: SurfacePicture;
  readonly shell?: Shell;
  cellAt(clientX: number, clientY: number): Cell | null;
  announce(text: string): void;
}

const DEGREES_PER_PIXEL = 0.4;
const KEY_DEGREES = 10;
const KEY_ZOOM = 1.25;
const ZOOM_RANGE = [0.3, 8];

/** Turns and zooms the surface for the mouse, fingers and keys, and shows the tooltip. */
export class Orbit implements GestureListener {
  private readonly host: OrbitHost;
  /** The pose that the page set, to which a reset returns, and the user's last. */
  private poses?: { home: Pose; latest: string };
  private pointer?: Position;
  private cell: Cell | null = null;

  constructor(host: OrbitHost) {
    this.host = host;
  }

  listen({ stage }: Shell, signal: AbortSignal): void {
    watchGestures(stage, this, signal);
    stage.addEventListener('pointermove', (event) => this.pointAt(event.buttons ? undefined : event), { signal });
    stage.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || this.pointAt(undefined), {
      signal,
    });
    stage.addEventListener('blur', () => this.pointAt(undefined), { signal });
    stage.addEventListener(
      'keydown',
      (event) =>
        !event.ctrlKey && !event.metaKey && !event.altKey && this.handleKey(event.key) && event.preventDefault(),
      { signal },
    );
  }

  accepts(): boolean {
    return this.host.picture !== undefined;
  }

  zoomable(): boolean {
    return !readFlag(this.host.noZoom);
  }

  move(from: Position, to: Position, factor: number, by: string): void {
    const pixels = by === 'drag' ? DEGREES_PER_PIXEL : 0;
    this.turn((from.clientX - to.clientX) * pixels, (to.clientY - from.clientY) * pixels, factor);
  }

  release(position: Position | undefined, moved: boolean): void {
    if (!position || moved) return;
    this.pointAt(position);
    if (this.cell) emit(this.host, 'heat-map-click', { cell: this.cell });
  }

  reset(): void {
    if (this.poses) this.show(this.poses.home);
  }

  /** Reads the cell under the pointer again, as after a redraw. */
  refresh(): void {
    const { host, pointer } = this;
    const { shell, picture } = host;
    this.cell = pointer ? host.cellAt(pointer.clientX, pointer.clientY) : null;
    if (!shell || !pointer || !picture || !this.cell || readFlag(host.noTooltip)) return shell?.tooltip.hide();
    const names = shell.titles.names();
    shell.tooltip.show(
      picture.text.tooltip(this.cell, { ...names, value: picture.settings.zTitle || names.value }),
      pointer.clientX,
      pointer.clientY,
    );
  }

  private pointAt(pointer: Position | undefined): void {
    const before = this.cell;
    this.pointer = pointer;
    this.refresh();
    if (before?.col !== this.cell?.col || before?.row !== this.cell?.row)
      emit(this.host, 'heat-map-hover', { cell: this.cell });
  }

  private handleKey(key: string): boolean {
    const { host } = this;
    const turns: Record<string, Parameters<Orbit['turn']>> = {
      ArrowLeft: [KEY_DEGREES, 0, 1],
      ArrowRight: [-KEY_DEGREES, 0, 1],
      ArrowUp: [0, -KEY_DEGREES, 1],
      ArrowDown: [0, KEY_DEGREES, 1],
      '+': [0, 0, KEY_ZOOM],
      '=': [0, 0, KEY_ZOOM],
      '-': [0, 0, 1 / KEY_ZOOM],
    };
    if (key === 'Escape') this.pointAt(undefined);
    if (!host.picture || !(key === '0' || key in turns)) return false;
    if (key === '0') this.reset();
    else this.turn(...turns[key]);
    const { azimuth, elevation, zoom } = readPose(host, ignoreWarning);
    host.announce(
      fillMessage(host.picture.settings.messages.pose, {
        azimuth: azimuth.toFixed(0),
        elevation: elevation.toFixed(0),
        zoom: String(+zoom.toFixed(2)),
      }),
    );
    return true;
  }

  private turn(round: number, up: number, factor: number): void {
    const pose = readPose(this.host, ignoreWarning);
    if (this.poses?.latest !== JSON.stringify(pose)) this.poses = { home: pose, latest: '' };
    this.show({
      azimuth: ((((pose.azimuth + round + 180) % 360) + 360) % 360) - 180,
      elevation: Math.min(Math.max(pose.elevation + up, -90), 90),
      zoom:
        this.zoomable() && factor !== 1
          ? Math.min(Math.max(pose.zoom * factor, ZOOM_RANGE[0]), ZOOM_RANGE[1])
          : pose.zoom,
    });
  }

  private show(pose: Pose): void {
    if (this.poses) this.poses.latest = JSON.stringify(pose);
    Object.assign(this.host, pose);
    emit(this.host, 'heat-map-view', { view: null, camera: pose });
  }
}
