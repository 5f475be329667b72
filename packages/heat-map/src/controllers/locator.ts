import { clientBoxOf, type Shell, type TooltipContent } from '@heat-map/chart';
import { toCoordinate, type Cell } from '@heat-map/core';
import type { Coordinate } from '@heat-map/data';
import { LayerStack } from '../layers/layer-stack.ts';
import type { Picture } from '../picture.ts';

export interface Point {
  x: number;
  y: number;
}

/** Converts between the page and the data. It goes by the plot's box on screen, so scrolling and scaling are allowed for. */
export class Locator {
  readonly picture: Picture;
  readonly box: DOMRect;

  private readonly layers: Pick<LayerStack, 'cellAt' | 'markAt'>;

  constructor(picture: Picture, layers: Pick<LayerStack, 'cellAt' | 'markAt'>, { canvas }: Shell) {
    this.layers = layers;
    this.picture = picture;
    this.box = clientBoxOf(canvas);
  }

  /** A client position as fractions of the plot, from its top left corner. */
  fractions(clientX: number, clientY: number): Point {
    const { left, top, width, height } = this.box;
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  holds(clientX: number, clientY: number): boolean {
    const { x, y } = this.fractions(clientX, clientY);
    return x >= 0 && x <= 1 && y >= 0 && y <= 1;
  }

  toData(clientX: number, clientY: number): Point {
    const { x, y } = this.fractions(clientX, clientY);
    return { x: this.picture.x.coordinateAt(x), y: this.picture.y.coordinateAt(y) };
  }

  toClient(x: Coordinate, y: Coordinate): Point {
    const { picture, box } = this;
    const fraction = (name: 'x' | 'y', raw: Coordinate): number =>
      picture[name].fractionOf(toCoordinate(raw, picture.grid[name], picture.settings.locale.zone));
    return { x: box.left + fraction('x', x) * box.width, y: box.top + fraction('y', y) * box.height };
  }

  /** The cell in view that is nearest to a client position. */
  nearestCell(clientX: number, clientY: number): { col: number; row: number } {
    const fractions = this.fractions(clientX, clientY);
    const [col, row] = (['x', 'y'] as const).map((name) =>
      this.picture.grid[name].nearestIndex(
        this.picture[name].coordinateAt(Math.min(Math.max(fractions[name], 1e-6), 1 - 1e-6)),
      ),
    );
    return { col, row };
  }

  markAt(clientX: number, clientY: number): TooltipContent | undefined {
    const { x, y } = this.fractions(clientX, clientY);
    return this.holds(clientX, clientY)
      ? this.layers.markAt(x * this.picture.width, y * this.picture.height)
      : undefined;
  }

  cellAt(clientX: number, clientY: number): Cell | null {
    if (!this.holds(clientX, clientY)) return null;
    const { x, y } = this.toData(clientX, clientY);
    return this.layers.cellAt(this.picture, x, y) ?? null;
  }
}
