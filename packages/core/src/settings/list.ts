/** Splits at separators that stand outside parentheses and braces. */
function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '(' || character === '{') depth++;
    else if (character === ')' || character === '}') depth--;
    if (depth <= 0 && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

function parseJsonArray(text: string): unknown[] | undefined {
  if (!text.startsWith('[')) return undefined;
  try {
    return JSON.parse(text) as unknown[];
  } catch {
    return undefined;
  }
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The entries of a list attribute: an array, a JSON array, or text split at commas, or else at spaces. */
export function parseList(raw: unknown, { spaces = true } = {}): unknown[] {
  if (raw === null || raw === undefined) return [];
  if (isList(raw)) return Array.from(raw);
  if (typeof raw !== 'string') return [raw];
  const text = raw.trim();
  const json = parseJsonArray(text);
  if (json) return json;
  const parts = splitOutsideBrackets(text, /,/);
  if (parts.length === 1 && spaces) return splitOutsideBrackets(text, /\s/).filter(Boolean);
  return parts.at(-1) === '' ? parts.slice(0, -1) : parts;
}
