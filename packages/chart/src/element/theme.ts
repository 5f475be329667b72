import { alphaOf, BLACK, inkOn, over, parseColor, rgba, WHITE, type ColorParser, type Rgba } from '@heat-map/core';
import { Font } from '../text/font.ts';
import { ancestry } from './surroundings.ts';

export type TextPart = 'tick-label' | 'contour-label' | 'cell-label';

/** What the page's styles mean for the picture. */
export interface Theme {
  /** Equal for themes that draw alike. */
  key: string;
  text: Rgba;
  /** The opaque colour behind the chart. */
  backdrop: Rgba;
  missing: Rgba;
  palette?: string;
  contourColor?: string;
  fonts: Record<TextPart, Font>;
  /** Knows `var()`, `currentColor` and `light-dark()` as well. */
  parseColor: ColorParser;
}

const DARK_CANVAS = rgba(18, 18, 18, 255);
const CONTEXT_FREE = /^\s*(#[\da-f]+|(rgb|hsl)a?\([\d\s.,%/]*\))\s*$/i;

function backdropOf(element: Element, text: Rgba): Rgba {
  let color: Rgba = 0;
  for (const ancestor of ancestry(element)) {
    color = over(color, parseColor(getComputedStyle(ancestor).backgroundColor) ?? 0);
    if (alphaOf(color) === 255) return color;
  }
  return over(color, inkOn(text) === BLACK ? DARK_CANVAS : WHITE);
}

function contextualParser(probe: HTMLElement): ColorParser {
  return (css) => {
    if (CONTEXT_FREE.test(css) || !probe.isConnected) return parseColor(css);
    probe.style.setProperty('outline-color', '');
    probe.style.setProperty('outline-color', css);
    if (!probe.style.getPropertyValue('outline-color')) return undefined;
    return parseColor(getComputedStyle(probe).outlineColor);
  };
}

/** `probe` is an invisible element whose `--theme` changes with the custom properties; see styles.ts. */
export function readTheme(probe: HTMLElement, labels: Record<TextPart, Element>): Theme {
  const known = new Map([...new Set(Object.values(labels))].map((label) => [label, Font.of(getComputedStyle(label))]));
  const fonts = Object.fromEntries(
    Object.entries(labels).map(([part, label]) => [part, known.get(label)]),
  ) as Theme['fonts'];
  const style = getComputedStyle(probe);
  const custom = (name: string): string | undefined =>
    style
      .getPropertyValue(`--heat-map-${name}`)
      .trim()
      .replace(/^(["'])(.*)\1$/, '$2') || undefined;
  const parser = contextualParser(probe);
  const text = parseColor(style.color) ?? BLACK;
  const backdrop = backdropOf(probe, text);
  const missingColor = custom('missing-color');
  return {
    key: [
      text,
      backdrop,
      style.colorScheme,
      style.getPropertyValue('--theme'),
      ...Object.values(fonts).map(({ key }) => key),
    ].join('|'),
    text,
    backdrop,
    missing: (missingColor && parser(missingColor)) || 0,
    palette: custom('palette'),
    contourColor: custom('contour-color'),
    fonts,
    parseColor: parser,
  };
}
