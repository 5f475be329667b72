import { LazyPart } from '@heat-map/core';

export const contoursPart = new LazyPart('contours', () => import('./layers/contour-layer.ts'));
