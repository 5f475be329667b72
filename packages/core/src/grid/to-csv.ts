import { toIsoTime } from '../time/iso-time.ts';
import type { Axis } from './axis.ts';
import { edgesAround, withOpenEnds } from './create-axis.ts';
import type { Grid } from './grid.ts';

export const EXPORT_CORNER = 'y\\x';
/** A name like this is noted in the version line. Without that line, it is read as a total even beside our corner. */
export const NOTED_TOTAL = /^(total|totals|grand total|sum)$/i;

/** The apostrophe stops a spreadsheet from running the text as a formula. */
function quoted(text: string): string {
  return `"${text.replace(/^ *(?='*[-+=@\t\r])/, "'").replaceAll('"', '""')}"`;
}

function headingsOf(axis: Axis): string[] {
  const { labels, centers, type, geometry } = axis;
  if (labels) return labels.map(quoted);
  const places = geometry.given === 'centers' ? withOpenEnds(centers, axis) : centers;
  return Array.from(places, (center) => (type === 'time' ? toIsoTime(center) : String(center)));
}

/** What the headings alone would not bring back. */
function noteOn(name: string, axis: Axis): string {
  const { labels, centers, edges, scale } = axis;
  if (labels)
    return labels.some((label) => /\d/.test(label)) || labels.some((label) => NOTED_TOTAL.test(label))
      ? `; ${name} category`
      : '';
  const implied = edgesAround(centers, axis);
  const tolerance = Math.abs(edges[1] - edges[0]) * 1e-9;
  const faithful =
    scale === 'linear' &&
    (!axis.open || axis.geometry.given === 'centers') &&
    implied.every((edge, index) => Math.abs(edge - edges[index]) <= tolerance) &&
    (axis.type !== 'time' || centers.every(Number.isInteger));
  return faithful
    ? ''
    : `; ${name} ${scale} ${(axis.geometry.given === 'centers' ? edges : withOpenEnds(edges, axis)).join(' ')}`;
}

/** A bare matrix if the grid has no coordinates, else a pivot table. `readGrid` gives the same grid back. */
export function toCsv(grid: Grid): string {
  const { x, y, width, height, categories } = grid;
  const bare =
    !categories && [x, y].every((axis) => !axis.labels && axis.geometry.given === 'nothing' && axis.edge(0) === 0);
  const notes = bare
    ? ''
    : noteOn('x', x) +
      noteOn('y', y) +
      (categories ? ['; values', ...categories.map(encodeURIComponent)].join(' ') : '');
  // A file that needs nothing new stays readable by the first release.
  const version = categories || x.open || y.open ? 2 : 1;
  const texts = categories?.map(quoted);
  const names = bare ? [] : headingsOf(y);
  const lines = [
    ...(notes || version > 1 ? [`# heat-map ${version}${notes}`] : []),
    ...(bare ? [] : [[EXPORT_CORNER, ...headingsOf(x)].join()]),
  ];
  for (let row = 0; row < height; row++) {
    // With nothing else to hold its place, an empty row or column would be skipped.
    const missing = (col: number): string =>
      bare || y.labels?.[row].trim() === '' || x.labels?.[col].trim() === '' ? 'NaN' : '';
    const cells = Array.from({ length: width }, (_, col) =>
      Number.isNaN(grid.get(col, row)) ? missing(col) : (texts?.[grid.get(col, row)] ?? grid.get(col, row)),
    );
    lines.push((bare ? cells : [names[row], ...cells]).join());
  }
  return `${lines.join('\r\n')}\r\n`;
}
