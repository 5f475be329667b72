import { expect, RED, test, WHITE } from './support/chart.js';
import { middleOf } from './support/picture.js';

test('the volcano page draws cells, axes, a legend and contours', async ({ chart }) => {
  await chart.show('class="natural" src="volcano.json" contours');
  expect([await chart.error(), await chart.get('warnings')]).toEqual([null, []]);
  expect(await chart.labels('legend')).toEqual(expect.arrayContaining(['100', '180']));
  expect([...new Set((await chart.lines()).map(({ level }) => level))]).toEqual([
    100, 110, 120, 130, 140, 150, 160, 170, 180, 190,
  ]);
  expect(await chart.colorsAt([19.5, 30.5])).toEqual([[253, 231, 37]]);
  expect(await chart.run(() => [el.offsetWidth, el.offsetHeight])).toEqual([860, 573]);
});

test('ticks stand at their values', async ({ chart }) => {
  await chart.show('src="volcano.json"');
  for (const name of ['x', 'y']) {
    const [labels, marks] = [await chart.labels(`${name}-axis`), await chart.boxes(`[part=${name}-axis] line`)];
    expect(labels.length).toBeGreaterThan(3);
    for (const [index, label] of labels.entries())
      expect(middleOf(marks[index])[name]).toBeNear((await chart.toClient(+label, +label))[name], 0.05);
  }
});

test("the legend shows each value's colour at its tick", async ({ chart }) => {
  await chart.show('palette="black, red"', [[0, 100]]);
  const [labels, marks, picture] = [
    await chart.labels('legend'),
    await chart.boxes('[part=legend] line'),
    await chart.picture(),
  ];
  expect(labels).toEqual(['0', '20', '40', '60', '80', '100']);
  for (const index of [1, 2, 3, 4])
    expect(picture.at({ x: marks[index].x - 6, y: marks[index].y })).toBeNear([labels[index] * 2.55, 0, 0], 3);
});

test('margins grow with the labels', async ({ chart }) => {
  await chart.show('', [[0, 1]]);
  const before = await chart.plot();
  await chart.set({ yOrigin: 1_234_500, yStep: 0.01 });
  expect((await chart.plot()).left).toBeGreaterThan(before.left + 20);
  for (const { left } of await chart.boxes('[part=tick-label]')) expect(left).toBeGreaterThanOrEqual(20);
});

test('titles are plain text, and stand round the plot', async ({ chart }) => {
  await chart.show('heading="<b>A</b>" x-title="East" y-title="North" legend-title="Metres"', [[0, 1]]);
  const [heading, x, y, legend] = await chart.boxes('.title');
  const plot = await chart.plot();
  expect([heading, x, y, legend].map(({ text }) => text)).toEqual(['<b>A</b>', 'East', 'North', 'Metres']);
  expect([heading.bottom < plot.top, x.top > plot.bottom, y.right < plot.left, legend.left > plot.right]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([middleOf(x).x, middleOf(y).y]).toBeNear([middleOf(plot).x, middleOf(plot).y]);
});

test('lines round holes: a hole and no lines', async ({ chart }) => {
  const rows = Array.from({ length: 5 }, (_, row) =>
    Array.from({ length: 5 }, (_, col) => (row === 2 && col === 2 ? null : 100)),
  );
  await chart.show('palette="red" contours contour-levels="10 20 30 40 50 60 70 80 90"', rows);
  expect(await chart.lines()).toEqual([]);
  expect(await chart.colorsAt([2.5, 2.5], [1.95, 2.5])).toEqual([WHITE, RED]);
});

test('lines on the frame: one open line from edge to edge', async ({ chart }) => {
  await chart.show('contours contour-levels="0.5"', Array(3).fill([0, 1, 2]));
  const [lines, plot] = [await chart.lines(), await chart.plot()];
  expect(lines.map(({ closed }) => closed)).toEqual([false]);
  for (const { x } of lines[0].points) expect(x).toBeNear(plot.left + plot.width / 3, 0.02);
  expect([lines[0].points[0].y, lines[0].points.at(-1).y].sort((a, b) => a - b)).toBeNear(
    [plot.top, plot.bottom],
    0.02,
  );
});
