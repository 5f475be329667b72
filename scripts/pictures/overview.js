import { readExamples } from '../../demo/site-plugin.js';

const SHOWN = ['volcano-filled', 'seattle', 'coastlines', 'surface-grid'];

/** The picture at the top of the README: four of the gallery's examples. */
export function overviewPicture() {
  const examples = readExamples();
  const charts = SHOWN.map((id) => examples.find((example) => example.id === id).markup);
  const markup = [...charts, '<style>body { --width: 880px !important }</style>'].join('\n');
  return { page: 'README.md', file: 'docs/picture.png', markup };
}
