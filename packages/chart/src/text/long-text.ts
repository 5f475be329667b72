import { countWhile } from '@heat-map/core';
import { Font } from './font.ts';

/** Lines no wider than `limit`, unless one word is. A space between two lines starts the second. */
export function wrapText(font: Font, text: string, limit: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?= )|(?<=[-_/])/)) {
    const longer = `${lines.at(-1)}${word}`;
    if (lines.length > 0 && font.width(longer) <= limit) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** As `Font.shorten`, but texts that would come out alike are cut in the middle, and keep the words in which they differ. */
export function shortenApart(font: Font, texts: readonly string[], limit: number): string[] {
  const cut = texts.map((text) => font.shorten(text, limit));
  return texts.map((text, index) => {
    const twins = cut[index] === text ? [] : texts.filter((other, at) => cut[at] === cut[index] && other !== text);
    if (twins.length === 0) return cut[index];
    const sharedWith = (twin: string): number =>
      countWhile(text.length, (at) => twin.startsWith(text.slice(0, at + 1)));
    const shared = twins.map(sharedWith);
    const head = font.shorten(text, limit / 3);
    const room = limit - font.width(head);
    // The rest starts with the word of the first difference, or later if the last difference would not show.
    let from = text.slice(0, Math.min(...shared)).search(/[\p{L}\d]*$/u);
    const last = Math.max(...shared);
    while (from < last && font.width(`${text.slice(from, last + 1)}…`) > room) from++;
    return head + font.shorten(text.slice(from), room);
  });
}
