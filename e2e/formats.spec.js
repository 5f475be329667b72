import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/chart.js';
import { SAMPLE_FILES, SAMPLES } from './support/samples.js';

const AIR = JSON.parse(readFileSync(join(SAMPLES, 'air/air.json'), 'utf8'));
const STRICT = "default-src 'self'";
const corner = (chart) => chart.run(() => el.grid?.get(0, 0));

for (const [name, policy] of [
  ['air3.nc', STRICT],
  ['air.zarr', STRICT],
  ['air4.nc', `${STRICT} 'wasm-unsafe-eval'`],
]) {
  test(`a control steps through ${name} under a steady legend, with ${policy}`, async ({ chart, page }) => {
    await chart.open(
      `<heat-map src="formats/air/${name}" value="air" slice="time=$t" contours></heat-map><heat-map-control param="t" field="time" play="50"></heat-map-control>`,
      { parts: ['controls'], headers: { 'content-security-policy': policy } },
    );
    await expect.poll(() => corner(chart)).toBeNear(AIR.air[0][0][0], 1e-3);
    expect(await chart.get('warnings')).toEqual([]);
    const legend = await chart.labels('legend');
    expect(legend.length).toBeGreaterThan(1);
    await page.getByRole('slider').press('End');
    await expect.poll(() => corner(chart)).toBeNear(AIR.air[3][0][0], 1e-3);
    await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', '2020-01-01 18:00');
    if (!name.endsWith('zarr')) expect(await chart.labels('legend')).toEqual(legend);
    await chart.run(() => {
      window.shown = [];
      el.addEventListener('heat-map-render', () => window.shown.push(el.grid.get(0, 0)));
    });
    await page.getByRole('button', { name: 'Play' }).click();
    await page.waitForFunction(() => new Set(window.shown).size === 4);
    await page.getByRole('button', { name: 'Pause' }).click();
    expect(await chart.run(() => [...new Set(window.shown)])).toBeNear(
      AIR.air.map((rows) => rows[0][0]),
      1e-3,
    );
  });
}

const SALES = 'x,y,v,year\na,p,1,2020\nb,p,9,2020\na,p,40,2021\na,p,60,2021\nb,p,20,2021\n';

for (const [name, attributes, data, steps] of [
  ['records', 'x="x" y="y" value="v" aggregate="sum" slice="year=$t"', SALES, [2020, 2021]],
  ['a formula', 'src="formats/air/air3.nc" value="=(air - 260)^2" slice="time=$t"', undefined, AIR.time],
]) {
  test(`the legend holds still over slices of ${name}`, async ({ chart }) => {
    await chart.show(`${attributes} params='${JSON.stringify({ t: steps[0] })}'`, data);
    const legend = await chart.labels('legend');
    const first = await corner(chart);
    expect(legend.length).toBeGreaterThan(1);
    await chart.set({ params: { t: steps.at(-1) } });
    expect(await corner(chart)).toBeGreaterThan(first);
    expect(await chart.labels('legend')).toEqual(legend);
  });
}

for (const tag of ['heat-map', 'heat-map-surface']) {
  test(`a screen reader hears the values of the slice on show in <${tag}>`, async ({ chart }) => {
    await chart.open(`<${tag} slice="dim_0=1"></${tag}>`, { parts: ['surface'] });
    const summary = await chart.run(async () => {
      el.data = { data: Float64Array.from({ length: 12 }, (_, at) => at), shape: [3, 2, 2] };
      await el.updateComplete;
      return el.shadowRoot.querySelector('#summary').textContent;
    });
    expect(summary).toContain('from 4 to 7');
  });
}

test('under a strict policy, a page reads from each file what Node does', async ({ chart }) => {
  await import('../dist/esm/formats.js');
  const { readGrid } = await import('../dist/esm/core.js');
  await chart.show('', undefined, { headers: { 'content-security-policy': STRICT } });
  for (const [name, options] of SAMPLE_FILES.filter(([each]) => each !== 'air/air4.nc')) {
    await chart.set({ x: null, y: null, value: null, sheet: null, ...options, src: `formats/${name}` });
    expect(await chart.error(), name).toBeNull();
    const { values } = await readGrid(readFileSync(join(SAMPLES, name)), options);
    expect(await chart.run(() => [...el.grid.values]), name).toEqual([...values]);
  }
});

test('HDF5 names the permission that it needs', async ({ chart }) => {
  await chart.show('src="formats/air/air4.nc"', undefined, { headers: { 'content-security-policy': STRICT } });
  expect((await chart.error()).message).toContain('wasm-unsafe-eval');
});

test('a chunk that fails is an error, not missing data', async ({ chart, page }) => {
  await page.route('**/air.zarr/air/0*', (route) => route.fulfill({ status: 500 }));
  await chart.show('src="formats/air/air.zarr" slice="time=#0"');
  expect(await chart.error()).toMatchObject({ code: 'fetch', message: expect.stringContaining('500') });
});

test('facets go by a dimension, and a layer or a surface takes a slice', async ({ chart }) => {
  await chart.open(
    `<heat-map src="formats/air/air3.nc" slice="time=#0"><heat-map-layer type="contours" slice="time=#3" contour-levels="287"></heat-map-layer></heat-map>
    <heat-map-facets by="time"><heat-map src="formats/air/air3.nc"></heat-map></heat-map-facets>
    <heat-map-surface src="formats/air/air3.nc" slice="time=#2"></heat-map-surface>`,
    { parts: ['facets', 'surface'] },
  );
  const corners = await chart.run(async () => {
    const [facets, surface] = document.querySelectorAll('heat-map-facets, heat-map-surface');
    await Promise.all([facets.updateComplete, surface.updateComplete, el.firstElementChild.updateComplete]);
    return [...facets.charts, surface].map(({ grid }) => grid.get(0, 0));
  });
  expect(corners).toBeNear(
    [0, 1, 2, 3, 2].map((step) => AIR.air[step][0][0]),
    1e-3,
  );
  // Only the last step is this warm.
  expect(Math.max(...AIR.air[0].flat())).toBeLessThan(287);
  expect((await chart.lines()).length).toBeGreaterThan(0);
});
