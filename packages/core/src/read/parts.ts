import { LazyPart } from '../lazy-part.ts';

export const tablesPart = new LazyPart('tables', () => import('../table/tables.ts'));
export const npyPart = new LazyPart('.npy files', () => import('./npy.ts'));
export const asciiGridPart = new LazyPart('ASCII grids', () => import('./ascii-grid.ts'));
export const reworkPart = new LazyPart('blurring and sorting', () => import('./rework.ts'));
export const gapsPart = new LazyPart('showing gaps', () => import('./gaps.ts'));
export const computedPart = new LazyPart('formulas', () => import('../computed/computed.ts'));
export const pointsPart = new LazyPart('surface points', () => import('./points.ts'));
