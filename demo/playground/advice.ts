// The chart's messages end in advice such as `set header-rows="1"`, which the page offers to follow.
import { COLOR_OPTIONS, FIELD_OPTIONS, FURTHER_GROUPS, READING_OPTIONS } from './options.ts';
import type { Settings } from './settings.ts';

const PAIR = /([a-z-]+)(?:="([^"]*)"|='([^']*)'| to (\d+)\b)/g;
const ADVICE = new RegExp(`\\b(?:[Ss]et|such as) ((?:${PAIR.source}(?: and | )?)+)`, 'g');

/** Only what has an input, so that it can be taken back. */
const OFFERED = new Set([
  ...['x', 'y', 'value', 'layout'],
  ...[READING_OPTIONS, FIELD_OPTIONS, COLOR_OPTIONS, ...Object.values(FURTHER_GROUPS)].flat().map(({ name }) => name),
]);

/** Each piece of advice in a message that is not followed already. */
export function adviceIn(message: string, settings: Settings): Record<string, string>[] {
  const spelledOut = message.replace(/(set ([a-z-]+)="\d+"; if not, set) it to/g, '$1 $2 to');
  return [...spelledOut.matchAll(ADVICE)]
    .map(([, pairs]) =>
      [...pairs.matchAll(PAIR)].map(([, name, double, single, count]) => [name, double ?? single ?? count]),
    )
    .filter((pairs) => pairs.every(([name, value]) => OFFERED.has(name) && !value.includes('…')))
    .filter((pairs) => pairs.some(([name, value]) => settings[name] !== value))
    .map((pairs) => Object.fromEntries(pairs));
}
