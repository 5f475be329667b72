// Loaded only by charts that have a format, or an axis with times, long names or an open cell.
export { generalTime, readFormat } from '@heat-map/core';
export { clearWay, withOpenCells, wrapLabels } from './axis/odd-labels.ts';
export { timeTicks } from './axis/time-ticks.ts';
export { shortenApart } from './text/long-text.ts';
