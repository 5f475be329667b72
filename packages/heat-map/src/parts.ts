import { LazyPart } from '@heat-map/core';

export const contoursPart = new LazyPart('contours', () => import('./layers/contour-layer.ts'));
export const cellMarksPart = new LazyPart('cell labels and styles', () => import('./layers/cell-marks.ts'));
