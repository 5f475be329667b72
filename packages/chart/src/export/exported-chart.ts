import { Grid, HeatMapError, type Warn } from '@heat-map/core';
import { Shell, type Environment } from '../element/shell.ts';
import type { TextPart } from '../element/theme.ts';
import type { Layout } from '../frame/layout.ts';
import type { Side } from '../frame/side.ts';
import type { TitleName } from '../text/titles.ts';

export interface DrawRequest extends Environment {
  warn: Warn;
}

/** What an export needs of a chart. */
export interface ExportedChart {
  readonly updateComplete: Promise<unknown>;
  readonly isConnected: boolean;
  readonly grid: Grid | null;
  readonly error: HeatMapError | null;
  readonly shell?: Shell;
  titleSides(): Partial<Record<TitleName, Side>>;
  textParts(): TextPart[];
  toCSV(): string;
  drawCopy(request: DrawRequest, canvas: HTMLCanvasElement, overlay: SVGSVGElement): Promise<Layout>;
  drawCells(request: DrawRequest, canvas: HTMLCanvasElement): Promise<void>;
}
