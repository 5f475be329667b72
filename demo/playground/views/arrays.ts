// The variables and dimensions of a file of arrays, and the first cells of a slice or a grid.
import { withCommas } from '@heat-map/core';
import { range } from 'd3-array';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { chooseVariable, withSlice } from '../corrections.ts';
import type { Figure } from '../figure.ts';
import type { Arrays, Corner, Dimension, Preview } from '../preview/preview.ts';
import { select, valueOf, type Choices } from './controls.ts';

const REDUCTIONS: Choices = [
  ['mean', 'Mean of all'],
  ['sum', 'Sum of all'],
  ['min', 'Lowest of all'],
  ['max', 'Highest of all'],
];
/** The list of a longer dimension has the entries near the one that is shown. The slider reaches the rest. */
const MOST_LISTED = 400;

function dimensionRow(figure: Figure, { name, length, use, entryName }: Dimension, axis: number): TemplateResult {
  const id = `dimension-${axis}`;
  const size = html`<small>${withCommas(length)}</small>`;
  if (use === 'x' || use === 'y' || length === 1) {
    const span = length === 1 ? entryName(0) : `${entryName(0)} to ${entryName(length - 1)}`;
    const badge = use === 'x' || use === 'y' ? html`<b class="badge">${use}</b>` : nothing;
    return html`<li><span>${name} ${size}</span><span>${badge} ${span}</span></li>`;
  }
  const index = typeof use === 'number' ? use : 0;
  const from = Math.max(Math.min(index - MOST_LISTED / 2, length - MOST_LISTED), 0);
  const entries = range(from, Math.min(from + MOST_LISTED, length)).map((at) => [`#${at}`, entryName(at)] as const);
  const choose = (choice: string): void => figure.set(withSlice(figure.settings, name, choice));
  const chosen = typeof use === 'number' ? `#${use}` : (use ?? '');
  const choices: Choices = [...(chosen ? [] : [['', 'Choose…'] as const]), ...REDUCTIONS, ...entries];
  return html`<li>
    <label for=${id}>${name} ${size}</label>
    <span class="slice">
      ${select(id, choices, figure.isBusy ? pendingChoice(id, chosen) : chosen, choose)}
      <input
        type="range"
        aria-label="Step through ${name}"
        aria-valuetext=${entryName(index)}
        max=${length - 1}
        .value=${live(figure.isBusy ? pendingChoice(`${id}-slider`, String(index)) : String(index))}
        id="${id}-slider"
        @input=${(event: Event) => choose(`#${valueOf(event)}`)}
      />
    </span>
  </li>`;
}

/** Until the preview has caught up, an input keeps what the user has put in it. */
const pendingChoice = (id: string, otherwise: string): string =>
  (document.getElementById(id) as HTMLInputElement | null)?.value ?? otherwise;

export function arraysView(
  figure: Figure,
  preview: Preview,
  { variables, chosen, dimensions }: Arrays,
): TemplateResult {
  const buttons = variables.map(({ name, title, shape }) => {
    const click = (): void => figure.set(chooseVariable(name, preview));
    return html`<button type="button" aria-pressed=${name === chosen} @click=${click}>
      <b>${name || 'array'}</b> ${`${title} `.startsWith(`${name} `) ? title.slice(name.length) : title}
      <small>${shape}</small>
    </button>`;
  });
  return html`<h3 id="variables-title">Variable <code>value</code></h3>
    <div class="variables" role="group" aria-labelledby="variables-title">${buttons}</div>
    ${
      dimensions.length > 0
        ? html`<h3>Dimensions <code>slice</code></h3>
            <ul class="dimensions">
              ${dimensions.map((dimension, axis) => dimensionRow(figure, dimension, axis))}
            </ul>`
        : nothing
    }`;
}

export function cornerTable({ x, y, cells, width, height }: Corner): TemplateResult {
  const cell = (name: string): TemplateResult => html`<td data-type="number">${name}</td>`;
  return html`<h3 id="corner-title">
      The first cells <span>of ${withCommas(height)} × ${withCommas(width)}, before any formula</span>
    </h3>
    <div class="sheet" tabindex="0" role="group" aria-labelledby="corner-title">
      <table id="corner">
        <tr data-role="heading">
          <td>y \\ x</td>
          ${x.map(cell)}
        </tr>
        ${cells.map(
          (row, at) =>
            html`<tr data-role="values">
              <td data-role="label">${y[at]}</td>
              ${row.map(cell)}
            </tr>`,
        )}
      </table>
    </div>`;
}
