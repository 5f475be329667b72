export type Attributes = Record<string, string | number | undefined>;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

export function createSvg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  parent?: ParentNode,
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(element, attributes);
  parent?.append(element);
  return element;
}

export function createText(text: string, attributes: Attributes, parent: ParentNode): SVGTextElement {
  const element = createSvg('text', attributes, parent);
  element.textContent = text;
  return element;
}

let lastId = 0;

export function uniqueId(prefix: string): string {
  return `${prefix}-${++lastId}`;
}

/** Puts an absolutely positioned element on a box. */
export function placeBox({ style }: HTMLElement, { x, y, width, height }: Box): void {
  for (const [name, length] of Object.entries({ left: x, top: y, width, height }))
    style.setProperty(name, `${length}px`);
}
