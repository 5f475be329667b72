// The first rows, with the buttons that correct how they are read.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { toggleHeading, toggleLabel, toggleSkipped } from '../corrections.ts';
import type { Figure } from '../figure.ts';
import type { Column, Line, Rows } from '../preview/preview.ts';

const LONGEST_TEXT = 200;

const shortened = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

function toggle(text: string, name: string, isPressed: boolean, click: () => void): TemplateResult {
  return html`<button type="button" class="toggle" aria-label=${name} aria-pressed=${isPressed} @click=${click}>
    ${text}
  </button>`;
}

function columnHead(figure: Figure, column: Column): TemplateResult {
  const { field, role, type } = column;
  if (field < 0) return html`<th scope="col">empty</th>`;
  const layout = figure.preview?.description.layout;
  if (layout !== 'matrix') {
    const badge = role === 'unused' ? nothing : html`<b class="badge">${role}</b>`;
    return html`<th scope="col">${badge} ${type ?? `column ${field + 1}`}</th>`;
  }
  const click = (): void => figure.set(toggleLabel(column));
  return html`<th scope="col">
    ${toggle('Label', `Label: column ${field + 1}`, role === 'label', click)} ${role === 'left out' ? role : nothing}
  </th>`;
}

function lineHead(figure: Figure, rows: Rows, line: Line): TemplateResult {
  const { number, role, isLast, holdsNames } = line;
  const isPassedOver = role === 'empty' || role === 'comment';
  const maySkip = rows.hasFreeLines && !isPassedOver && !isLast;
  const mayHead = holdsNames || (maySkip && rows.columns.length > 0);
  const skip = (): void => figure.set(toggleSkipped(line, rows, figure.settings));
  const head = (): void => figure.set(toggleHeading(line, rows));
  return html`<th scope="row">
    <span class="number">${number || 'names'}</span>${isPassedOver ? role : nothing}
    ${maySkip ? toggle('Skip', `Skip: line ${number}`, role === 'skipped', skip) : nothing}
    ${mayHead ? toggle('Heading', `Heading: line ${number}`, role === 'heading', head) : nothing}
    ${role === 'left out' ? role : nothing}
  </th>`;
}

function cells({ content, role }: Line, columns: Column[]): TemplateResult | TemplateResult[] {
  const span = Math.max(columns.length, 1);
  if (typeof content === 'string') return html`<td class="text" colspan=${span}><div>${shortened(content)}</div></td>`;
  // A title would widen its column.
  if (role === 'skipped' && content.filter(Boolean).length === 1)
    return cells({ content: content.join(''), role, number: 0 }, columns);
  const length = Math.max(span, content.findLastIndex(Boolean) + 1);
  return Array.from({ length }, (_, at) => {
    const { role: columnRole = 'left out', type = 'number' } = columns[at] ?? {};
    return html`<td data-role=${columnRole} data-type=${type}>${shortened(content[at] ?? '')}</td>`;
  });
}

export function rowsTable(figure: Figure, rows: Rows): TemplateResult {
  const { lines, columns } = rows;
  const row = (line: Line, at: number): TemplateResult =>
    html`<tr data-role=${line.role} class=${at > 0 && line.number > lines[at - 1].number + 1 ? 'after-gap' : ''}>
      ${lineHead(figure, rows, line)}${cells(line, columns)}
    </tr>`;
  return html`<div class="sheet" tabindex="0" role="group" aria-label="The first rows">
    <table id="rows">
      <thead>
        <tr>
          <th scope="col">${rows.hasFreeLines ? 'Line' : 'Row'}</th>
          ${columns.length > 0 ? columns.map((column) => columnHead(figure, column)) : html`<th scope="col">Text</th>`}
        </tr>
      </thead>
      <tbody>
        ${repeat(lines, ({ number }) => number, row)}
      </tbody>
    </table>
  </div>`;
}
