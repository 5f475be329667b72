// Loaded only by charts that name a palette other than the default.
export { namedPalette, nearestPaletteName } from '@heat-map/core';
