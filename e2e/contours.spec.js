import { BLUE, expect, LIME, RED, test, WHITE } from './support/chart.js';
import { middleOf, outside, overlapping } from './support/picture.js';

const RAMP = Array(2).fill([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
const levelsOf = async (chart) => [...new Set((await chart.lines()).map(({ level }) => level))];
const styles = (chart, part, property) =>
  chart.run(
    ([name, wanted]) =>
      [...el.shadowRoot.querySelectorAll(`[part=${name}]`)].map((node) => getComputedStyle(node)[wanted]),
    [part, property],
  );

function distanceTo(lines, { x, y }) {
  const toSegment = (a, b) => {
    const share = Math.min(
      Math.max(((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2 || 1), 0),
      1,
    );
    return Math.hypot(a.x + (b.x - a.x) * share - x, a.y + (b.y - a.y) * share - y);
  };
  return Math.min(
    ...lines.flatMap(({ points, closed }) =>
      points.slice(closed ? 0 : 1).map((point, at) => toSegment(points.at(closed ? at - 1 : at), point)),
    ),
  );
}

test.describe('levels', () => {
  test('come from a list, a step, a count or the value stops', async ({ chart }) => {
    await chart.show('contours contour-step="2.5"', RAMP);
    expect(await levelsOf(chart)).toEqual([2.5, 5, 7.5]);
    await chart.set({ contourStep: null, contourCount: 2 });
    expect(await levelsOf(chart)).toEqual([5]);
    await chart.set({ contourCount: null, palette: '1 red, 4 lime, 9 blue' });
    expect(await levelsOf(chart)).toEqual([1, 4, 9]);
    await chart.set({ contourLevels: '7, 3, 3' });
    expect(await levelsOf(chart)).toEqual([3, 7]);
  });

  for (const settings of [
    { contourStep: 0 },
    { contourStep: 1e-12 },
    { contourCount: 1e9 },
    { contourLevels: [...Array(1001).keys()] },
  ]) {
    test(`${JSON.stringify(settings).slice(0, 30)} warns and gives the default`, async ({ chart }) => {
      await chart.show('contours', RAMP);
      await chart.set(settings);
      expect(await chart.get('warnings')).toEqual([expect.stringMatching(/^contour-/)]);
      expect(await levelsOf(chart)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    });
  }

  test('take their styles from attributes, and singly', async ({ chart }) => {
    await chart.show('contours contour-color="palette" contour-width="3" palette="0 red, 2 lime, 10 blue"', RAMP);
    await chart.set({
      contourLabels: true,
      contourLevels: [
        2,
        { value: 6, color: 'red', width: 5, dash: [4, 2], label: '<b>six' },
        { value: 8, label: false },
      ],
    });
    expect((await styles(chart, 'contour', 'stroke')).slice(0, 2)).toEqual(['rgb(0, 255, 0)', 'rgb(255, 0, 0)']);
    expect(await styles(chart, 'contour', 'strokeWidth')).toEqual(['3px', '5px', '3px']);
    expect(await styles(chart, 'contour', 'strokeDasharray')).toEqual(['none', '4px, 2px', 'none']);
    expect((await chart.boxes('[part=contour-label]')).map(({ text }) => text).sort()).toEqual(['2', '<b>six']);
  });
});

test('dots are separate marks of the given size', async ({ chart }) => {
  await chart.show('contours="dots" contour-dot-size="8" contour-color="red" contour-levels="5" no-cells', RAMP);
  const [plot, { x }, picture] = [await chart.plot(), await chart.toClient(5.5, 0), await chart.picture()];
  const column = Array.from({ length: 200 }, (_, step) =>
    picture.at({ x, y: plot.top + 20 + step })[1] < 128 ? '#' : ' ',
  ).join('');
  const dots = column
    .trim()
    .split(/ +/)
    .slice(1, -1)
    .map((dot) => dot.length);
  expect(dots.length).toBeGreaterThan(5);
  expect(dots).toBeNear(dots.map(() => 8));
});

test('a grid of one row has no lines and no error, and is still filled', async ({ chart }) => {
  await chart.show('contours contour-fill contour-levels="1" palette="0 red, 1 red, 1 blue, 2 blue"', [[0, 2]]);
  expect([await chart.lines(), await chart.error(), await chart.colorsAt([0.5, 0.5], [1.5, 0.5])]).toEqual([
    [],
    null,
    [RED, BLUE],
  ]);
});

test('lines are right on a log axis', async ({ chart }) => {
  await chart.show('contours contour-levels="1.5" x-type="log"', { x: [1, 10, 1000], z: Array(2).fill([0, 1, 2]) });
  const { x } = await chart.toClient(100, 0);
  for (const point of (await chart.lines())[0].points) expect(point.x).toBeNear(x, 0.05);
});

test.describe('bands', () => {
  const TWO = 'contour-fill palette-steps';

  test('fill in a gap: nothing is painted in a missing cell, and everything beside it', async ({ chart }) => {
    await chart.show('contour-fill palette="red"', [
      [0, 1],
      [null, 0],
    ]);
    const [corner, centre, plot, picture] = [
      await chart.toClient(0, 2),
      await chart.toClient(1, 1),
      await chart.plot(),
      await chart.picture(),
    ];
    expect(picture.colors({ ...corner, width: centre.x - corner.x, height: centre.y - corner.y }, 0.6)).toEqual([
      WHITE.join(),
    ]);
    expect(picture.colors({ ...plot, x: centre.x, width: plot.right - centre.x }, 0.6)).toEqual([RED.join()]);
  });

  test('cut corners: the fill reaches all four, and the line is straight', async ({ chart }) => {
    const rows = [0, 1, 2, 3].map((y) => [0, 1, 2, 3].map((x) => x + y));
    await chart.show(`${TWO} contours contour-levels="-1 2.5" palette="-5 lime, -1 red, 2.5 blue"`, rows);
    const [{ left, top, right, bottom }, picture, lines] = [
      await chart.plot(),
      await chart.picture(),
      await chart.lines(),
    ];
    expect(
      [
        [left, bottom - 1],
        [right - 1, bottom - 1],
        [left, top],
        [right - 1, top],
      ].map(([x, y]) => picture.at({ x, y })),
    ).toEqual([RED, BLUE, BLUE, BLUE]);
    expect(lines).toHaveLength(1);
    const straight = [{ points: [await chart.toClient(0, 3.5), await chart.toClient(3.5, 0)] }];
    for (const point of lines[0].points) expect(distanceTo(straight, point)).toBeLessThan(0.05);
  });

  test('a translucent palette has no seams and no overlaps', async ({ chart }) => {
    const waves = () =>
      Array.from({ length: 150 }, (_, y) => Array.from({ length: 150 }, (_, x) => Math.sin(x / 9) + Math.cos(y / 7)));
    await chart.show(`${TWO} contour-levels="0" palette="-9 #ff000080, 0 #0000ff80"`, waves);
    expect((await chart.picture()).colors(await chart.plot())).toEqual(['127,127,255', '255,127,127']);
  });

  for (const level of [0.45, 0.55]) {
    test(`meet the lines on a 3×3 grid of saddles at ${level}`, async ({ chart }) => {
      await chart.show(`${TWO} contours contour-width="0" contour-levels="${level}" palette="0 red, ${level} blue"`, [
        [1, 0, 1],
        [0, 1, 0],
        [1, 0, 1],
      ]);
      const [plot, picture, lines] = [await chart.plot(), await chart.picture(), await chart.lines()];
      const strays = [];
      for (let y = plot.top + 1; y < plot.bottom - 1; y += 3) {
        for (let x = plot.left + 1; x < plot.right - 2; x++) {
          if (
            picture.device(x, y).join() !== picture.device(x + 1, y).join() &&
            distanceTo(lines, { x: x + 1, y: y + 0.5 }) > 1.5
          )
            strays.push([x, y]);
        }
      }
      expect(strays).toEqual([]);
      expect(await chart.colorsAt([1, 1])).toEqual([level < 0.5 ? BLUE : RED]);
    });
  }

  test('uneven levels: three lines, and legend bands to match', async ({ chart }) => {
    await chart.show('contours contour-fill contour-levels="1 2 5"', RAMP);
    expect([await levelsOf(chart), await chart.labels('legend')]).toEqual([
      [1, 2, 5],
      ['1', '2', '5'],
    ]);
    const picture = await chart.picture();
    const swatches = (await chart.boxes('[part=legend] .band')).map((band) => picture.at(middleOf(band)));
    expect(swatches).toEqual(await chart.colorsAt([1, 1], [2, 1], [4, 1], [9, 1]));
    expect(new Set(swatches.map(String)).size).toBe(4);
  });

  test('a plateau on a level is above it', async ({ chart }) => {
    await chart.show(`${TWO} contour-levels="0.3" palette="0 red, 0.3 lime"`, Array(3).fill([0, 0.3, 0.3, 0.3]));
    expect(await chart.colorsAt([2.5, 1.5], [3.95, 2.95])).toEqual([LIME, LIME]);
  });
});

test.describe('labels', () => {
  const LABELS = '[part=contour-label]';
  const placed = (chart) =>
    chart.run(
      (selector) =>
        [...el.shadowRoot.querySelectorAll(selector)].map((label) => {
          const { a, b, e, f } = label.getScreenCTM();
          return { level: +label.dataset.level, x: e, y: f, cos: a, sin: b };
        }),
      LABELS,
    );

  test('every level has one; they are upright, apart and inside, after a zoom and a resize too', async ({ chart }) => {
    await chart.show('src="volcano.json" contours contour-labels');
    expect(new Set((await placed(chart)).map(({ level }) => level))).toEqual(new Set(await levelsOf(chart)));
    for (const change of [
      {},
      { view: { x: [10, 40], y: [15, 40] } },
      { view: null, style: 'width: 320px; height: 260px' },
    ]) {
      await chart.set(change);
      const boxes = await chart.boxes(LABELS);
      expect(boxes.length).toBeGreaterThan(5);
      expect([overlapping(boxes), outside(boxes, await chart.plot())]).toEqual([[], []]);
      for (const { cos } of await placed(chart)) expect(cos).toBeGreaterThan(-0.01);
    }
  });

  test('follow their line, and cut a gap in it unless told not to', async ({ chart }) => {
    await chart.show('src="volcano.json" contours contour-labels');
    const [labels, cut] = [await placed(chart), await chart.lines()];
    await chart.set({ contourLabelNoClip: true });
    const whole = await chart.lines();
    for (const { level, x, y, cos, sin } of labels) {
      expect(distanceTo(cut, { x, y })).toBeGreaterThan(4);
      for (const along of [-8, 0, 8])
        expect(
          distanceTo(
            whole.filter((line) => line.level === level),
            { x: x + along * cos, y: y + along * sin },
          ),
        ).toBeLessThan(4);
    }
  });

  test('repeat at the given distance, in the given format', async ({ chart }) => {
    await chart.show(
      'contour-labels contour-levels="0.5" contour-label-distance="100" contour-label-format="{value:.2f} m"',
      [
        [0, 0],
        [1, 1],
      ],
    );
    const boxes = (await chart.boxes(LABELS)).sort((a, b) => a.x - b.x);
    expect(boxes.length).toBeGreaterThanOrEqual(4);
    for (const [index, { text, x }] of boxes.slice(1).entries())
      expect([text, Math.abs(x - boxes[index].x - 100) < 25]).toEqual(['0.50 m', true]);
  });

  test('with no flipping, have their tops to the higher side', async ({ chart }) => {
    await chart.show('contour-labels contour-levels="0.5" contour-label-no-flip', [
      [0, 0],
      [1, 1],
    ]);
    expect((await placed(chart))[0].cos).toBeNear(1, 0.01);
    await chart.set({
      data: [
        [1, 1],
        [0, 0],
      ],
    });
    expect((await placed(chart))[0].cos).toBeNear(-1, 0.01);
  });

  test('are light on dark cells and dark on light ones', async ({ chart }) => {
    await chart.show('contour-labels contour-levels="1 9" palette="black, white" contour-color="gray"', RAMP);
    const fills = await styles(chart, 'contour-label', 'fill');
    expect(Object.fromEntries((await placed(chart)).map(({ level }, index) => [level, fills[index]]))).toEqual({
      1: 'rgb(255, 255, 255)',
      9: 'rgb(0, 0, 0)',
    });
  });
});

test('smoothing turns diamonds into nested curves, and leaves a ramp in place', async ({ chart }) => {
  await chart.show('contours contour-smooth contour-levels="4 5"', [
    [0, 0, 0],
    [0, 9, 0],
    [0, 0, 0],
  ]);
  const [outer, inner] = await chart.lines();
  const headings = inner.points
    .filter((_, at) => at % 4 === 0)
    .map(({ x, y }, at, all) => Math.atan2(y - all.at(at - 1).y, x - all.at(at - 1).x));
  expect(Math.min(...headings.map((heading, at) => Math.cos(heading - headings.at(at - 1))))).toBeGreaterThan(0.9);
  expect(Math.min(...inner.points.map((point) => distanceTo([outer], point)))).toBeGreaterThan(3);
  await chart.set({ data: RAMP });
  expect((await chart.lines())[1].points[0].x).toBeNear((await chart.toClient(5.5, 0)).x, 0.05);
});

test('a large grid shows more detail on zoom, and old lines stay registered meanwhile', async ({ chart }) => {
  await chart.show('contours contour-levels="1000"', () => ({
    width: 3000,
    height: 3000,
    values: new Float32Array(9e6).map((_, cell) => (cell % 3000) + (Math.floor(cell / 3000) % 2) * 4 - 2),
  }));
  const spread = async () => {
    const xs = (await chart.lines()).flatMap(({ points }) => points.map(({ x }) => x));
    return Math.max(...xs) - Math.min(...xs);
  };
  expect(await spread()).toBeLessThan(1);
  expect((await chart.lines())[0].points.length).toBeLessThan(500);
  // The axes change with the cells, so this sees the lines at the moment that the new cells appear.
  const drift = await chart.run(
    () =>
      new Promise((resolve) => {
        const line = el.shadowRoot.querySelector('[part=contour]');
        const observer = new MutationObserver(() => {
          const { x, width } = (
            line.isConnected ? line : el.shadowRoot.querySelector('[part=contour]')
          ).getBoundingClientRect();
          resolve(x + width / 2 - el.toClient(1000.5, 0).x);
        });
        observer.observe(el.shadowRoot.querySelector('[part=x-axis]'), { childList: true });
        el.view = { x: [900, 1500], y: [0, 3000] };
      }),
  );
  expect(drift).toBeNear(0, 1);
  await chart.set({ view: { x: [990, 1010], y: [0, 20] } });
  expect(await spread()).toBeGreaterThan(80);
});

test('contour labels keep off cell labels', async ({ chart }) => {
  await chart.show('contour-labels cell-labels color-scale="log"', [
    [1, 10, 100],
    [10, 100, 1000],
    [100, 1000, 10000],
  ]);
  const [cells, levels] = [await chart.boxes('[part=cell-label]'), await chart.boxes('[part=contour-label]')];
  expect([cells.length, levels.length > 2]).toEqual([9, true]);
  for (const level of levels) expect(overlapping([level, ...cells])).toEqual([]);
});
