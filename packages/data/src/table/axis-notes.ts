// Reads what grid/to-csv.ts adds to a plain pivot table.
import { EXPORT_CORNER, HeatMapError, type AxisDescription } from '@heat-map/core';
import type { Table } from './table.ts';

type Notes = Partial<Record<'x' | 'y', AxisDescription>> & { categories?: string[] };

function categoriesIn(notes: string): string[] | undefined {
  try {
    return /; values ?([^;]*)/.exec(notes)?.[1].split(' ').filter(Boolean).map(decodeURIComponent);
  } catch {
    throw new HeatMapError('parse', 'The list of categories in the first line is damaged.');
  }
}

/** What the first line of an exported file says about its axes and values; undefined for any other file. */
export function readAxisNotes(remark = ''): Notes | undefined {
  const [, version, rest] = /^# heat-map (\d+)(.*?),*$/.exec(remark) ?? [];
  if (!version) return undefined;
  if (version !== '1' && version !== '2')
    throw new HeatMapError(
      'unsupported',
      `This file was exported in format ${version}, by a later release. Upgrade to read it.`,
    );
  const notes = [...rest.matchAll(/; ([xy]) (category|linear|log)([^;]*)/g)].map(
    ([, name, kind, edges]): [string, AxisDescription] => [
      name,
      kind === 'category'
        ? { type: kind }
        : { scale: kind as 'linear' | 'log', edges: edges.trim().split(' ').map(Number) },
    ],
  );
  return { ...Object.fromEntries(notes), categories: categoriesIn(rest) };
}

/** Whether a table has the version line or the corner that an export has. Nothing about such a table is guessed. */
export function isExported({ remark = '', names, named }: Pick<Table, 'remark' | 'names' | 'named'>): boolean {
  return named && (remark.startsWith('# heat-map ') || names[0] === EXPORT_CORNER);
}

export function unescapeLabel(text: string): string {
  return text.replace(/^'(?='*[-+=@\t\r])/, '');
}
