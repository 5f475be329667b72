// Makes one name for each column from one or more rows of headings.
import { range } from 'd3-array';

export const LEVEL_SEPARATOR = ' / ';

export interface ColumnNames {
  names: string[];
  /** What else each column answers to: any one of its headings, or all of them. */
  aliases?: string[][];
  /** The rows of headings, with merged cells filled in. */
  headingRows?: string[][];
}

/** A merged cell is written once, and leaves the cells to its right empty. */
function withMergesFilled(level: string[], fromField: number, below: string[]): string[] {
  const filled = [...level];
  for (let field = fromField + 1; field < level.length; field++)
    if (below[field] !== '') filled[field] ||= filled[field - 1];
  return filled;
}

/** `units` are the levels that stay out of the names. The first `labelColumns` head labels, not values. */
export function nameColumns(rows: string[][], labelColumns: number, units: readonly number[] = []): ColumnNames {
  if (rows.length === 1) return { names: rows[0] };
  const fields = range(rows[0].length);
  const overValues = (level: string[]): string[] => level.slice(labelColumns);
  const kept = rows.filter((_, index) => !units.includes(index));
  const labelNames = kept.find((level) => overValues(level).every((entry) => entry === ''));
  const headed = kept.filter((level) => overValues(level).some(Boolean));
  const levels = headed.map((level, index) =>
    index < headed.length - 1 ? withMergesFilled(level, labelColumns, headed[headed.length - 1]) : level,
  );
  const changing = levels.filter((level) => new Set(overValues(level)).size > 1);
  const shown = changing.length > 0 ? changing : levels.slice(-1);
  const join = (from: string[][], field: number): string =>
    from
      .map((level) => level[field])
      .filter(Boolean)
      .join(LEVEL_SEPARATOR);
  return {
    names: fields.map((field) =>
      field < labelColumns ? labelNames?.[field] || join(shown, field) || join(levels, field) : join(shown, field),
    ),
    aliases: fields.map((field) => [join(rows, field), ...rows.map((level) => level[field])].filter(Boolean)),
    headingRows: rows.map((level) => levels[headed.indexOf(level)] ?? level),
  };
}
