// One HTML file that holds the figure, its data and the code, and needs no network.
import type { Description } from '@heat-map/data';
import { isGzipped, isHdf5, startOf } from '../file-start.ts';
import { elementMarkup, escapeHtml } from '../markup.ts';
import type { Tag } from '../settings.ts';
import { stemOf, type Source } from '../source.ts';

/** Large data is written in pieces, since a string cannot be much longer than 500 MB. */
const PIECE_BYTES = 3 * 2 ** 20;
/** The binary formats are mostly compressed already, and large ones are read in pieces only if they are not zipped. */
const TEXT_FORMATS: Description['format'][] = ['csv', 'json', 'esri', 'grass', 'surfer'];

const STYLE = `
:root { color-scheme: light dark; font-family: system-ui, sans-serif; }
body { max-width: 70rem; margin: 0 auto; padding: 1rem; }
heat-map, heat-map-surface { max-height: calc(100vh - 2rem); }
`;

const READ_PIECES = `
const pieces = (name) => Array.from(document.querySelectorAll('script.' + name), ({ textContent }) => {
  const text = atob(textContent);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
});`;

const UNPACK_CODE = `
const code = new Blob(pieces('code')).stream().pipeThrough(new DecompressionStream('gzip'));
document.head.append(Object.assign(document.createElement('script'), { text: await new Response(code).text() }));`;

const GIVE_DATA = `
const chart = document.querySelector('[data-file]');
chart.data = new File(pieces('data'), chart.dataset.file);`;

const gzip = (blob: Blob): Promise<Blob> =>
  new Response(blob.stream().pipeThrough(new CompressionStream('gzip'))).blob();

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Base64 keeps every byte, whatever the encoding, and has nothing that could end a script. */
async function embedded(name: 'data' | 'code', blob: Blob): Promise<Blob> {
  const pieces: Blob[] = [];
  for (let from = 0; from < blob.size; from += PIECE_BYTES) {
    const text = await base64Of(blob.slice(from, from + PIECE_BYTES));
    pieces.push(new Blob([`<script class="${name}" type="application/octet-stream">`, text, '</script>\n']));
  }
  return new Blob(pieces);
}

async function fetchScript(name: string): Promise<Blob> {
  const response = await fetch(`standalone/${name}.js`);
  if (!response.ok || !response.headers.get('content-type')?.includes('javascript'))
    throw new Error(`The server did not give the chart's code, standalone/${name}.js (status ${response.status}).`);
  return response.blob();
}

export async function pageOf(tag: Tag, source: Source, format: Description['format']): Promise<Blob> {
  const { file, credit } = source;
  // As text, the script with the HDF5 reader takes over 10 MB.
  const packsCode = isHdf5(await startOf(file));
  const script = await fetchScript(packsCode ? 'hdf5' : 'all');
  const packsData = TEXT_FORMATS.includes(format) && !(await isGzipped(file));
  const parts = [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n',
    '<meta name="viewport" content="width=device-width, initial-scale=1">\n',
    `<title>${escapeHtml(tag.attributes.get('heading') ?? stemOf(source))}</title>\n`,
    `<style>${STYLE}</style>\n</head>\n<body>\n`,
    `${elementMarkup({ ...tag, attributes: new Map([...tag.attributes, ['data-file', file.name]]) })}\n`,
    credit ? `<p>Data: ${escapeHtml(credit)}.</p>\n` : '',
    await embedded('data', packsData ? await gzip(file) : file),
    packsCode ? await embedded('code', await gzip(script)) : new Blob(['<script>', script, '</script>\n']),
    `<script type="module">${READ_PIECES}${packsCode ? UNPACK_CODE : ''}${GIVE_DATA}\n</script>\n</body>\n</html>\n`,
  ];
  return new Blob(parts, { type: 'text/html' });
}
