import { isUnset } from '@heat-map/core';
import { fileNameIn, shortAddress } from '@heat-map/data';
import { fillAddress, type ParamHost } from './placeholders.ts';

/** Where a chart's data comes from. `pending` is inline data that the page is still receiving. */
export type Origin =
  | { kind: 'data'; content: unknown }
  | { kind: 'src' | 'inline'; content: string }
  | { kind: 'none' | 'pending'; content?: undefined };

const DATA_SCRIPT = /^(text\/(csv|tab-separated-values|plain)|application\/(json|jsonl|x-ndjson))\b/i;

export function originOf(host: HTMLElement & ParamHost & { data?: unknown; src?: unknown }): Origin {
  if (host.data !== undefined && host.data !== null) return { kind: 'data', content: host.data };
  if (!isUnset(host.src)) return { kind: 'src', content: fillAddress(String(host.src).trim(), host) };
  if (document.readyState === 'loading' && !host.nextSibling) return { kind: 'pending' };
  const script = Array.from(host.children).find(
    (child) => child.localName === 'script' && DATA_SCRIPT.test(child.getAttribute('type') ?? ''),
  );
  return script ? { kind: 'inline', content: dedent(script.textContent) } : { kind: 'none' };
}

/** The name of a `File`, or an address as messages show it. */
export function fileNameOf({ kind, content }: Origin): string | undefined {
  return kind === 'src' ? shortAddress(content) : fileNameIn(content);
}

/** Takes away the indentation that the markup gave to every line. */
function dedent(text: string): string {
  const lines = text
    .replace(/^[ \t]*\r?\n/, '')
    .trimEnd()
    .split('\n');
  const indents = lines.filter((line) => line.trim() !== '').map((line) => /^[ \t]*/.exec(line)?.[0] ?? '');
  const indent = indents.reduce((shortest, own) => (own.length < shortest.length ? own : shortest), indents[0] ?? '');
  return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n');
}
