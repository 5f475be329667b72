import { withCommas } from '@heat-map/core';
import { html, nothing, type TemplateResult } from 'lit';
import { chooseLayout, chooseSheet, isCorrected, restoreGuess, TEXT_SETTINGS } from '../corrections.ts';
import type { Figure } from '../figure.ts';
import { READING_OPTIONS } from '../options.ts';
import type { Preview, Rows } from '../preview/preview.ts';
import type { Settings } from '../settings.ts';
import { arraysView, cornerTable } from './arrays.ts';
import { controls, type Choices } from './controls.ts';
import { rowsTable } from './rows-table.ts';

const LAYOUTS: Choices = [
  ['matrix', 'A matrix'],
  ['records', 'Records'],
];

const counted = (count: number, noun: string): string => `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;

function buttonRow(
  figure: Figure,
  [label, attribute]: [string, string],
  choices: Choices,
  chosen: string | undefined,
  settingsFor: (value: string) => Settings,
): TemplateResult {
  const button = ([value, text]: Choices[0]): TemplateResult => {
    const click = (): void => void (value === chosen || figure.set(settingsFor(value)));
    return html`<button type="button" aria-pressed=${value === chosen} @click=${click}>${text}</button>`;
  };
  return html`<div class="buttons" role="group" aria-label=${label}>
    <h3>${label} <code>${attribute}</code></h3>
    ${choices.map(button)}
  </div>`;
}

function summary(
  { layout, skipRows = 0, headerRows = 0, labelColumns = 0 }: Preview['description'],
  rows: Rows,
): string {
  if (!rows.size) return 'No table was found in these lines.';
  const parts = [
    layout === 'records'
      ? `${counted(rows.size.rows, 'record')} of ${counted(rows.size.columns, 'field')}`
      : `${counted(rows.size.rows, 'row')} of ${counted(rows.size.columns, 'column')}`,
    rows.hasFreeLines && `${counted(skipRows, 'line')} skipped`,
    rows.hasFreeLines && counted(headerRows, 'heading row'),
    layout === 'matrix' && counted(labelColumns, 'label column'),
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

function rowsView(figure: Figure, { description }: Preview, rows: Rows): TemplateResult {
  const { layout } = description;
  const shown = rows.columns.filter(({ field }) => field >= 0).length;
  const hints = [
    rows.hasFreeLines && 'Press Skip on the last line above the table.',
    rows.hasFreeLines && rows.columns.length > 0 && 'Press Heading on the last row of headings.',
    layout === 'matrix' && 'Press Label on the last column of labels.',
    shown < (rows.size?.columns ?? 0) && `The first ${shown} columns are shown.`,
  ];
  const more = html`<button type="button" @click=${() => figure.toggleManyLines()}>
    ${figure.showsManyLines ? 'Fewer rows' : 'More rows'}
  </button>`;
  return html`${layout ? buttonRow(figure, ['Read as', 'layout'], LAYOUTS, layout, chooseLayout) : nothing}
    <p id="table-summary" role="status">${summary(description, rows)}</p>
    ${rowsTable(figure, rows)}
    <div class="spread">
      <p>${hints.filter(Boolean).join(' ')}</p>
      ${rows.hasMore || figure.showsManyLines ? more : nothing}
    </div>`;
}

function previewView(figure: Figure, preview: Preview): TemplateResult {
  const { sheets, rows, arrays, corner } = preview;
  const blank = sheets && !figure.error ? 'This sheet is empty.' : 'Nothing could be read.';
  const sheetChoices = sheets?.names.map((name) => [name, name] as const);
  return html`${sheetChoices ? buttonRow(figure, ['Sheet', 'sheet'], sheetChoices, sheets?.chosen, chooseSheet) : nothing}
  ${rows ? rowsView(figure, preview, rows) : nothing} ${arrays ? arraysView(figure, preview, arrays) : nothing}
  ${corner ? cornerTable(corner) : nothing} ${rows || arrays || corner ? nothing : html`<p>${blank}</p>`}`;
}

/** Whether the error advises one of the folded options, or one is in use. */
const callsForOptions = ({ error, settings }: Figure): boolean =>
  READING_OPTIONS.some(
    ({ name }) =>
      error?.message.toLowerCase().includes(`set ${name}`) || (settings[name] && TEXT_SETTINGS.includes(name)),
  );

export function readingCard(figure: Figure): TemplateResult {
  const { preview, settings, isBusy } = figure;
  // Not `disabled`, which would drop the keyboard's focus.
  return html`<section class="card" id="reading" aria-labelledby="reading-title">
    <div class="spread">
      <h2 id="reading-title">How it was read</h2>
      <button type="button" aria-disabled=${!isCorrected(settings)} @click=${() => figure.set(restoreGuess())}>
        Restore the guess
      </button>
    </div>
    ${preview ? previewView(figure, preview) : html`<p>${isBusy ? 'Reading…' : 'Nothing could be read.'}</p>`}
    <details class="group" ?open=${callsForOptions(figure)}>
      <summary>More ways to read it</summary>
      <div class="controls">${controls(figure, READING_OPTIONS)}</div>
    </details>
  </section>`;
}
