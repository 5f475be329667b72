import type { Axis } from './axis.ts';
import { edgesAround } from './create-axis.ts';
import type { Grid } from './grid.ts';

export const EXPORT_CORNER = 'y\\x';
/** A name like this is noted in the version line. Without that line, it is read as a total even beside our corner. */
export const NOTED_TOTAL = /^(total|totals|grand total|sum)$/i;

function headingsOf({ labels, centers, type }: Axis): string[] {
  // The apostrophe stops a spreadsheet from running the label as a formula.
  if (labels) return labels.map((label) => `"${label.replace(/^ *(?='*[-+=@\t\r])/, "'").replaceAll('"', '""')}"`);
  return Array.from(centers, (center) => (type === 'time' ? new Date(center).toJSON() : String(center)));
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
    implied.every((edge, index) => Math.abs(edge - edges[index]) <= tolerance) &&
    (axis.type !== 'time' || centers.every(Number.isInteger));
  return faithful ? '' : `; ${name} ${scale} ${edges.join(' ')}`;
}

/** A bare matrix if the grid has no coordinates, else a pivot table. `readGrid` gives the same grid back. */
export function toCsv(grid: Grid): string {
  const { x, y, width, height } = grid;
  const bare = [x, y].every((axis) => !axis.labels && axis.geometry.given === 'nothing' && axis.edge(0) === 0);
  const notes = bare ? '' : noteOn('x', x) + noteOn('y', y);
  const names = bare ? [] : headingsOf(y);
  const lines = [
    ...(notes ? [`# heat-map 1${notes}`] : []),
    ...(bare ? [] : [[EXPORT_CORNER, ...headingsOf(x)].join()]),
  ];
  for (let row = 0; row < height; row++) {
    // With nothing else to hold its place, an empty row or column would be skipped.
    const missing = (col: number): string =>
      bare || y.labels?.[row].trim() === '' || x.labels?.[col].trim() === '' ? 'NaN' : '';
    const cells = Array.from({ length: width }, (_, col) =>
      Number.isNaN(grid.get(col, row)) ? missing(col) : grid.get(col, row),
    );
    lines.push((bare ? cells : [names[row], ...cells]).join());
  }
  return `${lines.join('\r\n')}\r\n`;
}
