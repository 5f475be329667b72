import { channelsOf, parseColor, rgba, toCss } from '@heat-map/core';
import { createSvg } from '../svg.ts';

const PAINT = [
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'fill-rule',
  'shape-rendering',
  'paint-order',
  'filter',
];
const TEXT = ['font-family', 'font-size', 'font-style', 'font-weight', 'letter-spacing', 'text-anchor'];
const DEFAULTS = new Set(['none', 'normal', 'auto', 'nonzero', 'butt', 'miter']);
const SHAPES = new Set(['path', 'line', 'rect', 'ellipse', 'text']);

/** The pixels of the images that stand for canvases. A strict page could not load them from an address. */
export const copiedCanvases = new WeakMap<Element, HTMLCanvasElement>();

/** Writes a colour in the plain form that every SVG viewer knows. */
function writePaint(name: 'fill' | 'stroke', style: CSSStyleDeclaration, target: Element): void {
  const color = /^(none|url)/.test(style[name]) ? undefined : parseColor(style[name]);
  if (color === undefined) return target.setAttribute(name, style[name].replace(/url\(.*#([^"]*)"?\)/, 'url(#$1)'));
  const [red, green, blue, alpha] = channelsOf(color);
  const opacity = (alpha / 255) * Number(style.getPropertyValue(`${name}-opacity`));
  target.setAttribute(name, toCss(rgba(red, green, blue, 255)));
  target.setAttribute(`${name}-opacity`, String(+opacity.toFixed(3)));
}

/** XML has no way to write most control characters. */
export function asXmlText(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]|\p{Cs}/gu, '');
}

/** A copy that carries its styles as attributes, so that it looks the same away from the page. Undefined for what is hidden. */
export function standaloneCopy(source: Element): SVGElement | undefined {
  const style = getComputedStyle(source);
  const { localName } = source;
  if (
    source.hasAttribute('data-screen-only') ||
    (style.display === 'none' && (localName === 'g' || SHAPES.has(localName)))
  )
    return undefined;
  const canvas = localName === 'foreignObject' ? source.querySelector('canvas') : null;
  if (canvas) {
    const image = createSvg('image', {
      width: source.getAttribute('width') ?? 0,
      height: source.getAttribute('height') ?? 0,
      preserveAspectRatio: 'none',
    });
    copiedCanvases.set(image, canvas);
    return image;
  }
  const copy = createSvg(localName as keyof SVGElementTagNameMap);
  for (const { name, value } of source.attributes)
    if (!['class', 'style', 'part', 'tabindex'].includes(name)) copy.setAttribute(name, value);
  if (source.hasAttribute('part')) copy.setAttribute('class', source.getAttribute('part') ?? '');
  if (style.opacity !== '1') copy.setAttribute('opacity', style.opacity);
  else copy.removeAttribute('opacity');
  if (SHAPES.has(localName)) {
    writePaint('fill', style, copy);
    writePaint('stroke', style, copy);
    for (const name of localName === 'text' ? [...PAINT, ...TEXT] : PAINT) {
      const value = style.getPropertyValue(name).replace('crispedges', 'crispEdges');
      if (DEFAULTS.has(value)) copy.removeAttribute(name);
      else copy.setAttribute(name, value);
    }
  }
  for (const child of source.childNodes) {
    const childCopy =
      child.nodeType === Node.ELEMENT_NODE ? standaloneCopy(child as Element) : asXmlText(child.textContent ?? '');
    if (childCopy) copy.append(childCopy);
  }
  return copy;
}
