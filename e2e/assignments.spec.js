import fc from 'fast-check';
import { expect, test } from './support/chart.js';

/** Runs in the page, as some of the values cannot be sent to it. */
function defineChoices() {
  const records = [0, 1, 2].flatMap((x) =>
    [0, 1, 2].map((y) => ({ x, y, z: x * y, w: x - y, day: `2024-03-0${x + 1}` })),
  );
  const columns = Object.fromEntries(Object.keys(records[0]).map((name) => [name, records.map((each) => each[name])]));
  const csv = [Object.keys(records[0]), ...records.map(Object.values)].join('\n');
  window.choices = {
    data: [
      records,
      columns,
      csv,
      [
        [1, 2, 3],
        [4, 9, 6],
      ],
      'name,0,1\nb,1,3\na,4,5\n',
      null,
    ],
    src: ['volcano.json', 'missing.csv', null],
    x: ['x', 'day', null],
    y: ['y', null],
    value: ['w', 'picked', '=x * $k', null],
    filter: ['=x >= $k', null],
    fields: [{ picked: ({ x }, { set }) => +Boolean(set?.has(x)) }],
    params: [{ k: 1, set: new Set([1]) }, { k: 1, set: new Set([2]) }, { k: 0 }],
    aggregate: ['max', null],
    xBins: [2, null],
    xStep: [10, null],
    xDomain: [[0n, 2n], null],
    yOrder: ['label', null],
    missing: [4, null],
    blurSigma: [1, null],
    timeZone: ['Asia/Tokyo', null],
    palette: ['magma', 'red, blue', null],
    contours: [true, false],
    legend: ['table', null],
    xFormat: ['.1f', null],
  };
  return Object.keys(window.choices);
}

/** Gives the states of a chart that took every step, and of one that was given only the outcome. */
async function compare([tag, steps]) {
  const add = () =>
    document.body.appendChild(Object.assign(document.createElement(tag), { style: 'width: 320px; height: 220px' }));
  const waits = {
    none: () => {},
    tick: () => Promise.resolve(),
    frame: () => new Promise(requestAnimationFrame),
    complete: (chart) => chart.updateComplete,
    query: (chart) => chart.query('x').catch(() => {}),
  };
  const stateOf = async (chart) => {
    await chart.updateComplete;
    // After an error, the picture is by design the last good one.
    if (chart.error) return { error: chart.error.message };
    const texts = [...chart.shadowRoot.querySelectorAll('svg text')].map((text) => [
      text.textContent,
      text.getBoundingClientRect().y - chart.offsetTop,
    ]);
    const lines = [...chart.shadowRoot.querySelectorAll('[part~=contour]')].map((path) => path.getAttribute('d'));
    const pixels = chart.grid && chart.shadowRoot.querySelector('canvas').toDataURL();
    return { warnings: chart.warnings.toSorted(), cells: chart.grid && chart.toCSV(), texts, lines, pixels };
  };
  const outcome = { fields: window.choices.fields[0], params: window.choices.params[0], data: window.choices.data[0] };
  const walked = Object.assign(add(), outcome);
  for (const { name, choice, wait } of steps) {
    walked[name] = outcome[name] = window.choices[name][choice % window.choices[name].length];
    await waits[wait](walked);
  }
  const states = [await stateOf(walked)];
  walked.remove();
  states.push(await stateOf(Object.assign(add(), outcome)));
  document.body.replaceChildren();
  return states;
}

for (const [tag, numRuns] of [
  ['heat-map', 120],
  ['heat-map-surface', 25],
]) {
  test(`any sequence of assignments to a <${tag}> ends in the picture of a fresh one`, async ({ chart, page }) => {
    test.setTimeout(180_000);
    await chart.open('', { parts: ['surface'] });
    const step = fc.record({
      name: fc.constantFrom(...(await page.evaluate(defineChoices))),
      choice: fc.nat(11),
      wait: fc.constantFrom('none', 'tick', 'frame', 'complete', 'query'),
    });
    let pictures = 0;
    const endsAlike = async (steps) => {
      const [walked, fresh] = await page.evaluate(compare, [tag, steps]);
      if (fresh.pixels) pictures++;
      expect(walked).toEqual(fresh);
    };
    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 14 }), endsAlike), {
      seed: 15,
      numRuns,
    });
    expect(pictures).toBeGreaterThan(numRuns / 4);
  });
}
