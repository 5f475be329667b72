import { LazyPart } from '@heat-map/core';

export const tablesPart = new LazyPart('tables', () => import('./tables.ts'));
export const npyPart = new LazyPart('.npy files', () => import('../formats/npy.ts'));
export const asciiGridPart = new LazyPart('ASCII grids', () => import('../formats/ascii-grid/ascii-grid.ts'));
export const reworkPart = new LazyPart('blurring and sorting', () => import('../transforms/cells/order.ts'));
export const gapsPart = new LazyPart('showing gaps', () => import('../transforms/matrix/gaps.ts'));
export const computedPart = new LazyPart('formulas', () => import('./formulas.ts'));
export const pointsPart = new LazyPart('surface points', () => import('../formats/arrays/positions.ts'));
