// What charts load on demand. Here the large library is itself loaded only when a formula needs it.
import type { Task } from '@heat-map/core';
import { nodesOf, parse } from './parse.ts';
import { loadFunctions } from './registry.ts';

export { compile } from './compile.ts';

function functionsIn(formula: string): string[] {
  try {
    return nodesOf(parse(formula)).flatMap((node) => (node.type === 'call' ? node.name : []));
  } catch {
    // Compiling it will say what is wrong.
    return [];
  }
}

/** Ends once these formulas can be compiled. */
export function prepare(formulas: readonly string[]): Task<void> {
  return loadFunctions(formulas.flatMap(functionsIn));
}
