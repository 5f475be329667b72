import { BLUE, expect, RED, test } from './support/chart.js';

const STOPS = 'palette="0 red, 1 blue"';

test('data wins over src, and src over inline data', async ({ chart }) => {
  await chart.serve('row.csv', '1,2,3');
  await chart.show('', undefined, { children: '<script type="text/csv">\n    1,2\n    3,\n  </script>' });
  const size = () => chart.run(() => [el.grid.width, el.grid.height]);
  expect(await size()).toEqual([2, 2]);
  await chart.set({ src: 'row.csv' });
  expect(await size()).toEqual([3, 1]);
  await chart.set({ data: [[1]] });
  expect(await size()).toEqual([1, 1]);
  await chart.run(() => {
    el.data = el.src = null;
    el.innerHTML = '<script type="application/json">{"z": [[1], [2], [3]]}</script>';
  });
  expect(await size()).toEqual([1, 3]);
});

test('follows its container and the pixel ratio unprompted', async ({ chart, page }) => {
  await chart.show(`${STOPS} style="width: 100%"`, [[0, 1]]);
  const before = await chart.plot();
  await page.setViewportSize({ width: 700, height: 700 });
  await expect.poll(async () => (await chart.plot()).width).toBe(before.width - 200);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: 700,
    height: 701,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect
    .poll(() => page.evaluate(() => el.shadowRoot.querySelector('canvas').width))
    .toBe((before.width - 200) * 2);
  await page.close();
});

test('created hidden, it loads without waiting and draws when shown', async ({ chart }) => {
  await chart.show(`${STOPS} hidden`, [[0, 1]]);
  expect(await chart.run(() => el.grid.width)).toBe(2);
  await chart.run(
    () => new Promise((resolve) => ((el.hidden = false), el.addEventListener('heat-map-render', () => resolve()))),
  );
  expect(await chart.colorsAt([0.5, 0.5])).toEqual([RED]);
});

test('works before it is attached, moved, and attached again', async ({ chart }) => {
  await chart.open('<div id="a"></div><div id="b" style="width: 300px"></div>');
  await chart.run(
    () =>
      void (window.el = Object.assign(document.createElement('heat-map'), {
        className: 'natural',
        palette: '0 red, 1 blue',
        data: new Grid(1, 1, { values: [0] }),
      })),
  );
  expect(await chart.run(() => el.grid.width)).toBe(1);
  await chart.run(() => document.querySelector('#a').append(el));
  expect(await chart.colorsAt([0.5, 0.5])).toEqual([RED]);
  await chart.run(() => el.remove());
  await chart.run(() => el.data.set(0, 0, 1));
  await chart.run(() => document.querySelector('#b').append(el));
  expect(await chart.colorsAt([0.5, 0.5])).toEqual([BLUE]);
  expect((await chart.plot()).right).toBeLessThan(320);
});

test('changed() shows arrays that were changed in place', async ({ chart }) => {
  for (const make of [
    () => [[0]],
    () => ({ width: 1, height: 1, values: new Uint8Array(1) }),
    () => new Grid(1, 1, { values: [0] }),
  ]) {
    await chart.show(STOPS, make);
    await chart.run(() => {
      (Array.isArray(el.data) ? el.data[0] : el.data.values)[0] = 1;
      el.changed();
    });
    expect(await chart.colorsAt([0.5, 0.5])).toEqual([BLUE]);
  }
});

test('the message about loading is unseen at first, and shows if the load goes on', async ({ chart, page }) => {
  await page.route('**/slow.csv', () => {});
  await chart.show('');
  const opacities = await page.evaluate(async () => {
    el.src = 'slow.csv';
    const message = await new Promise((resolve) => {
      const look = () => el.shadowRoot.querySelector('.loading') && resolve(el.shadowRoot.querySelector('.loading'));
      new MutationObserver(look).observe(el.shadowRoot, { childList: true, subtree: true });
    });
    const [animation] = message.getAnimations();
    const atFirst = getComputedStyle(message).opacity;
    await animation.finished;
    return [atFirst, getComputedStyle(message).opacity];
  });
  expect(opacities).toEqual(['0', '1']);
});

