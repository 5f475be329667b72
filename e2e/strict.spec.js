import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/chart.js';
import { ROOT } from './support/server.js';

const POLICIES = [
  "default-src 'self'",
  "default-src 'self'; worker-src 'none'; require-trusted-types-for 'script'; trusted-types lit-html",
];
const EVERYTHING = `
  <heat-map src="seattle-weather-hourly-normals.csv" x="date" x-bins="day" y="date" y-bins="hour-of-day" value="=ROUND(temperature * $k, 1) + GCD(2, 4)"
    palette="magma" contour-fill contour-labels selectable value-format="0.0"><span slot="heading">A <b>year</b></span>
    <heat-map-shape x="2010-03-01" y="4" width="60 days" height="8" shadow editable>Spring</heat-map-shape>
    <heat-map-layer name="Hours"></heat-map-layer><heat-map-panel></heat-map-panel></heat-map>
  <heat-map-control param="k" type="range" min="1" max="3"></heat-map-control>
  <heat-map cell-labels cell-border legend="table" palette-steps="3"><script type="text/csv">1,2\n3,4</script></heat-map>
  <heat-map-surface src="volcano.json" contour-labels></heat-map-surface>`;

for (const policy of POLICIES) {
  test(`everything works under ${policy}`, async ({ chart, page }) => {
    const complaints = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await chart.open(EVERYTHING, {
      parts: ['shapes', 'controls', 'surface'],
      headers: { 'content-security-policy': policy },
    });
    await page.waitForFunction(() => el.grid);
    const { x, y, width, height } = await chart.run(() => {}).then(() => chart.plot());
    await page.mouse.move(x + width * 0.8, y + height / 2);
    await expect(page.locator('[part=tooltip]').first()).toBeVisible();
    const results = await chart.run(() =>
      Promise.all(
        [...document.querySelectorAll('heat-map, heat-map-surface')].map(async (each) => [
          (await each.toBlob()).size > 1000,
          (await each.toSVG()).includes('<svg'),
          each.error,
          each.warnings,
        ]),
      ),
    );
    expect(results).toEqual(Array(3).fill([true, true, null, []]));
    const [download] = await Promise.all([page.waitForEvent('download'), chart.run(() => el.download('year.svg'))]);
    expect(download.suggestedFilename()).toBe('year.svg');
    const violations = await page.evaluate(() => {
      const observer = new ReportingObserver(() => {}, { types: ['csp-violation'], buffered: true });
      observer.observe();
      return observer.takeRecords().map(({ body }) => body.effectiveDirective);
    });
    expect([...violations, ...complaints]).toEqual([]);
  });
}

test('markup in labels, field names, templates and errors stays text', async ({ chart, page }) => {
  const tag = (name) => `<img id=${name}>&amp;`;
  await chart.open(
    '<heat-map cell-labels contour-labels><heat-map-shape x="0" y="0" width="1" height="1"></heat-map-shape></heat-map><heat-map-control param="p"></heat-map-control>',
    { parts: ['shapes', 'controls'] },
  );
  await chart.run(
    ([label, option]) => {
      document.querySelector('heat-map-shape').textContent = label;
      Object.assign(document.querySelector('heat-map-control'), { label, options: [option] });
    },
    [tag('s'), tag('o')],
  );
  const data = [0, 1, 2, 3].map((at) => ({ [tag('x')]: tag(`c${at % 2}`), [tag('y')]: at >> 1, [tag('v')]: at }));
  await chart.set({
    data,
    x: tag('x'),
    y: tag('y'),
    value: tag('v'),
    heading: tag('h'),
    cellLabelFormat: `${tag('l')}{value}`,
    tooltipFormat: `${tag('t')}{x}`,
  });
  const { x, y } = await chart.toClient(1.5, 1);
  await page.mouse.move(x, y);
  await expect(page.locator('[part=tooltip]')).toContainText(tag('t') + tag('c1'));
  const exported = await chart.run(async () => {
    const svg = new DOMParser().parseFromString(await el.toSVG(), 'image/svg+xml');
    return { text: svg.documentElement.textContent, strays: svg.querySelectorAll('img, parsererror').length };
  });
  expect(exported.strays).toBe(0);
  for (const name of ['x', 'y', 'v', 'h', 'l', 'c0', 's']) expect(exported.text).toContain(tag(name));
  await chart.set({ value: tag('e') });
  await expect(page.locator('heat-map [part=message]')).toContainText(tag('e'));
  await expect(page.locator('img')).toHaveCount(0);
});

