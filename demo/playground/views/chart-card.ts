import { messageOf } from '@heat-map/core';
import { html, nothing, type TemplateResult } from 'lit';
import { adviceIn } from '../advice.ts';
import { FIELD_SETTINGS } from '../corrections.ts';
import type { Figure } from '../figure.ts';
import { markupOf } from '../markup.ts';
import type { Suggestion } from '../preview/preview.ts';
import { download, type Ending } from '../save/download.ts';
import { unset, type Settings } from '../settings.ts';

/** On a narrow screen the tag would stand between the chart and its settings. */
const IS_WIDE = matchMedia('(min-width: 56rem)').matches;

const DOWNLOADS: [Ending, string][] = [
  ['png', 'PNG'],
  ['svg', 'SVG'],
  ['csv', 'CSV'],
  ['html', 'One HTML file'],
];

/** A button that goes once it has done its work, and so hands the keyboard's focus to the chart. */
function passingButton(figure: Figure, label: string, settings: Settings): TemplateResult {
  const click = (): void => {
    document.getElementById('stage')?.focus({ preventScroll: true });
    figure.set(settings);
  };
  return html`<button type="button" @click=${click}>${label}</button>`;
}

function withAdvice(figure: Figure, message: string): TemplateResult {
  const buttons = adviceIn(message, figure.settings).map((advice) => {
    const pairs = Object.entries(advice).map(([name, value]) => `${name}="${value}"`);
    return passingButton(figure, `Set ${pairs.join(' ')}`, advice);
  });
  return html`${message} <span class="advice">${buttons}</span>`;
}

function invitation(figure: Figure, suggestions: Suggestion[]): TemplateResult {
  const button = ({ label, settings }: Suggestion): TemplateResult => {
    const others = unset(FIELD_SETTINGS.filter((name) => name !== 'filter'));
    return passingButton(figure, label, { ...others, ...settings });
  };
  const isArrays = Boolean(figure.preview?.arrays);
  const list = html`<a href=${isArrays ? '#set-value' : '#set-x'}>${isArrays ? 'the variable' : 'the fields'}</a>`;
  return html`<div class="instead">
    <h2>What would you like to see?</h2>
    <p>
      ${isArrays ? 'The file has several variables.' : 'These records can be drawn in several ways.'}
      ${suggestions.length > 0 ? html`Start from one of these, or choose ${list} yourself.` : html`Choose ${list}.`}
    </p>
    <div class="suggestions">${suggestions.map(button)}</div>
  </div>`;
}

/** What stands in the chart's place when it has an error, so that no earlier picture shows through. */
function insteadOfChart(figure: Figure): TemplateResult | typeof nothing {
  const { error, preview, settings } = figure;
  if (!error) return nothing;
  // Once the fields are chosen, what is still ambiguous has another cause, which the message names.
  const isUnchosen = Boolean(preview?.arrays) || !(settings.x && settings.y);
  if (error.code === 'ambiguous' && isUnchosen && preview?.suggestions) return invitation(figure, preview.suggestions);
  return html`<div class="instead" role="alert">
    <h2>This cannot be drawn</h2>
    <p class="error">${withAdvice(figure, error.message)}</p>
  </div>`;
}

async function copy(figure: Figure, markup: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(markup);
    figure.tell('Copied the tag.');
  } catch (thrown) {
    figure.tell(`The tag was not copied; select it and copy it yourself. ${messageOf(thrown)}`);
  }
}

export function chartCard(figure: Figure): TemplateResult {
  const { chart, tag, source, error, warnings, isBusy, notice, preview } = figure;
  const markup = markupOf(tag, source);
  const saveButton = ([ending, label]: [Ending, string]): TemplateResult =>
    html`<button type="button" ?disabled=${!figure.isDrawn} @click=${() => download(figure, ending)}>${label}</button>`;
  const codeSize = preview?.isHdf5 ? 'the code, the HDF5 reader (about 2 MB)' : 'the code';
  return html`<section class="card" id="result" aria-label="Chart" aria-busy=${isBusy}>
    <div id="stage" class=${error ? 'failed' : ''} tabindex="-1">${chart}${insteadOfChart(figure)}</div>
    <div aria-live="polite">
      <ul id="warnings">
        ${warnings.map((warning) => html`<li>${withAdvice(figure, warning)}</li>`)}
      </ul>
    </div>
    <div class="buttons" role="group" aria-label="Save">
      <h2>Save</h2>
      ${DOWNLOADS.map(saveButton)}
      <p id="notice" role="status">${notice}</p>
    </div>
    <p>
      The HTML file opens from disk with no network. It holds ${codeSize} and your whole file, also the parts that are
      not drawn.
    </p>
    <details class="group" ?open=${IS_WIDE}>
      <summary>Your tag</summary>
      <pre tabindex="0"><code id="tag">${markup}</code></pre>
      <div class="spread">
        <p>
          Put it in a page that loads <code>dist/heat-map.min.js</code>${
            tag.name === 'heat-map' ? '' : html` and <code>dist/heat-map-surface.min.js</code>`
          }${markup.includes(`src="${encodeURIComponent(source.file.name)}"`) ? ', and serve the file beside that page' : ''}.
        </p>
        <button type="button" @click=${() => copy(figure, markup)}>Copy the tag</button>
      </div>
    </details>
  </section>`;
}
