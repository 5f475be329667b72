import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from './chart.js';
import { middleOf } from './picture.js';

/** Checks the pixels of a gallery example that is on screen, and saves them if SCREENSHOTS names a folder. */
export async function expectInColor(chart, id, engine) {
  const box = await chart.page.evaluate(
    (live) =>
      document
        .querySelector(live)
        .querySelector('heat-map-facets, heat-map, heat-map-surface')
        .getBoundingClientRect()
        .toJSON(),
    `#example-${id} .live`,
  );
  const { x, y } = middleOf(box);
  const colors = (await chart.picture()).colors({ x: x - 250, y: y - 50, width: 500, height: 100 });
  const isColored = (color) => Math.max(...color.split(',')) - Math.min(...color.split(',')) > 30;
  expect(colors.filter(isColored).length).toBeGreaterThan(1);
  if (!process.env.SCREENSHOTS) return;
  mkdirSync(process.env.SCREENSHOTS, { recursive: true });
  writeFileSync(join(process.env.SCREENSHOTS, `${id}-${engine}.png`), await chart.page.screenshot());
}
