import { LazyPart, readParams, type Formula } from '@heat-map/core';
import { formulasIn, usesFormulas, type ReadOptions } from '@heat-map/data';

export const formulaPart = new LazyPart('formulas', () => import('@heat-map/formula'));

/** Fetches the formula engine, and the function library if these formulas need it. */
export async function loadCompiler(formulas: readonly string[]): Promise<(formula: string) => Formula> {
  const { compile, prepare } = await formulaPart.load();
  await prepare(formulas);
  return compile;
}

/** The parameters that the formulas mention, so that changing any other costs nothing. */
export function paramsInUse(options: ReadOptions): ReadOptions['params'] {
  if (!usesFormulas(options)) return undefined;
  const text = formulasIn(options).join();
  const hasFunction = Object.values(options.fields ?? {}).some((each) => typeof each === 'function');
  try {
    const params = Object.entries(readParams(options.params));
    return Object.fromEntries(params.filter(([name]) => hasFunction || text.includes(`$${name}`)));
  } catch {
    return options.params;
  }
}
