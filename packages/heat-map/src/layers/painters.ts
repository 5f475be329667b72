// Loaded only for cells that have colours of their own, or are interpolated.
export { paintColors, paintInterpolated } from '@heat-map/core';
