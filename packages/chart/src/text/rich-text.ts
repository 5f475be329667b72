// Inline HTML as SVG text, for pictures that have no page round them.
import { alphaOf, BLACK, parseColor } from '@heat-map/core';
import { isChartPart } from '../element/chart-part.ts';
import { createSvg, createText, type Attributes } from '../svg.ts';
import { Font } from './font.ts';

interface RunStyle {
  font: Font;
  attributes: Attributes;
  color: string;
  background?: string;
  /** How far the baseline is lowered. */
  drop: number;
  underline: boolean;
  strike: boolean;
}

interface Run {
  text: string;
  style: RunStyle;
}

interface Line {
  runs: Run[];
  width: number;
  ascent: number;
  height: number;
}

const LINE_HEIGHT = 1.25;

/** Text that is clear, to show a gradient behind it, takes the gradient's first colour. */
function inkOf(style: CSSStyleDeclaration, outer?: RunStyle): string {
  const fill = style.webkitTextFillColor || style.color;
  if (alphaOf(parseColor(fill) ?? BLACK) > 0) return fill;
  const colors =
    `${style.backgroundImage} ${style.backgroundColor}`.match(/\b(?!(?:\w+-)*gradient|url)[a-z]+\([^()]*\)/g) ?? [];
  const behind = isClippedToText(style) ? colors.find((color) => alphaOf(parseColor(color) ?? 0) > 0) : undefined;
  return behind ?? (parseFloat(style.webkitTextStrokeWidth) > 0 ? undefined : outer?.color) ?? fill;
}

function isClippedToText(style: CSSStyleDeclaration): boolean {
  return `${style.backgroundClip} ${style.getPropertyValue('-webkit-background-clip')}`.includes('text');
}

function styleOf(element: Element, outer?: RunStyle): RunStyle {
  const style = getComputedStyle(element);
  const outlined = parseFloat(style.webkitTextStrokeWidth) > 0;
  const lift = style.verticalAlign === 'sub' ? 0.2 : style.verticalAlign === 'super' ? -1 / 3 : 0;
  const color = inkOf(style, outer);
  return {
    font: Font.of(style),
    color,
    background:
      alphaOf(parseColor(style.backgroundColor) ?? 0) > 0 && !isClippedToText(style)
        ? style.backgroundColor
        : outer?.background,
    drop: (outer?.drop ?? 0) + lift * (outer?.font.size ?? 0),
    underline: Boolean(outer?.underline) || style.textDecorationLine.includes('underline'),
    strike: Boolean(outer?.strike) || style.textDecorationLine.includes('line-through'),
    attributes: {
      fill: color,
      'font-family': style.fontFamily,
      'font-size': style.fontSize,
      'font-style': style.fontStyle,
      'font-weight': style.fontWeight,
      'letter-spacing': style.letterSpacing,
      stroke: outlined ? style.webkitTextStrokeColor : 'none',
      'stroke-width': outlined ? parseFloat(style.webkitTextStrokeWidth) : undefined,
      'paint-order': style.paintOrder,
    },
  };
}

/** Words and spaces, with a line break as `\n`. */
function wordsIn(element: Element, outer?: RunStyle): Run[] {
  const style = styleOf(element, outer);
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes({ flatten: true }) : [];
  const { textTransform } = getComputedStyle(element);
  return (assigned.length > 0 ? assigned : [...element.childNodes]).flatMap((node): Run[] => {
    if (node.nodeName === 'BR') return [{ text: '\n', style }];
    if (node.nodeName === 'SCRIPT' || node.nodeName === 'STYLE' || isChartPart(node)) return [];
    if (node.nodeType === Node.ELEMENT_NODE) return wordsIn(node as Element, style);
    const text = node.nodeType === Node.TEXT_NODE ? (node as Text).data.replace(/[ \t\r\n]+/g, ' ') : '';
    const cased =
      textTransform === 'uppercase' ? text.toUpperCase() : textTransform === 'lowercase' ? text.toLowerCase() : text;
    return (cased.match(/ |[^ ]+/g) ?? []).map((word) => ({ text: word, style }));
  });
}

const widthOf = (runs: Run[]): number => runs.reduce((sum, { text, style }) => sum + style.font.width(text), 0);

function toLine(words: Run[]): Line {
  const runs: Run[] = [];
  for (const { text, style } of words.slice(0, words.findLastIndex((word) => word.text !== ' ') + 1)) {
    if (runs.at(-1)?.style === style) runs[runs.length - 1].text += text;
    else runs.push({ text, style });
  }
  const reach = (sign: number): number =>
    Math.max(
      0,
      ...runs.map(({ style: { font, drop } }) => (font.size * LINE_HEIGHT) / 2 + sign * (font.middle - drop)),
    );
  return { runs, width: widthOf(runs), ascent: reach(1), height: reach(1) + reach(-1) };
}

/** An element's text with its styles, broken into centred lines. */
export class RichText {
  readonly width: number;
  readonly height: number;
  private readonly lines: Line[];
  private readonly rightToLeft: boolean;

  constructor(element: Element, maxWidth: number) {
    const rows: Run[][] = [[]];
    for (const word of wordsIn(element)) {
      const row = rows[rows.length - 1];
      if (word.text === '\n') rows.push([]);
      else if (word.text !== ' ' && row.at(-1)?.text === ' ' && widthOf([...row, word]) > maxWidth) rows.push([word]);
      else if (word.text !== ' ' || (row.length > 0 && row.at(-1)?.text !== ' ')) row.push(word);
    }
    this.lines = rows.map(toLine);
    // Whole pixels, as the page reports the sizes of its own titles.
    this.width = Math.round(Math.max(...this.lines.map(({ width }) => width)));
    this.height = Math.round(this.lines.reduce((sum, { height }) => sum + height, 0));
    this.rightToLeft = getComputedStyle(element).direction === 'rtl';
  }

  /** Draws it centred on the parent's origin. `overrides` replace the attributes of every piece of text. */
  draw(parent: SVGElement, overrides?: (color: string) => Attributes): void {
    let top = -this.height / 2;
    for (const { runs, width, ascent, height } of this.lines) {
      let x = -width / 2;
      for (const { text, style } of this.rightToLeft ? runs.toReversed() : runs) {
        const { font, color, background } = style;
        const y = top + ascent + style.drop;
        const length = font.width(text);
        const thickness = Math.max(font.size / 14, 1);
        const bar = (from: number, size: number, fill: string): unknown =>
          createSvg('rect', { x, y: from, width: length, height: size, fill, stroke: 'none' }, parent);
        if (background) bar(y - font.ascent, font.height, background);
        createText(text, { ...style.attributes, ...overrides?.(color), x, y }, parent);
        // A line takes the text's own ink and rim, or the rim would hide it.
        const ink = { fill: color, stroke: 'none', ...overrides?.(color) };
        if (style.underline)
          createSvg(
            'rect',
            { x, y: y + thickness * (ink.stroke === 'none' ? 1 : 2.5), width: length, height: thickness, ...ink },
            parent,
          );
        if (style.strike) bar(y - font.size * 0.3, thickness, String(ink.fill));
        x += length;
      }
      top += height;
    }
  }
}
