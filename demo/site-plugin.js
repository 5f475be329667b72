import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';

const EXAMPLES = new URL('examples/', import.meta.url);
const OWN_DATA = new URL('data/', import.meta.url);
const DATASETS = new URL('../node_modules/vega-datasets/data/', import.meta.url);
const SCRIPT = /<script type="module">(.*?)<\/script>/s;
/** The module that lists the examples' scripts. Each of those is a module under this name. */
const SCRIPTS_MODULE = 'virtual:example-scripts';

/** @param {string} path */
function dataFile(path) {
  const own = new URL(basename(path), OWN_DATA);
  return existsSync(own) ? own : new URL(basename(path), DATASETS);
}

/** @param {string} text */
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** @param {URL} folder */
const namesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => /^\d+-/.test(name))
    .sort((a, b) => parseInt(a) - parseInt(b));

/** @param {string} name */
const idOf = (name) => basename(name, '.html').replace(/^\d+-/, '');

/**
 * An example is a file of markup under a comment that holds its title and then its caption. A caption may have `code`.
 * @param {URL} file
 */
function readExample(file) {
  const parts = /^<!--\s*(.*?)\n(.*?)-->\s*(.*?)\s*$/s.exec(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  if (!parts) throw new Error(`${file} must start with a comment that holds its title and its caption.`);
  const [, title, caption, markup] = parts;
  return { id: idOf(file.pathname), title, caption: caption.trim(), markup };
}

/** Each folder of examples is a group, headed by the folder's name. Folders and files are numbered in their order. */
export function readGroups() {
  return namesIn(EXAMPLES).map((name) => {
    const folder = new URL(`${name}/`, EXAMPLES);
    const id = idOf(name);
    const title = id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');
    return { id, title, examples: namesIn(folder).map((file) => readExample(new URL(file, folder))) };
  });
}

export const readExamples = () => readGroups().flatMap(({ examples }) => examples);

/** @param {ReturnType<typeof readExample>} example */
function card({ id, title, caption, markup }) {
  return `<article class="example" id="example-${id}" aria-labelledby="title-${id}">
    <h3 id="title-${id}">${escape(title)}</h3>
    <p>${escape(caption).replace(/`(.*?)`/g, '<code>$1</code>')}</p>
    <div class="live" data-example="${id}"><template>${markup.replace(SCRIPT, '')}</template></div>
    <details><summary>Markup</summary><button type="button" class="copy">Copy</button><pre tabindex="0"><code>${escape(markup)}</code></pre></details>
  </article>`;
}

function gallery() {
  const groups = readGroups();
  const contents = groups.map(({ id, title, examples }) => {
    const links = examples.map((each) => `<li><a href="#example-${each.id}">${escape(each.title)}</a></li>`);
    return `<li><a href="#group-${id}">${title}</a><ul>${links.join('')}</ul></li>`;
  });
  const sections = groups.map(
    ({ id, title, examples }) => `<section class="group" aria-labelledby="group-${id}">
      <h2 id="group-${id}">${title}</h2>
      <div class="gallery">${examples.map(card).join('\n')}</div>
    </section>`,
  );
  return `<nav class="contents" aria-label="Contents"><ul>${contents.join('')}</ul></nav>${sections.join('\n')}`;
}

/** @param {string} name */
function sourceOf(name) {
  const scripted = readExamples().filter(({ markup }) => SCRIPT.test(markup));
  const example = scripted.find(({ id }) => name === `${SCRIPTS_MODULE}/${id}`);
  if (example) return SCRIPT.exec(example.markup)?.[1];
  return `export default {${scripted.map(({ id }) => `'${id}': () => import('${SCRIPTS_MODULE}/${id}')`)}};`;
}

/**
 * Puts the examples into the gallery, and the data sets that they use under `data/`.
 * @returns {import('vite').Plugin}
 */
export function demoSite() {
  return {
    name: 'demo-site',
    resolveId: (id) => (id.startsWith(SCRIPTS_MODULE) ? `\0${id}` : undefined),
    load: (id) => (id.startsWith(`\0${SCRIPTS_MODULE}`) ? sourceOf(id.slice(1)) : undefined),
    transformIndexHtml: {
      order: 'pre',
      handler: (html) => html.replace('<!-- examples -->', gallery),
    },
    configureServer(server) {
      server.middlewares.use('/data', (request, response) => {
        const [path] = (request.url ?? '').split('?');
        // Browsers do not recognise SVG by its content.
        if (path.endsWith('.svg')) response.setHeader('content-type', 'image/svg+xml');
        readFile(dataFile(path)).then(
          (bytes) => response.end(bytes),
          () => response.writeHead(404).end(),
        );
      });
    },
    generateBundle() {
      const used = readExamples().flatMap(({ markup }) => markup.match(/\bdata\/[\w.-]+/g) ?? []);
      for (const fileName of new Set(used))
        this.emitFile({ type: 'asset', fileName, source: readFileSync(dataFile(fileName)) });
    },
  };
}
