// Writes the page of recipes from the gallery's files.
import { readGroups } from '../../demo/site-plugin.js';
import { linkTo } from '../interface/markdown.js';

export const RECIPES_PAGE = 'docs/recipes.md';

const INTRODUCTION = `<!-- npm run docs writes this page from the files in demo/examples. -->

# How do I draw…

Each recipe is the whole markup of its figure, for a page that loads \`dist/heat-map.min.js\`. A recipe that needs
another script from \`dist/\` says so. \`npm start\` shows them all live, in the gallery.

The files under \`data/\` are in \`demo/data\` or in [vega-datasets](https://github.com/vega/vega-datasets).

With a bundler, import \`heat-map-element\` and the entry of each further element: \`heat-map-element/layers\`, \`/panels\`,
\`/shapes\`, \`/controls\`, \`/facets\` or \`/surface\`. Workbooks, Arrow, GeoTIFF and NetCDF need \`heat-map-element/formats\`.`;

/** The elements whose code a chart does not fetch by itself. */
const SCRIPTS = {
  'heat-map-control': 'heat-map-controls.min.js',
  'heat-map-facets': 'heat-map-facets.min.js',
  'heat-map-surface': 'heat-map-surface.min.js',
};

function recipe({ id, title, caption, markup }) {
  const needs = Object.entries(SCRIPTS)
    .filter(([tag]) => markup.includes(`<${tag}`))
    .map(([, script]) => ` Also load \`${script}\`.`);
  return [
    `### ${title}`,
    caption + needs.join(''),
    `\`\`\`html\n${markup}\n\`\`\``,
    `![${title}](pictures/recipes-${id}.webp)`,
  ];
}

export function recipesPage() {
  const groups = readGroups();
  const contents = groups.map(
    ({ title, examples }) => `- **${linkTo(title)}:** ${examples.map((each) => linkTo(each.title)).join(' · ')}`,
  );
  const sections = groups.flatMap(({ title, examples }) => [`## ${title}`, ...examples.flatMap(recipe)]);
  return `${[INTRODUCTION, contents.join('\n'), ...sections].join('\n\n')}\n`;
}
