import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';

const EXAMPLES = new URL('examples/', import.meta.url);
const OWN_DATA = new URL('data/', import.meta.url);
const DATASETS = new URL('../node_modules/vega-datasets/data/', import.meta.url);

function dataFile(path) {
  const own = new URL(basename(path), OWN_DATA);
  return existsSync(own) ? own : new URL(basename(path), DATASETS);
}

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** An example is a file of markup under a comment that holds its title and then its caption. */
export function readExamples() {
  return readdirSync(EXAMPLES)
    .sort()
    .map((file) => {
      const [, title, caption, markup] = /^<!--\s*(.*?)\n(.*?)-->\s*(.*?)\s*$/s.exec(
        readFileSync(new URL(file, EXAMPLES), 'utf8'),
      );
      return { id: basename(file, '.html').replace(/^\d+-/, ''), title, caption: caption.trim(), markup };
    });
}

function card({ id, title, caption, markup }) {
  return `<section class="example" id="example-${id}" aria-labelledby="title-${id}">
    <h2 id="title-${id}">${title}</h2>
    <p>${caption}</p>
    <div class="live">${markup}</div>
    <details><summary>Markup</summary><button type="button" class="copy">Copy</button><pre tabindex="0"><code>${escape(markup)}</code></pre></details>
  </section>`;
}

/** Puts the examples into the gallery, and the data sets that they use under `data/`. */
export function demoSite() {
  return {
    name: 'demo-site',
    transformIndexHtml: {
      order: 'pre',
      handler: (html) => html.replace('<!-- examples -->', () => readExamples().map(card).join('\n')),
    },
    configureServer(server) {
      server.middlewares.use('/data', (request, response) => {
        const [path] = request.url.split('?');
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
