// Draws the manual's pictures from its own examples, in Chromium, with the scripts in dist/, which it builds if
// they are older than the source. It also writes the pages of recipes and palettes.
//
//   node scripts/pictures/main.js                 draws the pictures whose example changed, and removes unused ones
//   node scripts/pictures/main.js --all           draws every picture, as after a change to the product or to page.css
//   node scripts/pictures/main.js docs/colour.md  does so for some pages, or some pictures, only
//   node scripts/pictures/main.js docs/colour.md --out /tmp/look
//                                                 draws into that folder, and changes nothing in the repository
//   node scripts/pictures/main.js --check         needs no browser, and fails if anything is missing or out of date
//
// A picture is named by an image that is the next paragraph after an html or js block. It shows that markup, or the
// last markup once that script has run. page.css lays it out.
import { writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PAGES, textOf } from '../../e2e/support/manual.js';
import { ROOT } from '../../e2e/support/server.js';
import { Folder } from './folder.js';
import { picturesOf } from './manual-pictures.js';
import { overviewPicture } from './overview.js';
import { PALETTES_PAGE, palettePictures, palettesPage } from './palettes.js';
import { RECIPES_PAGE, recipesPage } from './recipes.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: { type: 'boolean' }, check: { type: 'boolean' }, out: { type: 'string' } },
});

const written = new Map(PAGES.map((page) => [page, textOf(page)]));
const generated = [
  [RECIPES_PAGE, recipesPage()],
  [PALETTES_PAGE, palettesPage()],
];
const stalePages = generated.filter(([page, text]) => written.get(page) !== text);
const pages = new Map([...written, ...generated]);
const { pictures, faults } = picturesOf(pages);
pictures.push(overviewPicture(), ...palettePictures());
const folder = new Folder(options.out ? resolve(options.out) : ROOT);

const names = positionals.map((path) => relative(ROOT, resolve(path)).replaceAll('\\', '/'));
const isChosen = ({ page, file }) => names.length === 0 || names.includes(page) || names.includes(file);
const problems = [
  ...names
    .filter((name) => !pages.has(name) && !pictures.some(({ file }) => file === name))
    .map((name) => `${name} is neither a page nor a picture of the manual.`),
  ...faults.filter(isChosen).map(({ page, line, message }) => `${page}:${line}: ${message}`),
];
const due = pictures.filter((picture) => isChosen(picture) && (options.all || !folder.isCurrent(picture)));

if (options.check) {
  problems.push(
    ...stalePages.map(([page]) => `${page} is out of date. Run npm run docs.`),
    ...due.map(({ file }) => `${file} is missing or out of date. Run npm run docs.`),
    ...folder.orphans(pictures).map((file) => `${file} belongs to no example. Run npm run docs.`),
  );
} else {
  if (!options.out) for (const [page, text] of stalePages) writeFileSync(join(ROOT, page), text);
  if (due.length > 0) await draw(due);
  if (names.length === 0 && !options.out) for (const file of folder.orphans(pictures)) folder.remove(file);
}
if (!options.out) problems.push(...folder.sizeProblems());

if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
}

async function draw(wanted) {
  const { openStudio } = await import('./studio.js');
  const studio = await openStudio();
  try {
    for (const picture of wanted) {
      try {
        const bytes = await studio.draw(picture);
        folder.save(picture, bytes);
        console.log(`${join(options.out ?? '', picture.file)}, ${Math.round(bytes.length / 1000)} kB`);
      } catch (error) {
        problems.push(`${picture.file}, of ${picture.page}, was not drawn. ${error.message}`);
      }
    }
  } finally {
    await studio.close();
  }
}
