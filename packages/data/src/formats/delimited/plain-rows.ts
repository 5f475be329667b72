// Shortcuts for the common case: text with no quotes, and numbers with nothing round them. Each gives up on a row
// that is anything more, and leaves it to FieldCursor.

const LINE_FEED = 10;
const RETURN = 13;
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, exponent) => 10 ** exponent);

/**
 * Adds the starts of rows that have exactly `fieldCount` fields to `starts`, beginning at `starts[count]`, which is
 * set. Gives the new count; `starts[count]` is then the first row that it could not take.
 */
export function takePlainRows(
  text: string,
  delimiter: number,
  fieldCount: number,
  starts: Int32Array,
  count: number,
): number {
  let fields = 1;
  let taken = count;
  for (let at = starts[count]; at < text.length && taken < starts.length - 1; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter) {
      fields++;
    } else if (code <= RETURN) {
      if (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
      else if (code !== LINE_FEED) break;
      // Comments and empty rows start with something lower than a digit or a minus sign, or with the delimiter.
      const first = text.charCodeAt(starts[taken]);
      if (fields !== fieldCount || first < 45 || first === 47 || first === delimiter || first === 160) break;
      starts[++taken] = at + 1;
      fields = 1;
    }
  }
  return taken;
}

/**
 * Reads `width` fields from `field` on, of the rows at `starts[from … to)`, into `target` from `into` on. Gives the
 * index of the first row in which one of them is not a short plain number.
 */
export function takePlainNumbers(
  text: string,
  starts: Int32Array,
  from: number,
  to: number,
  delimiter: number,
  field: number,
  width: number,
  decimal: number,
  target: Float64Array,
  into: number,
): number {
  const { length } = text;
  let cell = into;
  for (let row = from; row < to; row++) {
    let at = plainFieldStart(text, starts[row], delimiter, field);
    if (at < 0) return row;
    for (let left = width; left > 0; left--, at++) {
      const negative = at < length && text.charCodeAt(at) === 45;
      if (negative) at++;
      let whole = 0;
      let digits = 0;
      let mark = -1;
      let code = LINE_FEED;
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        if (code >= 48 && code <= 57) {
          whole = whole * 10 + (code - 48);
          digits++;
        } else if (code === decimal && code !== delimiter && mark < 0) mark = digits;
        else break;
      }
      const isEnded = code === delimiter || (left === 1 && (code === LINE_FEED || code === RETURN));
      if (digits === 0 || digits > 15 || !isEnded) return row;
      const size = mark < 0 ? whole : whole / POWERS_OF_TEN[digits - mark];
      target[cell++] = negative ? -size : size;
    }
  }
  return to;
}

/** Where a field of the row at `start` begins; -1 if the row is shorter. */
function plainFieldStart(text: string, start: number, delimiter: number, field: number): number {
  let at = start;
  for (let skipped = 0; skipped < field; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code === delimiter) skipped++;
    else if (code === LINE_FEED || code === RETURN) return -1;
  }
  return at;
}
