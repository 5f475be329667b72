// Gives the columns of a table their roles, as a matrix or as records.
import { HeatMapError, isFormula, isUnset, nameKey, readKeyword, type Warn } from '@heat-map/core';
import { range } from 'd3-array';
import { correlatesFields, type ReadOptions } from '../options/read-options.ts';
import type { Reading } from '../options/reading.ts';
import { isExported } from '../table/axis-notes.ts';
import { Columns } from '../table/columns.ts';
import { Markers } from '../table/number-reader.ts';
import { ROLES, type Role, type Roles } from '../table/table.ts';
import { doubtMatrix, doubtRoles, unclearRoles } from './advice.ts';
import { areOneFamily } from './families.ts';
import type { TableFrame } from './frame.ts';
import { findLattice, isWide } from './is-wide.ts';
import { findLabels, type Labels } from './label-columns.ts';
import type { MatrixLayout, TableLayout } from './layout-types.ts';
import { byUsualName, inferRoles, startsWithRowNumbers } from './roles.ts';
import { Sample } from './sample.ts';
import type { Stated } from './stated.ts';
import { doubtValueColumns, guessValueColumns, listedColumns } from './value-columns.ts';

/** Whether an attribute names a field of the data, and not a formula or a derived field. */
function namesField(options: ReadOptions, role: Role, columns?: Columns): boolean {
  if (isUnset(options[role]) || isFormula(options[role])) return false;
  const text = String(options[role]);
  const derived = Object.keys(options.fields ?? {});
  if (derived.includes(text)) return false;
  return Boolean(columns?.table.names.includes(text)) || !derived.some((name) => nameKey(name) === nameKey(text));
}

function givenRoles(options: ReadOptions, columns: Columns): Roles {
  const given = ROLES.filter((role) => !isUnset(options[role]));
  const fieldOf = (role: Role): number =>
    namesField(options, role, columns) ? columns.find(String(options[role]), role) : -1;
  return Object.fromEntries(given.map((role) => [role, fieldOf(role)]));
}

/** Works out the layout of one frame. */
export class Judge {
  private readonly frame: TableFrame;
  private readonly options: ReadOptions;
  private readonly stated: Stated;
  private readonly warn: Warn;
  private readonly sample: Sample;
  private readonly columns: Columns;
  private readonly layout?: TableLayout['kind'];
  private foundLabels?: Labels;

  constructor(frame: TableFrame, stated: Stated, reading: Reading) {
    const markers = new Markers(reading.options.missing);
    this.frame = frame;
    this.stated = stated;
    this.options = reading.options;
    this.warn = reading.warn;
    this.sample = new Sample(frame.table, (entry) => markers.holds(entry));
    this.columns = new Columns(frame.table, reading);
    this.layout = readKeyword('layout', this.options.layout, ['matrix', 'records'], this.warn);
  }

  private get labels(): Labels {
    return (this.foundLabels ??= isExported(this.frame.table)
      ? { count: 1 }
      : findLabels(this.sample, Boolean(this.frame.isAnnotated)));
  }

  private get isStatedMatrix(): boolean {
    return this.layout === 'matrix' || Boolean(this.stated.labelColumns) || !isUnset(this.options.valueColumns);
  }

  /** The fields are then correlated as they are, and none has a role. */
  private get isCorrelated(): boolean {
    return correlatesFields(this.options) && !(this.frame.table.roles && isUnset(this.options.valueColumns));
  }

  private get isXyz(): boolean {
    const { table } = this.frame;
    return /\.xyz(\.gz)?$/i.test(this.options.fileName ?? '') && !table.named && table.names.length >= 3;
  }

  /** Whether the names in a comment are more than a remark that happens to have a word for each column. */
  trustsComment(): boolean {
    const { sample, options, columns } = this;
    const { names, delimiter = -1 } = sample.table;
    const named = ROLES.filter((role) => namesField(options, role)).map((role) => String(options[role]));
    if (named.length > 0) return named.every((name) => columns.indexOf(name) >= 0);
    // Formulas may go by the columns' numbers.
    if ([options.x, options.y, options.value, options.filter].some((text) => /\[\d+\]/.test(text ?? ''))) return false;
    const hasUsualNames = (['x', 'y'] as const).every((role) => byUsualName(sample, sample.fields, role) !== undefined);
    const isList = delimiter >= 0 && !names.some((name) => /\p{Ll} \p{Ll}/u.test(name));
    return (
      isList ||
      hasUsualNames ||
      (areOneFamily(names.slice(1)) && names.length > 2) ||
      findLattice(sample) !== undefined ||
      !isUnset(options.valueColumns)
    );
  }

