// The same million rows as Parquet and as CSV.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { makeField } from './page/field.js';

/** Gives their folder. */
export function writeFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'heat-map-files-'));
  const { width, values } = makeField({ size: 1000 });
  const [x, y] = [(_, row) => row % width, (_, row) => Math.floor(row / width)].map((entry) =>
    Int32Array.from(values, entry),
  );
  const value = Float64Array.from(values, (each) => Number(each.toFixed(3)));
  const columnData = Object.entries({ x, y, value }).map(([name, data]) => ({ name, data }));
  writeFileSync(join(folder, 'million.parquet'), new Uint8Array(parquetWriteBuffer({ columnData })));
  writeFileSync(
    join(folder, 'million.csv'),
    `x,y,value\n${Array.from(value, (each, row) => `${x[row]},${y[row]},${each}\n`).join('')}`,
  );
  return folder;
}
