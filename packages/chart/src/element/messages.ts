/** The built-in words. A name in braces is filled in. */
export const DEFAULT_MESSAGES = {
  loading: 'Loading…',
  stale: 'Showing the data from {time}.',
  outOfDate: 'This chart was still updating, and is out of date.',
  empty: 'No data',
  missing: 'no value',
  notLoaded: 'not loaded',
  x: 'x',
  y: 'y',
  value: 'value',
  count: 'count',
  chart: 'Heat map',
  size: '{columns} columns by {rows} rows.',
  range: 'Values run from {min} to {max}.',
  categories: 'Its categories are {names}.',
  excerpt: 'That holds for the cells loaded so far.',
  more: '{count} more',
  lowest: 'The lowest is at {x}, {y}.',
  highest: 'The highest is at {x}, {y}.',
  keys: 'Arrow keys move between cells, plus and minus zoom, and 0 shows everything.',
  selected: 'Selected: {cell}',
  surface: '3D surface',
  points: '{count} points.',
  surfaceKeys: 'Arrow keys turn it, plus and minus zoom, and 0 resets.',
  pose: 'Azimuth {azimuth}°, elevation {elevation}°, zoom {zoom}',
  noWebGl: '3D needs WebGL, so this is the view from above.',
  shape: '{name}, editable. Arrows move, Shift with arrows resizes, brackets turn, Enter picks a handle.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  resetZoom: 'Reset zoom',
  zoomHint: 'Ctrl or ⌘ with the wheel, or a pinch, zooms; a drag pans; a double click resets.',
};

/** The words of panels, layers, surfaces, drawing and large arrays, whose defaults come with their code. */
export type ChildMessages = Record<
  | 'panel'
  | 'panelKeys'
  | 'dendrogram'
  | 'dendrogramKeys'
  | 'branch'
  | 'height'
  | 'layer'
  | 'layerKeys'
  | 'panKeys'
  | 'panned'
  | 'readKeys'
  | 'reading'
  | 'turning'
  | 'drawing'
  | 'drawn'
  | 'removed'
  | 'undone'
  | 'handle'
  | 'confined',
  string
>;

/** The words that a chart shows or announces, by key. A name in braces is filled in. */
export type Messages = typeof DEFAULT_MESSAGES & Partial<ChildMessages>;

export function fillMessage(message: string, fields: Record<string, string>): string {
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(fields, name) ? fields[name] : placeholder,
  );
}
