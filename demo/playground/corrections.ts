// What a click in the preview sets.
import { stepOf, runNow } from '@heat-map/core';
import { readSlice, type Choice } from '@heat-map/data/inspect';
import type { Column, Line, Preview, Rows } from './preview/preview.ts';
import { attempt } from './preview/attempt.ts';
import { unset, type Settings } from './settings.ts';

/** These name fields or dimensions, or suit only certain ones, and so go when the reading changes. */
export const FIELD_SETTINGS = [
  ...['x', 'y', 'value', 'value-type', 'value-columns', 'slice', 'filter'],
  ...['aggregate', 'x-bins', 'y-bins', 'gridding', 'empty', 'correlate'],
];
const FRAME_SETTINGS = ['skip-rows', 'header-rows', 'label-columns', 'layout'];
export const TEXT_SETTINGS = ['delimiter', 'decimal', 'encoding', 'date-format'];
const GUESSED = [...FRAME_SETTINGS, ...TEXT_SETTINGS];

export const isCorrected = (settings: Settings): boolean =>
  [...GUESSED, ...FIELD_SETTINGS].some((name) => settings[name]);

export const restoreGuess = (): Settings => unset([...GUESSED, ...FIELD_SETTINGS]);

export const chooseSheet = (sheet: string): Settings => ({ ...unset([...FRAME_SETTINGS, ...FIELD_SETTINGS]), sheet });

export const chooseLayout = (layout: string): Settings => ({ ...unset(['label-columns', ...FIELD_SETTINGS]), layout });

/** Keeps the axes and the slice if the next variable has the same dimensions. */
export function chooseVariable(value: string, { arrays }: Preview): Settings {
  const shapeOf = (name?: string): string | undefined => arrays?.variables.find((each) => each.name === name)?.shape;
  return { ...(shapeOf(value) !== shapeOf(arrays?.chosen) && unset(['x', 'y', 'slice'])), value };
}

/** Other headings give the fields other names. */
const NAMING_SETTINGS = ['x', 'y', 'value', 'value-columns', 'slice', 'filter'];

/** Skips down to a line, or starts the table at one that is skipped. */
export function toggleSkipped({ number, role }: Line, { lines }: Rows, settings: Settings): Settings {
  const skipRows = role === 'skipped' ? number - 1 : number;
  const headingsLeft = lines.filter((line) => line.role === 'heading' && line.number > skipRows).length;
  const keepsHeadings = settings['header-rows'] && headingsLeft > 0 && role !== 'skipped';
  const passesHeadings = lines.some((line) => line.role === 'heading' && line.number <= skipRows);
  return {
    ...(passesHeadings && unset(NAMING_SETTINGS)),
    'skip-rows': String(skipRows),
    'header-rows': keepsHeadings ? String(headingsLeft) : undefined,
  };
}

/** Makes the headings reach to a line, or end before one that is among them. */
export function toggleHeading(line: Line, { lines }: Rows): Settings {
  const renamed = unset(NAMING_SETTINGS);
  if (line.holdsNames) return { ...renamed, 'header-rows': line.role === 'heading' ? '0' : '1' };
  const rows = lines.filter(({ role, holdsNames }) => role !== 'empty' && role !== 'comment' && !holdsNames);
  const at = rows.indexOf(line);
  const start = rows.findIndex(({ role }) => role !== 'skipped');
  const headings = rows.filter(({ role }) => role === 'heading').length;
  const isAbove = line.role === 'skipped';
  const first = rows[isAbove ? at : start];
  const count = isAbove ? Math.max(start - at, 1) + headings : at - start + (line.role === 'heading' ? 0 : 1);
  // Left to the guess, more headings could be taken from the lines above.
  const pinsStart = isAbove || first !== lines[0];
  return { ...renamed, ...(pinsStart && { 'skip-rows': String(first.number - 1) }), 'header-rows': String(count) };
}

/** Makes the labels reach to a column, or end before one that is among them. */
export function toggleLabel({ field, role }: Column): Settings {
  const count = role === 'label' ? field : field + 1;
  // With no labels, a table could be taken for records.
  return { ...unset(['y', 'value-columns']), 'label-columns': String(count), ...(count === 0 && { layout: 'matrix' }) };
}

const quoted = (text: string): string => (text.includes('"') ? `'${text}'` : `"${text}"`);

function choiceText(choice: Choice): string {
  if ('index' in choice) return `#${choice.index}`;
  if ('reduction' in choice) return choice.reduction;
  return 'coordinate' in choice ? quoted(String(choice.coordinate)) : `$${choice.emptyParam}`;
}

/** The slice with one dimension changed, or with no `choice` freed. The others keep their order, which reductions go by. */
export function withSlice(settings: Settings, dimension: string, choice?: string): Settings {
  const known = runNow(attempt(stepOf(() => readSlice({ slice: String(settings.slice ?? '') })))) ?? [];
  const choices = new Map([...known].map(([name, each]) => [name, choiceText(each)]));
  if (choice === undefined) choices.delete(dimension);
  else choices.set(dimension, choice);
  const pairs = [...choices].map(([name, text]) => `${/[=,]/.test(name) ? quoted(name) : name}=${text}`);
  return { slice: pairs.join(', ') };
}

/** A dimension that is put on an axis leaves the slice and the other axis. */
export function chooseAxis(settings: Settings, side: 'x' | 'y', dimension: string): Settings {
  const other = side === 'x' ? 'y' : 'x';
  const swap = dimension !== '' && settings[other] === dimension ? { [other]: settings[side] } : {};
  return { ...withSlice(settings, dimension), ...swap, [side]: dimension };
}
