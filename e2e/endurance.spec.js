import { seededRandom } from './bench/page/field.js';
import { expect, test } from './support/chart.js';

/** Counts the observers that are running. Listeners and nodes are counted by the browser. */
function countLiveThings() {
  const live = (window.live = new Set());
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...options) {
      live.add(this);
      observe.apply(this, options);
    };
    prototype.disconnect = function () {
      live.delete(this);
      disconnect.call(this);
    };
  }
}

async function addAndRemove([markup, times]) {
  window.kept ??= new Grid(100, 100, {
    values: Float64Array.from({ length: 1e4 }, (_, at) => Math.sin(at / 900) + (at % 100) / 50),
  });
  window.removed ??= [];
  for (let turn = 0; turn < times; turn++) {
    const box = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: markup }));
    const chart = box.firstElementChild;
    // The grid outlives every chart. Half of them leave before they have finished.
    if (!chart.src) chart.data = window.kept;
    await (turn % 2 === 0 ? chart.updateComplete : new Promise(requestAnimationFrame));
    if (chart.error) throw chart.error;
    box.remove();
    window.removed.push(new WeakRef(chart));
    await chart.updateComplete;
  }
}

for (const [name, markup, times] of [
  [
    'a chart with shapes and a control',
    '<heat-map contour-labels link="all" selectable><heat-map-shape x="1" y="1" width="9" height="9" editable>A</heat-map-shape></heat-map><heat-map-control param="k" type="number"></heat-map-control>',
    200,
  ],
  ['a chart that refreshes', '<heat-map src="volcano.json" refresh-interval="600"></heat-map>', 40],
  ['a surface', '<heat-map-surface style="width: 200px; height: 150px"></heat-map-surface>', 20],
]) {
  test(`adding and removing ${name} ${times} times leaves nothing behind`, async ({ chart, page }) => {
    await chart.open('', { head: `<script>(${countLiveThings})()</script>`, parts: ['shapes', 'controls', 'surface'] });
    const session = await page.context().newCDPSession(page);
    const census = async () => {
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      const [observers, charts] = await page.evaluate(() => [
        window.live.size,
        window.removed.filter((each) => each.deref()).length,
      ]);
      return {
        heap: usedSize + backingStorageSize,
        nodes,
        jsEventListeners,
        observers,
        charts,
        workers: page.workers().length,
      };
    };
    await page.evaluate(addAndRemove, [markup, 10]);
    await expect.poll(async () => (await census()).charts).toBe(0);
    const before = await census();
    await page.evaluate(addAndRemove, [markup, times]);
    await expect.poll(async () => (await census()).charts).toBe(0);
    const after = await census();
    for (const count of ['nodes', 'jsEventListeners']) expect(after[count]).toBeLessThanOrEqual(before[count]);
    expect([after.observers, after.workers]).toEqual([before.observers, 0]);
    // Code that has been optimised meanwhile takes some room. One chart's pixels take a megabyte.
    expect(after.heap - before.heap).toBeLessThan(1_500_000);
  });
}

const CHOICES = {
  palette: ['magma', 'red, white, blue', '0 black, 2 yellow', 'nonsense'],
  'palette-steps': ['4'],
  'palette-reverse': [''],
  'color-scale': ['sqrt', 'quantile', 'log'],
  'color-max': ['1', '90%'],
  interpolation: ['linear'],
  downsample: ['max', 'nearest'],
  'no-cells': [''],
  contours: ['', 'dots'],
  'contour-fill': [''],
  'contour-labels': [''],
  'contour-smooth': [''],
  'contour-count': ['4'],
  'contour-color': ['palette', 'red'],
  'blur-sigma': ['1'],
  value: ['=value * 1000'],
  'x-reverse': [''],
  'y-axis': ['right', 'none'],
  'x-domain': ['1 4'],
  'x-format': ['0.00'],
  aspect: ['equal'],
  legend: ['table', 'none'],
  'legend-position': ['bottom', 'left'],
  heading: ['Heading'],
  'y-title': ['Height'],
  'cell-labels': [''],
  'cell-border': ['2'],
  lang: ['de'],
};

function randomSteps(seed, count) {
  const random = seededRandom(seed);
  const pick = (options) => options[Math.floor(random() * options.length)];
  return Array.from({ length: count }, () => {
    const name = pick(Object.keys(CHOICES));
    const attribute = { name, value: pick([...CHOICES[name], ...CHOICES[name], null]) };
    const others = [
      { data: pick([0, 1, 2, 3, 4]) },
      { size: [pick([0, 330, 451, 600]), pick([220, 400])] },
      { move: pick(['at once', 'later']) },
      { view: pick([null, { x: [1, 3], y: [0.5, 3] }]) },
    ];
    return { ...pick([attribute, attribute, pick(others)]), wait: pick(['none', 'tick', 'frame', 'complete']) };
  });
}

async function walk(steps) {
  const rows = (width, height) =>
    Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, col) =>
        col === 2 && row === 1 ? null : 1.1 + Math.sin((col * 7) / width) * Math.cos((row * 5) / height),
      ),
    );
  const sources = [
    rows(6, 4),
    rows(70, 50),
    new Grid(900, 500, { values: Float32Array.from(rows(900, 500).flat()) }),
    rows(8, 5)
      .map((row) => row.join())
      .join('\n'),
    [[1, 2], [3]],
  ];
  const waits = {
    none: () => {},
    tick: () => Promise.resolve(),
    frame: () => new Promise(requestAnimationFrame),
    complete: () => el.updateComplete,
  };
  el.data = sources[0];
  for (const { name, value, data, size, move, view, wait } of steps) {
    if (name) el[value === null ? 'removeAttribute' : 'setAttribute'](name, value);
    if (data !== undefined) el.data = sources[data];
    if (size) el.style.cssText = `width: ${size[0]}px; height: ${size[1]}px`;
    if (view !== undefined) el.view = view;
    if (move) el.remove();
    if (move === 'later') await waits.frame();
    if (move) document.body.append(el);
    if (wait !== 'none') await waits[wait]();
  }
}

for (let seed = 1; seed <= 12; seed++) {
  test(`random walk ${seed} ends in the picture that a fresh element draws`, async ({ chart, page }) => {
    await chart.show('');
    // The ragged matrix keeps the picture before it, and a zoom keeps its margins, so the walk ends without them.
    const ending = [{ data: seed % 4 }, { size: [560, 380] }, { view: null }].map((step) => ({
      ...step,
      wait: 'none',
    }));
    await chart.run(walk, [...randomSteps(seed * 7919, 70), ...ending]);
    const state = async () => ({
      error: await chart.error(),
      warnings: await chart.get('warnings'),
      svg: await chart.run(() =>
        [...el.shadowRoot.querySelectorAll('svg text')].map((node) => node.textContent).filter(Boolean),
      ),
      picture: (await page.screenshot()).toString('base64'),
    });
    const walked = await state();
    await chart.run(() => {
      const fresh = Object.assign(el.cloneNode(), { data: el.data });
      el.replaceWith(fresh);
      window.el = fresh;
    });
    const fresh = await state();
    expect({ ...walked, picture: walked.picture === fresh.picture }).toEqual({ ...fresh, error: null, picture: true });
  });
}
