// Reads the manual's examples and runs them, for the tests and for the pictures.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ENTRIES } from '../../scripts/entries.js';
import { ROOT } from './server.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

const BLOCK = /^```(\w+)\n(.*?)^```(?:\n+!\[[^\n]*\]\(([^)\n]+)\))?/gms;

/** The code of a page's first block in a language. */
export const blockIn = (page, language) => [...textOf(page).matchAll(BLOCK)].find(([, own]) => own === language)[2];

/**
 * The html and js blocks of a page, each with its line and the path of the picture after it, if there is one.
 * A script that names neither `chart` nor `document` is `inNode`. Any other has the `markup` of the last html block.
 */
export function examplesIn(page, text = textOf(page)) {
  let markup;
  return [...text.matchAll(BLOCK)]
    .filter(([, language]) => language === 'html' || language === 'js')
    .map(({ 1: language, 2: code, 3: picture, index }) => {
      if (language === 'html') markup = code;
      const script = language === 'js' ? code : undefined;
      const inNode = script !== undefined && !/\b(chart|document)\b/.test(script);
      return {
        line: text.slice(0, index).split('\n').length,
        markup: inNode ? undefined : markup,
        script,
        inNode,
        picture: picture && posix.join(posix.dirname(page), picture),
      };
    });
}

const CHECK = `function check(got, wanted) {
  if (JSON.stringify(got) !== JSON.stringify(wanted)) throw new Error(JSON.stringify(got) + ' is not ' + JSON.stringify(wanted));
}`;

/** Makes each line that ends in `// → value` throw unless it gives that value. */
export const withChecks = (script) => `${script.replace(/^(.*); \/\/ → (.*)$/gm, 'check($1, $2);')}\n${CHECK}`;

const imports = Object.fromEntries(
  ENTRIES.map(({ specifier }) => [specifier, `/dist/${specifier.replace('-element', '').replace('/', '-')}.min.js`]),
);

/** Opens an example's markup in a `Chart`, then runs its script, in which `chart` is the first chart. */
export async function openExample(chart, { markup, script }, head = '') {
  await chart.open(markup.replace(/src="[^"]*(heat-map[\w-]*\.min\.js)"/g, 'src="dist/$1"'), {
    head: `<script type="importmap">${JSON.stringify({ imports })}</script>${head}`,
    parts: ['surface', 'shapes', 'controls', 'facets'],
  });
  if (script === undefined) return;
  const module = `const chart = window.el; await chart?.updateComplete;\n${withChecks(script)}`;
  await chart.serve('example.js', module, { contentType: 'text/javascript' });
  await chart.page.evaluate(async () => void (await import('/example.js')));
}
