// Runs the manual's examples. A script gets the markup before it, whose first chart is `chart`.
// A line that ends in `// → value` must give that value.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENTRIES } from '../scripts/entries.js';
import { expect, test } from './support/chart.js';
import { run } from './support/consumer.js';
import { statesOfCharts } from './support/drawn.js';
import { examplesIn, PAGES, textOf } from './support/manual.js';
import { ROOT } from './support/server.js';

const imports = Object.fromEntries(
  ENTRIES.map(({ specifier }) => [specifier, `/dist/${specifier.replace('-element', '').replace('/', '-')}.min.js`]),
);
const head = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
const CHECK = `function check(got, wanted) {
  if (JSON.stringify(got) !== JSON.stringify(wanted)) throw new Error(JSON.stringify(got) + ' is not ' + JSON.stringify(wanted));
}`;
const withChecks = (code) => `${code.replace(/^(.*); \/\/ → (.*)$/gm, 'check($1, $2);')}\n${CHECK}`;

for (const name of PAGES) {
  const examples = examplesIn(name);
  examples.forEach(({ language, code, line }, index) => {
    const inNode = (example) => example.language === 'js' && !/\b(chart|document)\b/.test(example.code);
    if (inNode({ language, code })) {
      test(`${name}:${line} runs in Node`, () => {
        expect(run(ROOT, 'node', '--input-type=module', '--eval', `${withChecks(code)}\nconsole.log('done')`)).toMatch(
          /done\s*$/,
        );
      });
    } else if (
      language === 'js' ||
      (language === 'html' && !(examples[index + 1]?.language === 'js' && !inNode(examples[index + 1])))
    ) {
      test(`${name}:${line} draws`, async ({ chart, page }) => {
        const markup = examples.findLast((each, at) => at <= index && each.language === 'html').code;
        await chart.open(markup.replace(/src="[^"]*(heat-map[\w-]*\.min\.js)"/g, 'src="dist/$1"'), {
          head,
          parts: ['surface', 'shapes', 'controls', 'facets'],
        });
        if (language === 'js') {
          const script = `const chart = window.el; await chart.updateComplete;\n${withChecks(code)}`;
          await chart.serve('example.js', script, { contentType: 'text/javascript' });
          await page.evaluate(async () => void (await import('/example.js')));
        }
        const states = await page.locator('body').evaluate(statesOfCharts);
        expect(states.length).toBeGreaterThan(0);
        for (const state of states) expect(state).toEqual({ error: undefined, warnings: [], drawn: true });
      });
    }
  });
}

test('every link in the manual leads to a file, and the README lists every page', () => {
  const linksOf = (page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => join(ROOT, dirname(page), target));
  expect(PAGES.flatMap(linksOf).filter((file) => !existsSync(file))).toEqual([]);
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(PAGES.slice(1).map((page) => join(ROOT, page))));
});
