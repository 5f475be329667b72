import { bandFields, createText, formatterOf } from '@heat-map/chart';
import {
  colorOfCell,
  contrastRatio,
  countCells,
  inkOn,
  mix,
  over,
  sharedFormat,
  SteppedMap,
  toCss,
  type Label,
  type Rgba,
  type Size,
} from '@heat-map/core';
import type { Picture } from '../picture.ts';
import type { LabelSettings } from '../settings.ts';
import type { LevelStyle } from './contour-styles.ts';

const PADDING = 3;
const LEGIBLE_CONTRAST = 4.5;
/** Cells at least this many pixels wide are seen as colours of their own, not as a smooth field. */
const VISIBLE_CELL = 8;

/** The text and looks of the labels of one picture. */
export class ContourLabels {
  private readonly picture: Picture;
  private readonly settings: LabelSettings;
  private readonly textAt: (level: number, x: number, y: number) => string;

  constructor(picture: Picture, settings: LabelSettings) {
    const { grid, shading, warn } = picture;
    const { locale } = picture.settings;
    const values = shading.levels.map(({ value }) => value);
    const format = formatterOf('contour-label-format', settings.format, 'number', locale, warn);
    const plain = sharedFormat(values, locale, { aligned: false });
    let counts: Float64Array | undefined;
    this.picture = picture;
    this.settings = settings;
    this.textAt = (level, x, y) => {
      const { value, label } = shading.levels[level];
      if (typeof label === 'string' || label === false) return label || '';
      const own = (): { text: string; value: number } => ({ text: plain(value), value });
      const [col, row] = this.cellUnder(x, y);
      const fields = {
        ...bandFields(() => (counts ??= countCells(grid, values)), level + 1, locale),
        value: own,
        label: own,
        index: () => ({ text: String(level), value: level }),
        x: () => picture.text.place('x', col),
        y: () => picture.text.place('y', row),
      };
      return format?.(value, fields) ?? plain(value);
    };
  }

  /** The room that each level's label needs anywhere in the plot; undefined for a level with no label. */
  sizes(): (Size | undefined)[] {
    const { shading, theme, width, height } = this.picture;
    const font = theme.fonts['contour-label'];
    return shading.levels.map((_, level) => {
      const widest = Math.max(
        ...[0, 0.5, 1].map((share) => font.width(this.textAt(level, width * share, height * share))),
      );
      return widest > 0 ? { width: widest + 2 * PADDING, height: font.height } : undefined;
    });
  }

  /** `highOnRight` says on which side of a line's direction, on screen, the values are higher. */
  draw(label: Label, style: LevelStyle, highOnRight: boolean, parent: ParentNode): void {
    const { x, y, level } = label;
    const { shading, theme } = this.picture;
    const turnedOver = this.settings.upright
      ? Math.cos(label.angle) < 1e-3 * Math.sign(Math.sin(label.angle))
      : highOnRight;
    const degrees = (((label.angle * 180) / Math.PI + (turnedOver ? 360 : 180)) % 360) - 180;
    const behind = this.colorUnder(label, style);
    const own =
      style.color === undefined ? (behind === theme.backdrop ? theme.text : undefined) : over(style.color, behind);
    const attributes = {
      part: 'contour-label',
      'data-level': shading.levels[level].value,
      transform: `translate(${x.toFixed(2)},${y.toFixed(2)}) rotate(${degrees.toFixed(1)})`,
      y: theme.fonts['contour-label'].middle,
      fill: toCss(own !== undefined && contrastRatio(own, behind) >= LEGIBLE_CONTRAST ? own : inkOn(behind)),
      // A thin rim in the expected colour keeps the text legible where the cells differ from it.
      stroke: toCss(behind),
    };
    createText(this.textAt(level, x, y), attributes, parent);
  }

  private cellUnder(x: number, y: number): [col: number, row: number] {
    const { picture } = this;
    return [
      picture.grid.x.nearestIndex(picture.x.coordinateAt(x / picture.width)),
      picture.grid.y.nearestIndex(picture.y.coordinateAt(y / picture.height)),
    ];
  }

  private colorUnder({ x, y, level }: Label, { behind }: LevelStyle): Rgba {
    const { grid, settings, shading, theme, width } = this.picture;
    const { map } = shading;
    if (settings.contours.fill && map instanceof SteppedMap)
      return over(mix(map.colors[level], map.colors[level + 1], 0.5), theme.backdrop);
    const [col, row] = this.cellUnder(x, y);
    const cellWidth =
      Math.abs(this.picture.x.fractionOf(grid.x.edge(col + 1)) - this.picture.x.fractionOf(grid.x.edge(col))) * width;
    const ownColor = !settings.noCells && (grid.colors || (!settings.interpolate && cellWidth >= VISIBLE_CELL));
    return ownColor ? over(colorOfCell(grid, col, row, map), theme.backdrop) : behind;
  }
}