test('a slow earlier src never overwrites a later one', async ({ chart, page }) => {
  const slow = new Promise((resolve) => page.route('**/slow.csv', resolve));
  await chart.serve('quick.csv', '1,1,1');
  await chart.open(`<heat-map ${STOPS} src="slow.csv"></heat-map>`);
  const route = await slow;
  expect((await chart.boxes('[part=message]'))[0].text).toBe('Loading…');
  await chart.set({ src: 'quick.csv' });
  await route.fulfill({ body: '0,0' });
  await chart.run(() => fetch('quick.csv').then(() => {}));
  expect(await chart.run(() => el.grid.width)).toBe(3);
  expect(await chart.boxes('[part=message]')).toEqual([]);
});

for (const [cause, change, code, message] of [
  ['a 404', { data: null, src: 'absent.json?key=secret' }, 'fetch', /absent\.json: .*404/],
  ['an HTML page', { data: null, src: 'login' }, 'parse', /login: .*HTML page/],
  ['a wrong length', { data: { width: 2, height: 2, values: [1, 2, 3] } }, 'data', /3 entries.*needs 4/],
]) {
  test(`${cause} is named, and the last good picture stays`, async ({ chart }) => {
    await chart.serve('login', '<!DOCTYPE html><title>Sign in</title>');
    await chart.show(STOPS, [[0, 1]]);
    const [errors, renders] = [await chart.record('heat-map-error'), await chart.record('heat-map-render')];
    await chart.set(change);
    expect(await chart.error()).toEqual({ code, message: expect.stringMatching(message) });
    expect((await chart.boxes('[part=message]'))[0].text).toMatch(message);
    expect(await chart.colorsAt([0.5, 0.2], [1.5, 0.2])).toEqual([RED, BLUE]);
    await chart.set({ data: [[1]] });
    expect([await chart.error(), await chart.boxes('[part=message]')]).toEqual([null, []]);
    expect([(await errors()).length, await renders()]).toEqual([1, [{ grid: 1 }]]);
  });
}

test('no data is an empty state, not an error', async ({ chart }) => {
  await chart.show('');
  for (const data of [null, [], [[null, null]]]) {
    await chart.set({ data: [[1]] });
    await chart.set({ data });
    expect([await chart.error(), (await chart.boxes('[part=message]'))[0].text]).toEqual([null, 'No data']);
  }
});

test('a bad attribute warns and falls back, and removing one restores its default', async ({ chart }) => {
  await chart.show('palette="nonsense" downsample="most"', [[0, 1]]);
  expect(await chart.get('warnings')).toEqual([
    expect.stringContaining('palette="nonsense"'),
    expect.stringContaining('downsample="most"'),
  ]);
  expect(await chart.colorsAt([0.5, 0.5])).toEqual([[68, 1, 84]]);
  await chart.run(() => ['palette', 'downsample'].forEach((name) => el.removeAttribute(name)));
  expect([await chart.get('warnings'), await chart.get('downsample')]).toEqual([[], 'mean']);
});

test('nested shadow roots: one steady, styled tooltip', async ({ chart, page }) => {
  await chart.open('<div id="outer"></div>');
  await chart.run(() => {
    const inner = document
      .querySelector('#outer')
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('div'));
    window.el = inner
      .attachShadow({ mode: 'open' })
      .appendChild(Object.assign(document.createElement('heat-map'), { data: [[1.5, 42]] }));
  });
  const { x, y } = await chart.toClient(1.5, 0.5);
  const tooltip = page.locator('[part=tooltip]');
  for (let step = 0; step < 5; step++) {
    await page.mouse.move(x + step * 8, y + step * 8);
    expect(await tooltip.isVisible()).toBe(true);
  }
  await expect(tooltip).toHaveText('x 1 y 0 value 42');
  await expect(tooltip).toHaveCSS('background-color', 'rgb(29, 33, 39)');
  await page.mouse.move(1, 1);
  await expect(tooltip).toBeHidden();
});

test('loading the script twice is harmless, and grids pass between the copies', async ({ chart, page }) => {
  await chart.show(STOPS);
  await page.route('**/again/**', async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace('/again/', '/dist/') }) }),
  );
  await chart.run(
    async () => void (el.data = new (await import('/again/heat-map.min.js')).Grid(1, 1, { values: [1] })),
  );
  expect(await chart.colorsAt([0.5, 0.5])).toEqual([BLUE]);
});
