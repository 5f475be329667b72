import '@heat-map/formats';
import '@heat-map/formats/hdf5';
import '@heat-map/heat-map';
import '@heat-map/surface';
import { messageOf } from '@heat-map/core';
import { html, nothing, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Figure } from './figure.ts';
import { receiveData } from './receive.ts';
import type { Settings } from './settings.ts';
import { pastedSource, sampleSource, type Source } from './source.ts';
import { chartCard } from './views/chart-card.ts';
import { fileLine } from './views/file-line.ts';
import { optionsCard } from './views/options-card.ts';
import { readingCard } from './views/reading-card.ts';

const SAMPLE_SETTINGS: Settings = { contours: 'lines', 'contour-labels': true };

const workspace = document.getElementById('workspace') as HTMLElement;
const opened = document.getElementById('opened') as HTMLElement;
const fileInput = document.getElementById('file') as HTMLInputElement;
const pasteBox = document.getElementById('paste') as HTMLTextAreaElement;
let figure: Figure | undefined;

function show(): void {
  const line = figure ? fileLine(figure) : '';
  // A screen reader would say it again.
  if (opened.textContent !== line) opened.textContent = line;
  const cards = figure && html`${chartCard(figure)}${readingCard(figure)}${optionsCard(figure)}`;
  render(keyed(figure, cards ?? nothing), workspace);
}

function open(source: Source | undefined, settings: Settings = {}): void {
  figure?.close();
  figure = source && new Figure(source, settings, show);
  // Setting the same text would move the caret.
  if (source && pasteBox.value !== (source.pasted ?? '')) pasteBox.value = source.pasted ?? '';
  show();
}

document.getElementById('choose')?.addEventListener('click', () => fileInput.click());
fileInput.addEventListener('change', () => {
  const file = fileInput.files?.[0];
  // Otherwise choosing the same file again, once it is mended, would do nothing.
  fileInput.value = '';
  if (file) open({ file });
});
pasteBox.addEventListener('input', () => open(pasteBox.value.trim() ? pastedSource(pasteBox.value) : undefined));
receiveData(open);

sampleSource().then(
  (sample) => figure ?? open(sample, SAMPLE_SETTINGS),
  (thrown: unknown) => figure ?? (opened.textContent = `The example could not be loaded. ${messageOf(thrown)}`),
);
