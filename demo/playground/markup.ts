import type { Tag } from './settings.ts';
import type { Source } from './source.ts';

const LONGEST_INLINE = 20_000;
const LONGEST_LINE = 60;

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

export function elementMarkup({ name, attributes }: Tag, content = ''): string {
  const written = [...attributes].map(([key, value]) => (value === '' ? key : `${key}="${escapeHtml(value)}"`));
  const parts = [`<${name}`, ...written];
  const opening = written.join(' ').length > LONGEST_LINE ? `${parts.join('\n  ')}\n>` : `${parts.join(' ')}>`;
  return `${opening}${content}</${name}>`;
}

/** A chart trims the text of a child script and takes away its indentation, and with them any empty cells there. */
function survivesInScript(text: string): boolean {
  return !/<\/script|<!--|\0|[^\S\r\n][\r\n]*$/i.test(text) && /^\S/m.test(text);
}

/** The markup to copy. Pasted text goes inside it, unless it is long. */
export function markupOf(tag: Tag, { file, pasted }: Source): string {
  const withSrc = (src: string): string =>
    elementMarkup({ ...tag, attributes: new Map([['src', src], ...tag.attributes]) });
  if (pasted === undefined) return withSrc(encodeURIComponent(file.name));
  if (pasted.length > LONGEST_INLINE) return `<!-- Save what you pasted as ${file.name}. -->\n${withSrc(file.name)}`;
  const type = file.name.endsWith('.json') ? 'application/json' : 'text/csv';
  return survivesInScript(pasted)
    ? elementMarkup(tag, `\n<script type="${type}">\n${pasted.replace(/\r?\n$/, '')}\n</script>\n`)
    : withSrc(`data:${type};charset=utf-8,${encodeURIComponent(pasted)}`);
}
