import {
  readChartSettings,
  readTickSettings,
  type ChartSettings,
  type Theme,
  type TickSettings,
} from '@heat-map/chart';
import {
  ANY_NUMBER,
  badSetting,
  isBare,
  isUnset,
  parseList,
  POSITIVE,
  readFlag,
  readKeyword,
  readNumber,
  toNumber,
  type Warn,
} from '@heat-map/core';
import type { MeshOptions } from './geometry/build-mesh.ts';
import type { Pose, Vector } from './geometry/camera.ts';
import { TRIANGULATIONS } from './geometry/lattice-faces.ts';
import { PRIMITIVES } from './geometry/primitives.ts';
import type { SurfaceProperties } from './surface-properties.ts';
import type { Paint } from './webgl/renderer.ts';

interface AxisSettings {
  domain: unknown;
  reverse: boolean;
  log: boolean;
  ticks: TickSettings;
}

export interface SurfaceSettings extends ChartSettings, Record<'x' | 'y' | 'z', AxisSettings> {
  mesh: Omit<MeshOptions, 'detail'>;
  fill?: Paint | 'none';
  frame: 'none' | 'mesh' | 'dots';
  frameColor?: Paint | 'none';
  pose: Pose;
  perspective: boolean;
  box: Vector;
  zTitle: string;
}

export function readType({ type }: SurfaceProperties, warn: Warn): MeshOptions['type'] {
  return readKeyword('type', type, ['grid', 'mesh', 'triangulated', 'vertex'], warn) ?? 'grid';
}

export function readPose(host: Pick<SurfaceProperties, 'azimuth' | 'elevation' | 'zoom'>, warn: Warn): Pose {
  const tilt = { expected: 'degrees from -90 to 90', accepts: (degrees: number): boolean => Math.abs(degrees) <= 90 };
  return {
    azimuth: readNumber('azimuth', host.azimuth, ANY_NUMBER, warn) ?? 30,
    elevation: readNumber('elevation', host.elevation, tilt, warn) ?? 30,
    zoom: readNumber('zoom', host.zoom, POSITIVE, warn) ?? 1,
  };
}

function readPaint(name: string, raw: unknown, theme: Theme, warn: Warn): Paint | 'none' | undefined {
  if (isUnset(raw)) return undefined;
  const paint =
    (['palette', 'colors', 'none'] as const).find((word) => word === String(raw).trim().toLowerCase()) ??
    theme.parseColor(String(raw));
  if (paint === undefined) warn(badSetting(name, raw, 'palette, colors, none or a CSS colour'));
  return paint;
}

function readBox(raw: unknown, warn: Warn): Vector {
  const sides = parseList(raw).map(toNumber);
  if (sides.length === 3 && sides.every((side) => side > 0)) return sides as Vector;
  if (!isUnset(raw)) warn(badSetting('box', raw, 'three proportions such as 1 1 0.5'));
  return [1, 1, 0.5];
}

export function readSurfaceSettings(host: SurfaceProperties, theme: Theme, warn: Warn): SurfaceSettings {
  const shared = readChartSettings(host, theme, host.grid, warn);
  const axis = (name: 'x' | 'y'): AxisSettings => ({
    domain: host[`${name}Domain`],
    reverse: readFlag(host[`${name}Reverse`]),
    log: String(host[`${name}Type`]).trim().toLowerCase() === 'log',
    ticks: readTickSettings(name, host, warn),
  });
  return {
    ...shared,
    x: axis('x'),
    y: axis('y'),
    z: {
      domain: host.zDomain,
      reverse: false,
      log: false,
      ticks: { ...readTickSettings('z', host, warn), format: host.zFormat ?? host.valueFormat },
    },
    mesh: {
      type: readType(host, warn),
      primitive: readKeyword('primitive', host.primitive, PRIMITIVES, warn) ?? 'points',
      triangulation: readKeyword('triangulation', host.triangulation, TRIANGULATIONS, warn) ?? 'max-sum',
      downsample: shared.downsample === 'mode' ? 'nearest' : shared.downsample,
      smooth: shared.smooth,
    },
    fill: readPaint('fill', host.fill, theme, warn) ?? (shared.noCells && !shared.contours.fill ? 'none' : undefined),
    frame: isBare(host.frame) ? 'mesh' : (readKeyword('frame', host.frame, ['none', 'mesh', 'dots'], warn) ?? 'none'),
    frameColor: readPaint('frame-color', host.frameColor, theme, warn),
    pose: readPose(host, warn),
    perspective: readKeyword('projection', host.projection, ['perspective', 'orthographic'], warn) !== 'orthographic',
    box: readBox(host.box, warn),
    zTitle: String(host.zTitle ?? ''),
  };
}
