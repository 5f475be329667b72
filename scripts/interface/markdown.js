/** A template literal type has backticks of its own. */
export const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** The fragment that GitHub gives a heading. */
export const anchorOf = (heading) =>
  `#${heading
    .toLowerCase()
    .replace(/[^\p{L}\d_ -]/gu, '')
    .replaceAll(' ', '-')}`;

export const linkTo = (heading, text = heading) => `[${text}](${anchorOf(heading)})`;

export const inWords = (items) => new Intl.ListFormat('en-GB').format(items);

/** Undefined if there are no rows. */
export function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 ? [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n') : undefined;
}

/** Throws if two headings have one fragment, or a link within the page leads nowhere. */
export function checkAnchors(page) {
  const anchors = [...page.matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
  const repeated = anchors.find((anchor, index) => anchors.indexOf(anchor) < index);
  if (repeated) throw new Error(`Two headings have the anchor ${repeated}.`);
  for (const [, anchor] of page.matchAll(/\]\((#[^)]*)\)/g))
    if (!anchors.includes(anchor)) throw new Error(`No heading has the anchor ${anchor}.`);
}
