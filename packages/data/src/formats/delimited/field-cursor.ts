import { keepCompiled } from '@heat-map/core';

/** Delimiters are character codes, or one of these. */
export const SPACES = -1;
export const WIDE_SPACES = -2;
export const NO_DELIMITER = -3;

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;

/** The position of the line break, or the end of the text, after `start`. */
export function lineEnd(text: string, start: number): number {
  const end = /[\r\n]|$/g;
  end.lastIndex = start;
  return end.exec(text)?.index ?? text.length;
}

/**
 * Steps through the fields of delimited text without making a string of each, which is what makes large files quick.
 * Quoting is as in RFC 4180; a quote anywhere else is an ordinary character.
 */
export class FieldCursor {
  text = '';
  at = 0;
  /** The bounds of the last field, without its padding or quotes. */
  start = 0;
  end = 0;
  /** Whether the last field holds doubled quotes. */
  escaped = false;
  /** Whether the text ended inside quotes. */
  unclosed = false;
  private readonly delimiter: number;

  constructor(delimiter: number) {
    this.delimiter = delimiter;
  }

  get field(): string {
    const raw = this.text.slice(this.start, this.end);
    return this.escaped ? raw.replaceAll('""', '"') : raw;
  }

  /** Reads a field, and says whether its row has another. If not, the cursor is then at the start of the next row. */
  next(): boolean {
    const { text, delimiter } = this;
    const { length } = text;
    let at = this.skipPadding(this.at);
    this.escaped = false;
    if (at < length && text.charCodeAt(at) === QUOTE && this.readQuoted(at)) {
      at = this.at;
    } else {
      this.start = at;
      if (delimiter >= 0) {
        for (; at < length; at++) {
          const code = text.charCodeAt(at);
          if (code === delimiter || (code <= RETURN && (code === LINE_FEED || code === RETURN))) break;
        }
      } else {
        while (!this.endsField(at)) at++;
      }
      let end = at;
      while (end > this.start && (text.charCodeAt(end - 1) <= SPACE || text.charCodeAt(end - 1) === 160)) end--;
      this.end = end;
    }
    if (delimiter < 0) at = this.skipPadding(at);
    const code = at < length ? text.charCodeAt(at) : LINE_FEED;
    const rowEnds = code === LINE_FEED || code === RETURN;
    if (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
    this.at = rowEnds || delimiter >= 0 ? at + 1 : at;
    return !rowEnds;
  }

  /** The fields of the row at the cursor. */
  row(): string[] {
    const fields: string[] = [];
    for (let more = true; more;) {
      more = this.next();
      fields.push(this.field);
    }
    return fields;
  }

  private skipPadding(from: number): number {
    const { text, delimiter } = this;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if ((code !== SPACE && code !== TAB && code !== 160) || code === delimiter) break;
    }
    return at;
  }

  private endsField(at: number): boolean {
    const { text, delimiter } = this;
    if (at >= text.length) return true;
    const code = text.charCodeAt(at);
    if (code > SPACE) return code === delimiter;
    if (code === LINE_FEED || code === RETURN || code === delimiter) return true;
    if (delimiter === SPACES) return code === SPACE || code === TAB;
    return delimiter === WIDE_SPACES && (code === TAB || (code === SPACE && text.charCodeAt(at + 1) === SPACE));
  }

  /** False if text follows the closing quote, in which case the quotes did not enclose the field. */
  private readQuoted(open: number): boolean {
    const { text } = this;
    let close = text.indexOf('"', open + 1);
    for (; close >= 0 && text.charCodeAt(close + 1) === QUOTE; close = text.indexOf('"', close + 2))
      this.escaped = true;
    if (close < 0) [close, this.unclosed] = [text.length, true];
    const after = this.delimiter === SPACES || this.delimiter === WIDE_SPACES ? close + 1 : this.skipPadding(close + 1);
    if (!this.endsField(after)) return (this.escaped = false);
    [this.start, this.end, this.at] = [open + 1, close, after];
    while (this.start < this.end && text.charCodeAt(this.start) === SPACE) this.start++;
    while (this.end > this.start && text.charCodeAt(this.end - 1) === SPACE) this.end--;
    return true;
  }
}
keepCompiled(new FieldCursor(NO_DELIMITER));
