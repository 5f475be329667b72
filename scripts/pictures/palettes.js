// Writes the page of palettes. Its pictures are painted by the product's `colorize`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../e2e/support/server.js';

export const PALETTES_PAGE = 'docs/palettes.md';

const GROUPS = [
  {
    id: 'uniform',
    title: 'Sequential, with even steps of lightness',
    use: 'For values that run from low to high. These are the safest choice, as their order survives printing in grey.',
    names: 'viridis plasma inferno magma cividis rocket mako flare crest cubehelix',
  },
  {
    id: 'light-to-dark',
    title: 'Sequential, from light to dark',
    use: 'For counts and amounts on a light page, where more ink means more.',
    names:
      'blues greens oranges purples reds greys binary bugn bupu gnbu orrd pubu pubugn purd rdpu ylgn ylgnbu ylorbr ylorrd',
  },
  {
    id: 'other-sequential',
    title: 'Other sequential palettes',
    use: "For matching figures that were made with other tools. `cool` is d3's, and has other colours than matplotlib's.",
    names: 'gray bone copper hot afmhot warm cool spring summer autumn winter',
  },
  {
    id: 'diverging',
    title: 'Diverging',
    use: "For values on both sides of a middle, such as zero. Set `color-center` to that value. `rdbu` starts at red, so use `rdbu_r` to make high values red. `puor` runs the other way from matplotlib's `PuOr`.",
    names: 'rdbu rdylbu rdylgn rdgy spectral brbg piyg prgn puor coolwarm bwr seismic vlag icefire',
  },
  {
    id: 'cyclic',
    title: 'Cyclic',
    use: "For angles, phases and times of day, whose two ends meet. Set `color-min` and `color-max` to one whole turn. `rainbow` is d3's, and has other colours than matplotlib's.",
    names: 'twilight twilight_shifted hsv rainbow sinebow',
  },
  {
    id: 'many-hues',
    title: 'Rainbows and terrain',
    use: 'These change hue quickly and lightness unevenly, so they can suggest edges that the data does not have.',
    names: 'turbo jet nipy_spectral terrain gist_earth ocean',
  },
  {
    id: 'categorical',
    title: 'Categorical',
    use: 'For [categories](categories.md), which take the colours in order. On numbers, these give flat bands.',
    names:
      'observable10 tableau10 tab10 category10 tab20 tab20b tab20c accent dark2 paired pastel1 pastel2 set1 set2 set3',
  },
].map((group) => ({ ...group, names: group.names.split(' ') }));

const INTRODUCTION = `<!-- npm run docs writes this page from scripts/pictures/palettes.js. -->

# Palettes

Give one of these names to \`palette\`, in any letter case. Add \`_r\` to reverse it, as in \`palette="magma_r"\`. The pictures
have low values on the left. \`viridis\` is the default. \`grey\` is another name for \`gray\`, and \`cubehelixdefault\` for \`cubehelix\`.

The palettes are those of d3-scale-chromatic (many of them by Cynthia Brewer), matplotlib and seaborn.
[Colour](colour.md) credits them, and shows how to make your own.`;

const SOURCES = ['named-palettes.ts', 'matplotlib-palettes.ts'].map((name) => `packages/core/src/color/${name}`);

/** The package exports no list of its palettes, so this reads the keys of its tables. */
function unlistedNames() {
  const listed = ['cubehelixdefault', ...GROUPS.flatMap(({ names }) => names)];
  return SOURCES.flatMap((file) => readFileSync(join(ROOT, file), 'utf8').match(/(?<=^ {2})\w+(?=:)/gm)).filter(
    (name) => !listed.includes(name),
  );
}

export function palettesPage() {
  const unlisted = unlistedNames();
  if (unlisted.length > 0) throw new Error(`Put ${unlisted.join(', ')} in a group in scripts/pictures/palettes.js.`);
  const sections = GROUPS.flatMap(({ id, title, use, names }) => [
    `## ${title}`,
    use,
    `![A strip of colour for each palette that is named below](pictures/palettes-${id}.webp)`,
    names.map((name) => `\`${name}\``).join(', '),
  ]);
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}

const STYLE = `<style>
  div { display: grid; grid-template-columns: 7rem 1fr; gap: 4px; font-size: 13px; line-height: 20px }
  canvas { width: 100%; height: 20px; image-rendering: pixelated; outline: 1px solid #0002; outline-offset: -1px }
</style>`;

const PAINT = `import { colorize, readGrid } from 'heat-map-element/core';

const ramp = await readGrid([Array.from({ length: 256 }, (_, index) => index)]);
for (const canvas of document.querySelectorAll('canvas')) {
  const { data } = colorize(ramp, { palette: canvas.dataset.palette });
  canvas.getContext('2d').putImageData(new ImageData(data, 256), 0, 0);
}`;

export function palettePictures() {
  return GROUPS.map(({ id, names }) => {
    const rows = names.map((name) => `${name}<canvas data-palette="${name}" width="256" height="1"></canvas>`);
    const markup = `${STYLE}<div>${rows.join('')}</div>`;
    return { page: PALETTES_PAGE, file: `docs/pictures/palettes-${id}.webp`, markup, script: PAINT };
  });
}
