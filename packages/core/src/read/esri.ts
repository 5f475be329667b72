// Esri's ASCII raster format: a header of keywords, then the rows from north to south, wrapped anyhow.
import { HeatMapError, quote, type Warn } from '../error.ts';
import { Grid } from '../grid/grid.ts';
import { checkSize } from '../grid/values.ts';
import type { Task } from '../task.ts';
import { lineAt, type Blocks } from './decode.ts';
import { isMissingMarker, plainNumber } from './text/numbers.ts';
import { Tally } from './text/tally.ts';

const DEFAULT_NO_DATA = -9999;
const KEYWORD = /\s*(ncols|nrows|[xy]ll(?:corner|center)|cellsize|d[xy]|nodata_value)\s+(\S+)/giy;

function parseNumber(token: string): number {
  return /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(token) ? Number(token.replace(',', '.')) : NaN;
}

export function* readEsriGrid(blocks: Blocks, warn: Warn): Task<Grid> {
  const entries = [...blocks[0].matchAll(KEYWORD)];
  const header = new Map(entries.map(([, keyword, token]) => [keyword.toLowerCase(), parseNumber(token)]));
  const need = (...keywords: string[]): number => {
    const value = keywords.map((keyword) => header.get(keyword)).find(Number.isFinite);
    if (value === undefined)
      throw new HeatMapError('parse', `The header of the Esri ASCII grid has no number for ${keywords.join(' or ')}.`);
    return value;
  };
  const [width, height] = [need('ncols'), need('nrows')];
  checkSize(width, height);
  const [x, y] = ['x', 'y'].map((name) => {
    const step = need('cellsize', `d${name}`);
    return {
      step,
      origin: need(`${name}llcorner`, `${name}llcenter`) - (header.has(`${name}llcorner`) ? 0 : step / 2),
    };
  });
  const wrongCount = (found: string): HeatMapError =>
    new HeatMapError(
      'parse',
      `The Esri ASCII grid should have ${width} × ${height} = ${width * height} values, but has ${found}.`,
    );
  if (blocks.reduce((sum, { length }) => sum + length, 0) < 2 * width * height) throw wrongCount('far fewer');

  const noData = header.get('nodata_value') ?? DEFAULT_NO_DATA;
  const values = new Float64Array(width * height);
  const strays = new Tally();
  let count = 0;
  const readToken = (text: string, start: number, end: number, block: number): void => {
    let value = plainNumber(text, start, end, 46);
    if (Number.isNaN(value)) value = parseNumber(text.slice(start, end));
    if (Number.isNaN(value) && !isMissingMarker(text.slice(start, end))) {
      const line = (): number =>
        blocks.slice(0, block).reduce((sum, earlier) => sum + lineAt(earlier, Infinity) - 1, lineAt(text, start));
      strays.add(() => `${quote(text.slice(start, end))} on line ${line()}`);
    }
    if (count < values.length)
      values[(height - 1 - Math.floor(count / width)) * width + (count % width)] = value === noData ? NaN : value;
    count++;
  };
  let rest = '';
  for (const [block, own] of blocks.entries()) {
    const text = rest + own;
    let start = block === 0 ? entries.reduce((sum, [whole]) => sum + whole.length, 0) : 0;
    for (let at = start; at < text.length; at++) {
      if (text.charCodeAt(at) > 32) continue;
      if (at > start) readToken(text, start, at, block);
      start = at + 1;
    }
    rest = text.slice(start);
    if (rest && block === blocks.length - 1) readToken(text, start, text.length, block);
    yield count / values.length;
  }
  if (count !== values.length) throw wrongCount(String(count));
  strays.report(warn, 'value is not a number and counts as missing', 'values are not numbers and count as missing');
  return new Grid(width, height, { values, x, y });
}
