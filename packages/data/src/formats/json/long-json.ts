// JSON that is too long to parse at once, comes as lines, or is not valid.
import { HeatMapError, messageOf, Pacer, type Task, type Warn } from '@heat-map/core';
import { lineAt, type Blocks } from '../decode.ts';

const PIECE = 1 << 18;
const LONGEST_STRING = 2 ** 29 - 24;
const [QUOTE, BACKSLASH, COMMA, COLON] = Array.from('"\\,:', (character) => character.charCodeAt(0));

/** Also takes the NaN and Infinity that Python writes. */
function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    if (!/NaN|Infinity/.test(text)) throw thrown;
    return JSON.parse(
      text.replace(/"(?:[^"\\]|\\.)*"|-?\b(NaN|Infinity)\b/g, (token, special?: string) =>
        special ? 'null'.padEnd(token.length) : token,
      ),
    );
  }
}

/** Walks through one level of an array or object. */
class MemberScanner {
  at: number;
  /** The last colon of this level. */
  colon = 0;
  private readonly text: string;
  private depth = 0;

  constructor(text: string, at: number) {
    this.text = text;
    this.at = at;
  }

  /** Moves to the first comma of this level from `from` on, or to `limit`; says whether it found one. */
  seekComma(from: number, limit: number): boolean {
    const { text } = this;
    let { at, depth } = this;
    for (; at < limit; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE)
        while (++at < text.length && text.charCodeAt(at) !== QUOTE) at += +(text.charCodeAt(at) === BACKSLASH);
      else if ((code | 32) === 123) depth++;
      else if ((code | 32) === 125) depth--;
      else if (depth === 0 && code === COLON) this.colon = at;
      else if (depth === 0 && code === COMMA && at >= from) break;
    }
    Object.assign(this, { at, depth });
    return at < limit;
  }
}

/** Parses a large array a piece at a time, and an object a member at a time, so that the page can breathe. */
function* parseInPieces(text: string, depth = 0): Task<unknown> {
  const brackets = text[0] + text[text.length - 1];
  if (text.length < PIECE || depth > 2 || (brackets !== '[]' && brackets !== '{}')) return parseLeniently(text);
  const scanner = new MemberScanner(text, 1);
  const entries: unknown[] = [];
  const end = text.length - 1;
  for (let from = 1; from <= end; from = ++scanner.at) {
    while (
      !scanner.seekComma(brackets === '[]' ? from + PIECE : from, Math.min(scanner.at + 2 * PIECE, end)) &&
      scanner.at < end
    )
      yield;
    const piece = text.slice(from, Math.min(scanner.at, end));
    if (piece.trim() === '') return parseLeniently(text);
    if (brackets === '[]') for (const entry of parseLeniently(`[${piece}]`) as unknown[]) entries.push(entry);
    else
      entries.push([
        JSON.parse(text.slice(from, scanner.colon)),
        yield* parseInPieces(text.slice(scanner.colon + 1, scanner.at).trim(), depth + 1),
      ]);
    yield depth === 0 ? scanner.at / end : undefined;
  }
  return brackets === '[]' ? entries : Object.fromEntries(entries as [string, unknown][]);
}

function syntaxError(text: string): HeatMapError {
  let reason = 'it is malformed';
  try {
    parseLeniently(text);
  } catch (thrown) {
    reason = messageOf(thrown);
  }
  const position = /position (\d+)/.exec(reason)?.[1] ?? (/end of/i.test(reason) ? text.trimEnd().length : undefined);
  const place = position === undefined ? '' : ` on line ${lineAt(text, +position)}`;
  return new HeatMapError(
    'parse',
    `The JSON is not valid${place}: ${reason.replace(/(( in JSON)? at position|, (\.\.\.)?").*/s, '')}.`,
  );
}

function isJsonLines(head: string): boolean {
  const [, first] = /^\s*([^\r\n]+)[\r\n]\s*[[{]/.exec(head) ?? [];
  try {
    return first !== undefined && typeof parseLeniently(first) === 'object';
  } catch {
    return false;
  }
}

function* parseLines(blocks: Blocks, warn: Warn): Task<unknown[]> {
  const values: unknown[] = [];
  const broken: number[] = [];
  const pacer = new Pacer(2000);
  let number = 0;
  let rest = '';
  for (const [index, block] of blocks.entries()) {
    const lines = (rest + block).split(/\r\n|\n|\r(?!$)/);
    rest = index < blocks.length - 1 ? (lines.pop() ?? '') : '';
    for (const line of lines) {
      number++;
      try {
        if (line.trim() !== '') values.push(parseLeniently(line));
      } catch {
        broken.push(number);
      }
      if (pacer.due()) yield index / blocks.length;
    }
  }
  if (broken.length > 0 && Array.isArray(values[0]))
    throw new HeatMapError('parse', `The JSON on line ${broken[0]} is not valid.`);
  if (broken.length > 0)
    warn(`Lines that are not valid JSON were skipped: ${broken.length}, the first on line ${broken[0]}.`);
  return values;
}

export function* parseAnyJson(blocks: Blocks, warn: Warn): Task<unknown> {
  if (isJsonLines(blocks[0])) return yield* parseLines(blocks, warn);
  if (blocks.reduce((sum, { length }) => sum + length, 0) > LONGEST_STRING) {
    throw new HeatMapError('limit', 'One JSON document cannot be over 512 MB. Use JSON Lines, CSV or .npy.');
  }
  const text = blocks.join('');
  try {
    return yield* parseInPieces(text.trim());
  } catch {
    throw syntaxError(text);
  }
}
