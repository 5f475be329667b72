// Builds small apps against the packed archive. The components are those in the manual.
import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { BLUE, expect, test as base } from './support/chart.js';
import { pack, run, scratchFolder, writeFiles } from './support/consumer.js';
import { blockIn } from './support/manual.js';
import { DATASETS, ROOT, serve } from './support/server.js';

const TOOLS = join(ROOT, 'e2e/frameworks/node_modules');
const fromManual = (language) => blockIn('docs/frameworks.md', language);
const shell = (script) =>
  `<!doctype html><div id="app" style="width: 600px"></div><script type="module" src="${script}"></script>`;
const tsconfig = (options, more) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2022',
      types: [],
      ...options,
    },
    include: ['*.ts', '*.tsx', '*.vue', '*.svelte'],
    ...more,
  });
const VITE = ['vite/bin/vite.js', 'build'];

/** `mistake` turns the component into one that its type checker must refuse. */
const APPS = {
  React: {
    component: ['Chart.tsx', fromManual('tsx')],
    mistake: (code) => code.replace('data={rows}', 'data={5}'),
    files: {
      'main.tsx': `import { createRoot } from 'react-dom/client'; import { Chart } from './Chart';
        createRoot(document.getElementById('app')!).render(<Chart rows={[[1, 2], [3, 4]]} />);`,
      'index.html': shell('./main.tsx'),
      'tsconfig.json': tsconfig({ jsx: 'react-jsx' }),
    },
    check: ['typescript/bin/tsc', '--pretty', 'false'],
    build: VITE,
  },
  Vue: {
    component: ['Chart.vue', fromManual('vue')],
    mistake: (code) => code.replace(':data="rows"', ':data="5"'),
    files: {
      'main.js': `import { createApp } from 'vue'; import Chart from './Chart.vue'; createApp(Chart, { rows: [[1, 2], [3, 4]] }).mount('#app');`,
      'vite.config.js': `import vue from '@vitejs/plugin-vue';
        export default { plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('heat-map') } } })] };`,
      'index.html': shell('./main.js'),
      'tsconfig.json': tsconfig(),
    },
    check: ['vue-tsc/bin/vue-tsc.js', '--pretty', 'false'],
    build: VITE,
  },
  Svelte: {
    component: ['Chart.svelte', fromManual('svelte')],
    mistake: (code) => code.replace('data={rows}', 'data={5}'),
    files: {
      'main.js': `import { mount } from 'svelte'; import Chart from './Chart.svelte';
        mount(Chart, { target: document.getElementById('app'), props: { rows: [[1, 2], [3, 4]] } });`,
      'svelte.config.js': 'export default {};',
      'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };`,
      'index.html': shell('./main.js'),
      'tsconfig.json': tsconfig(),
    },
    check: ['svelte-check/bin/svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'machine'],
    build: VITE,
  },
  webpack: {
    files: {
      'src/index.js': `import 'heat-map-element';
        const [chart, output] = ['heat-map', 'output'].map((tag) => document.getElementById('app').appendChild(document.createElement(tag)));
        Object.assign(chart, { data: [[1, 2], [3, 4]], palette: 'red, blue', contours: true });
        chart.addEventListener('heat-map-click', ({ detail }) => (output.textContent = detail.cell.value));`,
      'dist/index.html': shell('main.js').replace('type="module"', 'defer'),
    },
    build: ['webpack/bin/webpack.js', '--mode=production'],
  },
};

const test = base.extend({
  /** A folder with the archive installed, and the frameworks linked in beside it. */
  installed: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = scratchFolder();
      writeFiles(folder, { 'apps/package.json': '{ "private": true }' });
      run(join(folder, 'apps'), 'npm', 'install', '--prefer-offline', '--no-audit', pack(folder));
      mkdirSync(join(folder, 'node_modules'));
      for (const name of readdirSync(TOOLS))
        symlinkSync(join(TOOLS, name), join(folder, 'node_modules', name), 'junction');
      await use(join(folder, 'apps'));
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});
test.describe.configure({ mode: 'default', timeout: 300_000 });

/** The reader, a formula, the function library and the export each need a chunk of their own. */
async function expectLazyPartsToWork(chart) {
  await chart.set({
    data: 'a,b,c\n0,0,4\n1,0,6\n0,1,8\n1,1,10',
    x: 'a',
    y: 'b',
    value: '=GCD(c, 8)',
    palette: 'magma',
    contours: true,
  });
  expect(await chart.error()).toBeNull();
  expect(await chart.run(() => [...el.grid.values])).toEqual([4, 2, 8, 2]);
  expect((await chart.lines()).length).toBeGreaterThan(0);
  expect(await chart.run(async () => (await el.toBlob()).type)).toBe('image/png');
}

for (const [name, { component, mistake, files, check, build }] of Object.entries(APPS)) {
  test(`a production build with ${name} draws, hears events and loads the lazy parts`, async ({
    chart,
    page,
    installed,
  }) => {
    const folder = join(installed, name);
    const tool = ([script, ...options]) => run(folder, 'node', join(TOOLS, script), ...options);
    writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }', ...files });
    if (component) {
      const [file, code] = component;
      writeFiles(folder, { [file]: code, [`Wrong${file}`]: mistake(code) });
      let report = '';
      try {
        tool(check);
      } catch ({ cause }) {
        report = cause.stdout;
      }
      expect(report.split('\n').filter((line) => /error TS|\d ERROR "/.test(line))).toEqual([
        expect.stringContaining(`Wrong${file}`),
      ]);
    }
    tool(build);
    const server = await serve({ '/': join(folder, 'dist') });
    await page.goto(server.url);
    await page.waitForFunction(() => (window.el = document.querySelector('heat-map'))?.updateComplete);
    expect(await chart.colorsAt([1.9, 1.9])).toEqual([BLUE]);
    const { x, y } = await chart.toClient(0.5, 1.5);
    await page.mouse.click(x, y);
    await expect(page.locator('output')).toHaveText('3');
    await expectLazyPartsToWork(chart);
    await chart.run(() => el.append(document.createElement('heat-map-panel')));
    await expect.poll(() => chart.get('warnings')).toEqual([expect.stringContaining('Import heat-map-element/panels')]);
    server.close();
  });
}

test('the script works from another origin', async ({ chart, page, installed }) => {
  const cdn = await serve(
    { '/': join(installed, 'node_modules/heat-map-element/dist') },
    { 'access-control-allow-origin': '*' },
  );
  writeFiles(installed, {
    'plain/index.html': `<!doctype html><script type="module" src="${cdn.url}/heat-map.min.js"></script><heat-map src="data/volcano.json"></heat-map>`,
  });
  const site = await serve({ '/data/': DATASETS, '/': join(installed, 'plain') });
  await page.goto(site.url);
  await page.waitForFunction(() => (window.el = document.querySelector('heat-map')).updateComplete);
  expect(await chart.run(() => [el.grid.width, el.grid.height])).toEqual([87, 61]);
  await expectLazyPartsToWork(chart);
  for (const server of [cdn, site]) server.close();
});

test('publint finds nothing in the package', async ({ installed }) => {
  const { messages } = await publint({ pkgDir: join(installed, 'node_modules/heat-map-element'), pack: false });
  expect(messages).toEqual([]);
});
