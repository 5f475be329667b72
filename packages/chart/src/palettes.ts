// Loaded only by charts that name a palette other than the default, or whose values call for one.
export { namedPalette, nearestPaletteName } from '@heat-map/core';
export { readDivergingColors } from './diverging-colors.ts';
