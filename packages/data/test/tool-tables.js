// Judges how the files in tool-tables.jsonl are read. scripts/tables/write-tables.py makes them.
import { readFileSync } from 'node:fs';

/** Each file, with the grid that it was written from. */
export function loadToolTables(path) {
  let grid;
  return readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .flatMap((entry) => ('grid' in entry ? ((grid = entry), []) : { ...grid, ...entry }));
}

/** A heading as a number where it is one, so that "20", 20 and a date in either spelling compare equal. */
function placeOf(heading) {
  const text = String(heading).replace(/^(\d+),(\d+)$/, '$1.$2');
  if (/^\d{4}-\d\d-\d\d/.test(text)) return Date.parse(text.slice(0, 10));
  return Number.isNaN(Number(text)) ? text : Number(text);
}

/** The cells that have a value, each with its place on the axes that the file holds, or else with its index. */
function cellsOf({ x, y, rows }, has) {
  const cells = rows.flatMap((values, row) =>
    values.flatMap((value, col) =>
      value === null
        ? []
        : `${has.includes('x') ? placeOf(x[col]) : col} ${has.includes('y') ? placeOf(y[row]) : row} ${+value.toPrecision(6)}`,
    ),
  );
  return cells.sort().join('\n');
}

/** Records and pandas' nested objects do not say which way round they go, so either is right. */
export function isRight(result, known) {
  if (result.error) return false;
  const turned = { x: result.y, y: result.x, rows: result.x.map((_, col) => result.rows.map((row) => row[col])) };
  const mayTurn = /long|stacked|points|dataframe|index$/.test(known.way) && known.has === 'xy';
  return [result, ...(mayTurn ? [turned] : [])].some((each) => cellsOf(each, known.has) === cellsOf(known, known.has));
}

/** The attributes that a message spells out, as options of `readGrid`. */
export function adviceIn(message) {
  const attributes = [...message.matchAll(/(?<=^|[\s(])([a-z-]+)="([^"]*)"/g)];
  return Object.fromEntries(
    attributes.map(([, name, value]) => [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), value]),
  );
}

/** `right`, `warned` or `refused` if following the advice gives the grid, else `wrong` or `ill advised`. */
export async function outcomeOf(read, known) {
  const attempt = (options) =>
    read(known.name ? new File([known.text], known.name) : known.text, options).catch((error) => ({
      error,
      warnings: [],
    }));
  const first = await attempt({});
  if (isRight(first, known)) return 'right';
  if (!first.error && first.warnings.length === 0) return 'wrong';
  let options = {};
  for (let result = first, tries = 0; tries < 3; tries++) {
    options = Object.assign(options, ...[result.error?.message ?? '', ...result.warnings].map(adviceIn));
    result = await attempt(options);
    if (isRight(result, known)) return first.error ? 'refused' : 'warned';
  }
  return 'ill advised';
}