  kind(): TableLayout['kind'] {
    const { sample, options, columns, frame } = this;
    if (this.layout === 'records' || this.isCorrelated) return 'records';
    if (this.isStatedMatrix) return 'matrix';
    if (frame.table.roles || this.isXyz || namesField(options, 'x') || namesField(options, 'value')) return 'records';
    if (frame.table.named && !isUnset(options.x) && !isUnset(options.y)) return 'records';
    const rolesOf = (): Roles | undefined => inferRoles(sample, columns, givenRoles(options, columns));
    if (namesField(options, 'y')) {
      // Alone, y may choose among the label columns of a wide table.
      const field = columns.indexOf(String(options.y));
      return field >= 0 && field < this.labels.count && !rolesOf() && isWide(sample, this.labels, rolesOf)
        ? 'matrix'
        : 'records';
    }
    if (isExported(frame.table) || isWide(sample, this.labels, rolesOf)) return 'matrix';
    // Without its comment such a table is a bare matrix, and so is never refused.
    const isAllValues = sample.fields.every((field) => sample.holdsValues(field));
    if (frame.isCommented && isAllValues) return rolesOf()?.value === undefined ? 'matrix' : 'records';
    return this.stated.labelColumns === 0 && isAllValues && rolesOf()?.value === undefined ? 'matrix' : 'records';
  }

  roles(): Roles {
    const { sample, columns, frame, warn } = this;
    if (this.isCorrelated) {
      this.doubtFirstRow();
      return {};
    }
    const given = givenRoles(this.options, columns);
    const isUnaided = Object.keys(given).length === 0;
    if (this.layout === 'records' && (this.stated.labelColumns || !isUnset(this.options.valueColumns)))
      warn(`${this.stated.labelColumns ? 'label' : 'value'}-columns is ignored: layout is records.`);
    if (this.isXyz)
      return { x: 0, y: 1, ...((given.x === undefined || given.y === undefined) && { value: 2 }), ...given };
    const isTriple = isUnaided && !frame.table.named && sample.fields.length === 3;
    const roles =
      inferRoles(sample, columns, given) ?? (isTriple && sample.holdsValues(2) ? { x: 0, y: 1, value: 2 } : undefined);
    if (!roles) throw unclearRoles(sample, given);
    if (frame.table.named) this.doubtFirstRow();
    if (isUnaided && !this.layout) doubtRoles(sample, columns, roles, warn);
    return roles;
  }

  matrix(): Pick<MatrixLayout, 'labelColumns' | 'labelFields' | 'valueFields' | 'isListed'> {
    const { sample, stated, options, frame, warn } = this;
    const width = sample.fields.length;
    const listed = isUnset(options.valueColumns) ? undefined : listedColumns(options.valueColumns, this.columns);
    if ((stated.labelColumns ?? 0) >= width && !listed)
      throw new HeatMapError(
        'field',
        `label-columns="${stated.labelColumns}" leaves no values, as the table has ${width === 1 ? 'one column' : `${width} columns`}.`,
      );
    const labelColumns = Math.min(
      stated.labelColumns ?? (listed ? this.labelsBefore(listed) : this.labels.count),
      width,
    );
    const valueFields =
      listed ??
      (isExported(frame.table) ? sample.fields.slice(labelColumns) : guessValueColumns(sample, labelColumns, warn));

    const mayBeRecords =
      !this.isStatedMatrix &&
      stated.labelColumns === undefined &&
      !isExported(frame.table) &&
      this.labels.series?.family !== 'coordinate';
    if (!(mayBeRecords && doubtMatrix(sample, labelColumns, warn))) {
      this.doubtFirstRow();
      if (stated.labelColumns === undefined && !listed && this.labels.doubt) warn(this.labels.doubt);
    }
    if (!listed && !isExported(frame.table)) doubtValueColumns(sample, valueFields, this.labels.series, warn);
    return { labelColumns, labelFields: this.labelFields(labelColumns), valueFields, isListed: Boolean(listed) };
  }

  private doubtFirstRow(): void {
    const { doubt } = this.frame;
    if (doubt && !(this.layout && doubt.isSettledByLayout)) this.warn(doubt.message);
  }

  /** The labels stop at the first listed column. A first column that is not listed is there to label the rows. */
  private labelsBefore(listed: number[]): number {
    const first = listed.reduce((lowest, field) => Math.min(lowest, field));
    const isLikeValues = this.frame.table.named && this.labels.series?.from === 0;
    const isLabel = this.labels.doubt !== undefined || (!isLikeValues && first === 1 && this.sample.tellApart([0]));
    return Math.min(first, this.labels.count || (isLabel ? 1 : 0));
  }

  private labelFields(count: number): number[] {
    const { sample, options, columns } = this;
    const fields = range(count);
    if (namesField(options, 'y') && count > 0) {
      const field = columns.find(String(options.y), 'y');
      if (field < count) return [field];
      this.warn(`y is ignored: the data is a matrix, and "${options.y}" is not among its label columns.`);
    }
    const named =
      count > 1 && sample.table.names[0] === '' && startsWithRowNumbers(sample) && sample.tellApart(fields.slice(1))
        ? fields.slice(1)
        : fields;
    // Names serve better than the latitudes or positions that were taken for labels beside them.
    const text = named.filter((field) => !sample.holdsValues(field));
    if (this.stated.labelColumns !== undefined || text.length === 0) return named;
    return sample.tellApart(text)
      ? text
      : named.filter(
          (field) => field < text[0] || text.includes(field) || sample.numbers(field).every(Number.isInteger),
        );
  }
}
