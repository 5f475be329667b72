// Rasters as text: a header, then the values row by row, wrapped anyhow.
import { allocateCells, Grid, HeatMapError, quote, type Task, type Warn } from '@heat-map/core';
import { isMissingMarker, plainNumber } from '../../text/numbers.ts';
import { Tally } from '../../text/tally.ts';
import { lineAt, type Blocks } from '../decode.ts';
import { HEADER_READERS, parseNumber, type AsciiGridFormat } from './headers.ts';

const SPACE = 32;
const POINT = 46;

export function* readAsciiGrid(format: AsciiGridFormat, blocks: Blocks, warn: Warn): Task<Grid> {
  const header = HEADER_READERS[format](blocks[0]);
  const { width, height, x, y, isNoData, multiplier = 1 } = header;
  const wrongCount = (found: string): HeatMapError =>
    new HeatMapError(
      'parse',
      `The ${header.title} should have ${width} × ${height} = ${width * height} values, but has ${found}.`,
    );
  if (blocks.reduce((sum, { length }) => sum + length, 0) < 2 * width * height) throw wrongCount('far fewer');

  const values = allocateCells(Float64Array, width, height);
  const strays = new Tally();
  let count = 0;
  const readToken = (text: string, start: number, end: number, block: number): void => {
    let value = plainNumber(text, start, end, POINT);
    if (Number.isNaN(value)) value = parseNumber(text.slice(start, end));
    if (Number.isNaN(value) && !isMissingMarker(text.slice(start, end))) {
      const line = (): number =>
        blocks.slice(0, block).reduce((sum, earlier) => sum + lineAt(earlier, Infinity) - 1, lineAt(text, start));
      strays.add(() => `${quote(text.slice(start, end))} on line ${line()}`);
    }
    const rowInFile = Math.floor(count / width);
    const row = header.southFirst ? rowInFile : height - 1 - rowInFile;
    if (count < values.length) values[row * width + (count % width)] = isNoData(value) ? NaN : value * multiplier;
    count++;
  };
  let rest = '';
  for (const [block, own] of blocks.entries()) {
    const text = rest + own;
    let start = block === 0 ? header.length : 0;
    for (let at = start; at < text.length; at++) {
      if (text.charCodeAt(at) > SPACE) continue;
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
