// Figures to start from, for records that could be drawn in many ways.
import type { Task } from '@heat-map/core';
import type { Description } from '@heat-map/data';
import { spreadRows, textColumns, type Table } from '@heat-map/data/inspect';
import { MOST_COLUMNS, type Suggestion } from './preview.ts';

const ROWS_SAMPLED = 300;
/** A field with more different entries than this would crowd an axis. */
const MOST_GROUPS = 40;
const IDENTIFIER = /^(|id|index|unnamed: 0|.*[_ ]id)$/i;

type Settings = Suggestion['settings'];

export function* suggestionsFor(table: Table, { fields = [] }: Description): Task<Suggestion[]> {
  const rows = spreadRows(table, ROWS_SAMPLED);
  const names: string[] = [];
  const codes: string[] = [];
  const times: string[] = [];
  const numbers: string[] = [];
  for (const [field, { name, type }] of fields.slice(0, MOST_COLUMNS).entries()) {
    yield;
    const distinct = new Set(textColumns(table, rows, field, field + 1)[0].filter(Boolean)).size;
    const isRepeatedName = fields.filter((other) => other.name === name).length > 1;
    if (IDENTIFIER.test(name) || isRepeatedName || distinct < 2) continue;
    const repeats = distinct <= Math.min(type === 'number' ? 12 : MOST_GROUPS, rows.length * 0.7);
    if (repeats) (type === 'text' ? names : codes).push(name);
    else if (type === 'time') times.push(name);
    else if (type === 'number') numbers.push(name);
  }

  const suggestions: Suggestion[] = [];
  const suggest = (label: string, settings: Settings): number => suggestions.push({ label, settings });
  const [group, otherGroup] = names.concat(codes);
  const [time] = times;
  const [number, otherNumber] = numbers;
  if (otherGroup) {
    const axes = { x: group, y: otherGroup };
    suggest(`Count by ${group} and ${otherGroup}`, axes);
    if (number) suggest(`Mean ${number} by ${group} and ${otherGroup}`, { ...axes, value: number, aggregate: 'mean' });
  }
  if (time && group) suggest(`Count by ${time} and ${group}`, { x: time, 'x-bins': '40', y: group });
  if (time && number)
    suggest(`Spread of ${number} over ${time}`, { x: time, 'x-bins': '40', y: number, 'y-bins': '20' });
  if (group && number) suggest(`Spread of ${number} by ${group}`, { x: number, 'x-bins': '20', y: group });
  if (otherNumber)
    suggest(`Count by ${number} and ${otherNumber}`, { x: number, 'x-bins': '20', y: otherNumber, 'y-bins': '20' });
  if (fields.filter(({ name, type }) => type === 'number' && name !== '').length > 2)
    suggest('Correlations between the fields of numbers', { correlate: 'pearson' });
  return suggestions;
}
