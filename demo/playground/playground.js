import 'heat-map-element';
import 'heat-map-element/formats';
import 'heat-map-element/hdf5';
import 'heat-map-element/surface';
import { markupOf } from './markup.js';
import { clearDataSettings, fillForm, readForm } from './settings.js';

const SAMPLE = { name: 'volcano.json', src: 'data/volcano.json' };
const [form, stage, warnings, tagText, fileInput, paste, fields] = [
  'settings',
  'stage',
  'warnings',
  'tag',
  'file',
  'paste',
  'fields',
].map((id) => document.getElementById(id));
let source = SAMPLE;

async function show() {
  const { tag, attributes } = readForm(form);
  if (stage.firstElementChild?.localName !== tag) stage.replaceChildren(document.createElement(tag));
  const chart = stage.firstElementChild;
  const wanted = new Map(attributes);
  for (const name of chart.getAttributeNames()) if (!wanted.has(name)) chart.removeAttribute(name);
  for (const [name, value] of wanted) chart.setAttribute(name, value);
  Object.assign(chart, { src: source.src, data: source.file ?? source.text });
  tagText.textContent = markupOf({ tag, attributes }, source);
  await chart.updateComplete;
  warnings.replaceChildren(
    ...chart.warnings.map((textContent) => Object.assign(document.createElement('li'), { textContent })),
  );
  return chart;
}

async function suggestFields(chart) {
  const asked = source;
  // The chart itself shows why a file cannot be opened.
  const description = await chart.describe().catch(() => ({}));
  if (asked === source)
    fields.replaceChildren(...(description.fields ?? []).slice(0, 200).map(({ name }) => new Option(name)));
}

async function open(next) {
  if (next.file || source.file) clearDataSettings(form);
  if (next.file) paste.value = '';
  source = next;
  await suggestFields(await show());
}

const openFile = (file) => file && open({ name: file.name, file });

fillForm(form);
form.elements['contour-labels'].checked = true;
form.addEventListener('input', show);
form.addEventListener('submit', (event) => event.preventDefault());
fileInput.addEventListener('change', () => openFile(fileInput.files[0]));
paste.addEventListener('input', () => {
  fileInput.value = '';
  open(paste.value.trim() === '' ? SAMPLE : { text: paste.value });
});
document.addEventListener('dragover', (event) => event.dataTransfer.types.includes('Files') && event.preventDefault());
document.addEventListener('drop', (event) => {
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  fileInput.files = event.dataTransfer.files;
  openFile(fileInput.files[0]);
});
document.addEventListener('paste', ({ target, clipboardData }) => {
  if (target.matches('input, textarea')) return;
  const text = clipboardData.getData('text/plain');
  if (text === '') return void openFile(clipboardData.files[0]);
  paste.value = text;
  paste.dispatchEvent(new Event('input'));
});
show();
