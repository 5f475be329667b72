// Strict pages forbid loading an SVG as an image, and one so loaded could not use the page's fonts. So the few kinds
// of element that charts draw are painted here, from the attributes of a standalone copy.
type Context = CanvasRenderingContext2D;

/** The loaded pictures of `<image>` elements. */
export type Images = Map<Element, CanvasImageSource>;

const numberOf = (element: Element, name: string, fallback = 0): number => {
  const value = parseFloat(element.getAttribute(name) ?? '');
  return Number.isNaN(value) ? fallback : value;
};
const numbersOf = (element: Element, ...names: string[]): number[] => names.map((name) => numberOf(element, name));

function referenced(element: Element, value: string | null): Element | null {
  const id = /^url\(#(.*)\)/.exec(value ?? '')?.[1];
  return id ? (element.closest('svg')?.querySelector(`[id="${id}"]`) ?? null) : null;
}

function paintOf(context: Context, element: Element, name: 'fill' | 'stroke'): string | CanvasGradient | undefined {
  const value = element.getAttribute(name) ?? 'none';
  const definition = referenced(element, value);
  if (!definition) return value === 'none' ? undefined : value;
  const [x1, y1, x2, y2] = numbersOf(definition, 'x1', 'y1', 'x2', 'y2');
  const gradient = context.createLinearGradient(x1, y1, x2, y2);
  for (const stop of definition.children)
    gradient.addColorStop(numberOf(stop, 'offset'), stop.getAttribute('stop-color') ?? '');
  return gradient;
}

/** Moves a point to where an edge, or a line of the given width, covers whole pixels. */
function snapped(context: Context, x: number, y: number, lineWidth: number): [number, number] {
  const matrix = context.getTransform();
  const half = (Math.round(lineWidth * Math.hypot(matrix.a, matrix.b)) % 2) / 2;
  const device = matrix.transformPoint({ x, y });
  const point = matrix
    .inverse()
    .transformPoint({ x: Math.round(device.x - half) + half, y: Math.round(device.y - half) + half });
  return [point.x, point.y];
}

function outlineOf(context: Context, element: Element): Path2D {
  const path = new Path2D(element.getAttribute('d') ?? undefined);
  const lineWidth = element.getAttribute('stroke') === 'none' ? 0 : numberOf(element, 'stroke-width');
  const place = (x: number, y: number): [number, number] =>
    element.hasAttribute('shape-rendering') ? snapped(context, x, y, lineWidth) : [x, y];
  if (element.localName === 'line') {
    path.moveTo(...place(numberOf(element, 'x1'), numberOf(element, 'y1')));
    path.lineTo(...place(numberOf(element, 'x2'), numberOf(element, 'y2')));
  } else if (element.localName === 'rect') {
    const [x, y, width, height] = numbersOf(element, 'x', 'y', 'width', 'height');
    const [left, top] = place(x, y);
    const [right, bottom] = place(x + width, y + height);
    if (width > 0 && height > 0) path.rect(left, top, right - left, bottom - top);
  }
  return path;
}

function fillAndStroke(context: Context, element: Element, draw: Record<'fill' | 'stroke', () => void>): void {
  const get = (name: string): string | undefined => element.getAttribute(name) ?? undefined;
  const opacity = context.globalAlpha;
  context.lineWidth = numberOf(element, 'stroke-width', 1);
  context.lineCap = (get('stroke-linecap') ?? 'butt') as CanvasLineCap;
  context.lineJoin = (get('stroke-linejoin') ?? 'miter') as CanvasLineJoin;
  context.setLineDash(
    get('stroke-dasharray')
      ?.split(',')
      .map((length) => parseFloat(length)) ?? [],
  );
  for (const name of get('paint-order')?.startsWith('stroke')
    ? (['stroke', 'fill'] as const)
    : (['fill', 'stroke'] as const)) {
    const paint = paintOf(context, element, name);
    if (!paint || (name === 'stroke' && numberOf(element, 'stroke-width', 1) === 0)) continue;
    context[`${name}Style`] = paint;
    context.globalAlpha = opacity * numberOf(element, `${name}-opacity`, 1);
    draw[name]();
  }
  context.globalAlpha = opacity;
}

function paintText(context: Context, element: Element): void {
  context.font = ['font-style', 'font-weight', 'font-size', 'font-family']
    .map((name) => element.getAttribute(name) ?? '')
    .join(' ');
  context.letterSpacing = element.getAttribute('letter-spacing') ?? '0px';
  context.textAlign =
    ({ middle: 'center', end: 'right' } as const)[element.getAttribute('text-anchor') as string] ?? 'left';
  const x = numberOf(element, 'x');
  let y = numberOf(element, 'y');
  for (const node of element.childNodes) {
    if (node.nodeType === Node.ELEMENT_NODE) y += numberOf(node as Element, 'dy');
    const text = node.textContent ?? '';
    fillAndStroke(context, element, {
      fill: () => context.fillText(text, x, y),
      stroke: () => context.strokeText(text, x, y),
    });
  }
}

/** Translucent bands meet edge to edge. Adding up their smoothed edges on a layer of their own leaves no seam. */
function paintBands(context: Context, bands: Element[], images: Images): void {
  const layer = Object.assign(document.createElement('canvas'), {
    width: context.canvas.width,
    height: context.canvas.height,
  }).getContext('2d') as Context;
  layer.setTransform(context.getTransform());
  layer.globalCompositeOperation = 'lighter';
  for (const band of bands) paintSvg(layer, band, images);
  context.save();
  context.resetTransform();
  context.drawImage(layer.canvas, 0, 0);
  context.restore();
}

function enterViewport(context: Context, element: Element): void {
  const [x, y, width, height] = numbersOf(element, 'x', 'y', 'width', 'height');
  context.translate(x, y);
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
}

function isGraphic(element: Element): element is SVGGraphicsElement {
  return 'getBBox' in element;
}

export function paintSvg(context: Context, element: Element, images: Images): void {
  const { localName } = element;
  if (!isGraphic(element)) return;
  context.save();
  for (const { matrix } of element.transform.baseVal)
    context.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  if (localName === 'svg' && element.parentElement) enterViewport(context, element);
  context.globalAlpha *= numberOf(element, 'opacity', 1);
  if (element.hasAttribute('filter')) context.filter = element.getAttribute('filter') ?? 'none';

  if (localName === 'g' || localName === 'svg') {
    const bands = [...element.querySelectorAll(':scope > .contour-band[shape-rendering]')];
    if (bands.length > 0) paintBands(context, bands, images);
    for (const child of element.children) if (!bands.includes(child)) paintSvg(context, child, images);
  } else if (localName === 'text') {
    paintText(context, element);
  } else if (localName === 'image') {
    const [x, y, width, height] = numbersOf(element, 'x', 'y', 'width', 'height');
    const image = images.get(element);
    if (image) context.drawImage(image, x, y, width, height);
  } else {
    const outline = outlineOf(context, element);
    const rule = (element.getAttribute('fill-rule') ?? 'nonzero') as CanvasFillRule;
    fillAndStroke(context, element, { fill: () => context.fill(outline, rule), stroke: () => context.stroke(outline) });
  }
  context.restore();
}
