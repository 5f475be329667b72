import { LazyPart, readParams, type Formula, type Task } from '@heat-map/core';
import { formulasIn, usesFormulas, type ReadOptions } from '@heat-map/data';

export const formulaPart = new LazyPart('formulas', () => import('@heat-map/formula'));

/** Fetches the formula engine, and the function library if these formulas need it. */
export function* loadCompiler(formulas: readonly string[]): Task<(formula: string) => Formula> {
  const { compile, prepare } = yield* formulaPart.use();
  yield* prepare(formulas);
  return compile;
}

/** Whether the formulas may give other values for the same data. */
export function isVolatile(options: ReadOptions): boolean {
  return hasFunctions(options) || /\b(NOW|TODAY|RAND\w*)\s*\(/i.test(formulasIn(options).join());
}

function hasFunctions({ fields }: ReadOptions): boolean {
  return Object.values(fields ?? {}).some((each) => typeof each === 'function');
}

/** The parameters that the formulas and `slice` mention, so that changing any other costs nothing. */
export function paramsInUse(options: ReadOptions): ReadOptions['params'] {
  if (!usesFormulas(options) && !options.slice) return undefined;
  const text = [...formulasIn(options), options.slice].join();
  const hasFunction = hasFunctions(options);
  try {
    const params = Object.entries(readParams(options.params));
    return Object.fromEntries(params.filter(([name]) => hasFunction || text.includes(`$${name}`)));
  } catch {
    return options.params;
  }
}
