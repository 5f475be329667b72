// Loaded only for cells that hold categories, have colours of their own, or are interpolated.
export { paintColors, paintInterpolated, reduceToModes } from '@heat-map/core';
