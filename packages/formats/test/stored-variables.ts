// Compares a reader's variables with what the tool that wrote the file reads from it.
import { readFileSync } from 'node:fs';
import { runSliced } from '@heat-map/core';
import { wholeOf, type Dataset, type IndexBox, type Reading, type Variable } from '@heat-map/data/readers';
import { expect } from 'vitest';

export const bytesOf = (path: string): Uint8Array => new Uint8Array(readFileSync(new URL(path, import.meta.url)));

export const readingInto = (warnings: string[] = []): Reading =>
  ({ warn: (text) => void warnings.push(text) }) as Reading;

export async function valuesOf(variable: Variable, box: IndexBox = wholeOf(variable)): Promise<unknown[]> {
  return Array.from<unknown>(await runSliced(variable.read(box)));
}

export async function expectVariables({ variables = [] }: Dataset, jsonPath: string): Promise<void> {
  const found: Record<string, unknown> = {};
  for (const variable of variables) {
    const { name, shape, attributes } = variable;
    const values = await valuesOf(variable);
    found[name] = { dimensions: variable.dimensions.map((dimension) => dimension ?? null), shape, attributes, values };
    if (shape.length !== 3) continue;
    const [, rows, columns] = shape;
    const part = [1, 2].map((row) => values[(rows + row) * columns + 1]);
    expect(
      await valuesOf(variable, [
        [1, 2],
        [1, 3],
        [1, 2],
      ]),
    ).toEqual(part);
  }
  expect(found).toEqual(JSON.parse(new TextDecoder().decode(bytesOf(jsonPath))));
}
