// Loaded only by charts that have a format or a time axis.
export { generalTime, readFormat } from '@heat-map/core';
export { timeTicks } from './axis/time-ticks.ts';