for (const [part, chunk, settings] of [
  [
    'contours',
    'contour-layer',
    {
      data: [
        [1, 2],
        [3, 4],
      ],
      contours: true,
    },
  ],
  ['tables', 'tables', { data: '1,2\n3,4' }],
  [
    'the function library',
    'library',
    {
      data: [
        [1, 2],
        [3, 4],
      ],
      value: '=GCD(value, 2)',
    },
  ],
]) {
  test(`a failure to load ${part} is reported, and reload() tries again`, async ({ chart, page }) => {
    await chart.show('');
    const route = `**/chunks/${chunk}-*.js`;
    await page.route(route, (request) => request.fulfill({ status: 503 }));
    await chart.set(settings);
    expect(await chart.error()).toEqual({
      code: 'fetch',
      message: expect.stringContaining(`Could not load the code for ${part}`),
    });
    await expect(page.locator('[part=message]')).toContainText(part);
    await page.unroute(route);
    await chart.run(() => el.reload());
    expect(await chart.error()).toBeNull();
    expect(await chart.run(() => el.grid.width)).toBe(2);
    if (settings.contours) expect((await chart.lines()).length).toBeGreaterThan(0);
  });
}

test('properties set before the elements are defined take effect', async ({ chart }) => {
  const script = `<script>
    Object.assign(document.querySelector('heat-map'), { data: [[1, 2], [3, 4]], value: '=value * $k', xAxis: 'none', cellLabels: true, view: { x: [1, 2], y: [0, 2] } });
    Object.assign(document.querySelector('heat-map-shape'), { type: 'line', x: 1, y: 0.5, x2: 1.9, y2: 0.5 });
    Object.assign(document.querySelector('heat-map-control'), { param: 'k', value: 10, type: 'number' });
    Object.assign(document.querySelector('heat-map-surface'), { data: [[1, 2, 3], [4, 5, 6]], projection: 'orthographic' });
  </script>`;
  await chart.open(
    `<heat-map><heat-map-shape></heat-map-shape></heat-map><heat-map-control></heat-map-control><heat-map-surface></heat-map-surface>${script}`,
    { parts: ['shapes', 'controls', 'surface'] },
  );
  await expect
    .poll(async () =>
      (await chart.boxes('[part=cell-label]'))
        .map(({ text }) => text)
        .filter(Boolean)
        .sort(),
    )
    .toEqual(['20', '40']);
  expect(await chart.labels('x-axis')).toEqual([]);
  expect(await chart.run(() => document.querySelector('heat-map-shape').profile(2)[1].value)).toBe(20);
  const surface = await chart.run(async () => {
    const element = document.querySelector('heat-map-surface');
    await element.updateComplete;
    return [element.grid.width, element.projection];
  });
  expect(surface).toEqual([3, 'orthographic']);
});

test('the manifest lists the attributes that the elements observe, and every part that they draw', async ({
  chart,
}) => {
  const { modules } = JSON.parse(readFileSync(join(ROOT, 'dist/custom-elements.json'), 'utf8'));
  await chart.open(EVERYTHING, { parts: ['shapes', 'layers', 'panels', 'facets', 'controls', 'surface'] });
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  expect(elements).toHaveLength(9);
  for (const { tagName, attributes, cssParts } of elements) {
    const { observed, parts } = await chart.run(async (tag) => {
      const all = [...document.querySelectorAll(tag)];
      await Promise.all(all.map((each) => each.updateComplete));
      const parts = all.flatMap((each) =>
        [...(each.shadowRoot?.querySelectorAll('[part]') ?? [])].flatMap((node) => [...node.part]),
      );
      return { observed: customElements.get(tag).observedAttributes, parts: [...new Set(parts)] };
    }, tagName);
    expect(attributes.map(({ name }) => name).sort()).toEqual(observed.sort());
    expect(cssParts.map(({ name }) => name)).toEqual(expect.arrayContaining(parts));
  }
});
