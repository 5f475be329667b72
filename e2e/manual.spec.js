// Runs the manual's examples. A script gets the markup before it, whose first chart is `chart`.
// A line that ends in `// → value` must give that value.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Folder } from '../scripts/pictures/folder.js';
import { picturesOf } from '../scripts/pictures/manual-pictures.js';
import { expect, test } from './support/chart.js';
import { run } from './support/consumer.js';
import { statesOfCharts } from './support/drawn.js';
import { examplesIn, openExample, PAGES, textOf, withChecks } from './support/manual.js';
import { ROOT } from './support/server.js';

// The recipes are the gallery's files, which site.spec.js and engines.spec.js run.
for (const name of PAGES.filter((each) => each !== 'docs/recipes.md')) {
  const examples = examplesIn(name);
  examples.forEach((example, index) => {
    const { line, script, inNode } = example;
    const next = examples[index + 1];
    const runsWithNext = script === undefined && next?.script !== undefined && !next.inNode;
    if (inNode) {
      test(`${name}:${line} runs in Node`, () => {
        const program = `${withChecks(script)}\nconsole.log('done')`;
        expect(run(ROOT, 'node', '--input-type=module', '--eval', program)).toMatch(/done\s*$/);
      });
    } else if (!runsWithNext) {
      test(`${name}:${line} draws`, async ({ chart, page }) => {
        await openExample(chart, example);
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

test.describe('the check of pictures', () => {
  const html = '```html\n<heat-map></heat-map>\n```';
  const js = '```js\nchart.data = [[1]];\n```';
  const image = (name) => `![A chart](pictures/${name}.webp)`;
  const read = (...blocks) => picturesOf(new Map([['docs/page.md', blocks.join('\n\n')]]));

  test('gives a picture after a script both that script and its markup', () => {
    expect(read(html, 'Words.', js, image('a'))).toMatchObject({
      pictures: [{ file: 'docs/pictures/a.webp', markup: '<heat-map></heat-map>\n', script: 'chart.data = [[1]];\n' }],
      faults: [],
    });
  });

  test('finds markup with no picture, and a name that is used twice', () => {
    expect(read(html, js, html, image('a'), html, image('a')).faults).toMatchObject([
      { line: 1, message: expect.stringContaining('has no picture') },
      { line: 15, message: expect.stringContaining('already the picture of docs/page.md:9') },
    ]);
  });

  test('finds a stale picture, an unused one and too many bytes', () => {
    const root = test.info().outputPath();
    const [picture] = read(html, image('a')).pictures;
    new Folder(root).save(picture, Buffer.alloc(4_000_000));
    const folder = new Folder(root);
    expect(folder.isCurrent(picture)).toBe(true);
    expect(folder.isCurrent({ ...picture, markup: '<heat-map contours></heat-map>' })).toBe(false);
    expect([folder.orphans([picture]), folder.orphans([])]).toEqual([[], [picture.file]]);
    expect(folder.sizeProblems()).toEqual([]);
    folder.save(picture, Buffer.alloc(4_000_001));
    expect(folder.sizeProblems()).toHaveLength(1);
  });
});
