import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRIES } from '../scripts/entries.js';
import { BLUE, expect, RED, test } from './support/chart.js';
import { pack, repository, run, scratchFolder, writeFiles } from './support/consumer.js';
import { SAMPLE_FILES, SAMPLES } from './support/samples.js';
import { ROOT, serve } from './support/server.js';

const PROJECT = {
  'package.json': '{ "private": true, "type": "module" }',
  'index.html': '<!doctype html><heat-map></heat-map><script type="module" src="./main.ts"></script>',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] },
    files: ['main.ts'],
  }),
  'main.ts': `
    ${ENTRIES.map(({ specifier }) => `import '${specifier}';`).join('\n')}
    import { Grid, type HeatMap } from 'heat-map-element';
    import { readGrid } from 'heat-map-element/core';
    const el: HeatMap = document.querySelector('heat-map')!;
    const grid: Grid = await readGrid('0,1\\n0,1');
    el.addEventListener('heat-map-error', (event) => console.error(event.detail.error.code));
    Object.assign(window, { el });
    el.palette = ['red', 'blue'];
    el.contours = true;
    el.data = new Grid(2, 2, { values: grid.values });
    // @ts-expect-error The types are real, not any.
    export const wrong: string = grid.width;`,
  'server.js': `
    ${ENTRIES.map(({ specifier }) => `import '${specifier}';`).join('\n')}
    import { readFileSync } from 'node:fs';
    import { colorize, readGrid } from 'heat-map-element/core';
    for (const [name, options] of ${JSON.stringify(SAMPLE_FILES)})
      await readGrid(readFileSync(${JSON.stringify(SAMPLES)} + '/' + name), options);
    console.log(colorize(await readGrid('0,1'), { palette: 'red, blue' }).data.join());`,
};

for (const [name, source] of [
  ['npm pack output', pack],
  ['a git URL', repository],
]) {
  test(`installs from ${name}, with types, and draws`, async ({ chart, page }) => {
    test.setTimeout(300_000);
    const folder = scratchFolder();
    const project = join(folder, 'project');
    writeFiles(project, PROJECT);
    run(project, 'npm', 'install', '--prefer-offline', source(folder));
    run(project, 'node', join(ROOT, 'node_modules/typescript/bin/tsc'));
    expect(run(project, 'node', 'server.js').trim()).toBe('255,0,0,255,0,0,255,255');

    run(project, 'node', join(ROOT, 'node_modules/vite/bin/vite.js'), 'build');
    const server = await serve({ '/': join(project, 'dist') });
    await page.goto(server.url);
    await page.waitForFunction(() => window.el?.updateComplete);
    expect(await chart.colorsAt([0.25, 1], [1.75, 1])).toEqual([RED, BLUE]);
    expect((await chart.lines()).length).toBeGreaterThan(0);
    server.close();
    rmSync(folder, { recursive: true });
  });
}
