import { BLUE, expect, LIME, RED, test } from './support/chart.js';
import { boundsOf, findPoppler, PRINTABLE, printed } from './support/paper.js';

test.use({ viewport: { width: 1280, height: 700 } });
test.beforeAll(findPoppler);

const HALVES =
  'class="natural" palette="0 red, 50 blue, 100 lime" heading="Halves" x-title="Across" legend-title="Level"';
const CSV = '<script type="text/csv">0,50\n0,50</script>';
/** Makes the chart stop listening to its page, as if the browser told it nothing of the print. */
const deafen = (page) => page.evaluate(() => el.disconnectedCallback());

/** Both columns are as wide as each other, and the legend stands beside them within the margins. */
function expectWhole({ picture, text }) {
  const [red, lime] = [RED, LIME].map((color) => boundsOf(picture, color));
  const middle = Math.round((red.top + red.bottom) / 2);
  const row = picture.census({ x: 0, y: middle - 60, width: picture.width, height: 1 });
  expect(row[RED]).toBeGreaterThan(250);
  expect(row[BLUE]).toBeNear(row[RED], 4);
  expect([lime.left > 2 * row[RED], lime.right < PRINTABLE.right - 15]).toEqual([true, true]);
  for (const word of ['Halves', 'Across', 'Level', '100']) expect(text).toContain(word);
  expect(text).not.toContain('out of date');
}

test('a chart that is wider than the paper is printed whole, every time, and comes back', async ({ chart, page }) => {
  await chart.show(HALVES, undefined, { children: CSV });
  const plot = await chart.plot();
  for (let count = 0; count < 3; count++) expectWhole(await printed(page));
  await expect.poll(() => chart.plot()).toEqual(plot);
});

test('the picture on screen is scaled to the paper with no help from scripts', async ({ chart, page }) => {
  await chart.show(HALVES, undefined, { children: CSV });
  await deafen(page);
  expectWhole(await printed(page));
});

test('a chart of a fixed width is fitted too', async ({ chart, page }) => {
  await chart.show(`${HALVES} style="width: 1200px; height: 500px"`, undefined, { children: CSV });
  expectWhole(await printed(page));
});

test('a chart that only the print shows is printed', async ({ chart, page }) => {
  await chart.show(HALVES, undefined, {
    children: CSV,
    head: '<style>@media screen { body { display: none } }</style>',
  });
  expectWhole(await printed(page));
});

test('a chart below the fold prints its new data', async ({ chart, page }) => {
  await chart.open(`<div style="height: 900px; break-after: page">First</div><heat-map ${HALVES}></heat-map>`);
  await chart.set({ data: [[100, 100]] });
  await page.evaluate(async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
    el.data = [[0, 50]];
  });
  expectWhole(await printed(page, 2));
});

test('changes made just before a print are drawn within beforeprint, contours and formulas included', async ({
  chart,
}) => {
  await chart.show('contours contour-levels="30" value="=value * 10"', '1,1\n1,1');
  const drawn = await chart.run(() => {
    el.data = '1,5,9\n1,5,9';
    el.heading = 'New';
    dispatchEvent(new Event('beforeprint'));
    const { shadowRoot } = el;
    return [
      el.grid.get(2, 0),
      shadowRoot.querySelectorAll('[part~=contour]').length,
      shadowRoot.querySelector('.heading').textContent,
    ];
  });
  expect(drawn).toEqual([90, 1, 'New']);
});

test('a chart whose data has not come prints that it is out of date', async ({ chart, page }) => {
  await chart.show('src="volcano.json"');
  await page.route('**/late.json', () => {});
  await page.evaluate(() => void (el.src = 'late.json'));
  expect((await printed(page)).text).toContain('out of date');
  await expect(page.locator('[part=message]')).toHaveCount(0);
});

test('a picture of the right data is not called out of date, though its code for the paper has not come', async ({
  chart,
  page,
}) => {
  await chart.show('src="volcano.json"', undefined, {
    head: '<style>@media print { heat-map { --heat-map-palette: greys } }</style>',
  });
  expect((await printed(page)).text).toMatch(/^(?!.*out of date).*180/);
});

test('the text of a dark page is legible on paper', async ({ chart, page }) => {
  for (const isDeaf of [false, true]) {
    await chart.show(
      'class="natural" heading="MMMMMMMMMMMMMMMMMMMMMMMM" style="--heat-map-font-size: 30px"',
      [[1, 2]],
      {
        head: '<style>body { color: #ddd; background: #111 }</style>',
      },
    );
    if (isDeaf) await deafen(page);
    const { picture } = await printed(page);
    const greys = picture.colors({ x: 350, y: 64, width: 80, height: 14 }).map((color) => parseInt(color));
    expect(Math.max(...greys) - Math.min(...greys)).toBeGreaterThan(150);
  }
});
