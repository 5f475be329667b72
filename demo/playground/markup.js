const LONGEST_INLINE = 20_000;

const quoted = (value) => `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

/** The markup for a chart. Pasted text goes inside the tag, unless it is long or would end the script that holds it. */
export function markupOf({ tag, attributes }, { name, text }) {
  const json = /^\s*[[{]/.test(text ?? '');
  const inline = text !== undefined && text.length <= LONGEST_INLINE && !/<\/script|<!--/i.test(text);
  const src = name ? encodeURIComponent(name) : `data.${json ? 'json' : 'csv'}`;
  const written = [...(inline ? [] : [['src', src]]), ...attributes].map(([key, value]) =>
    value === '' ? key : `${key}=${quoted(value)}`,
  );
  const opening =
    written.join(' ').length > 60 ? [`<${tag}`, ...written].join('\n  ') + '\n>' : `<${[tag, ...written].join(' ')}>`;
  const content = inline
    ? `\n<script type="${json ? 'application/json' : 'text/csv'}">\n${text.replace(/\n$/, '')}\n</script>\n`
    : '';
  const note = text !== undefined && !inline ? `<!-- Save what you pasted as ${src}. -->\n` : '';
  return `${note}${opening}${content}</${tag}>`;
}
