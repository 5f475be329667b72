// Series that are each read at the same steady pace, but one after another, as a monitor polls its hosts.
import { DAY, HOUR, MINUTE, SECOND, type Task } from '@heat-map/core';
import { least, median, pairs } from 'd3-array';
import { inBatches } from '../../table/distinct.ts';

const SERIES_JUDGED = 8;
const READINGS_JUDGED = 200;
/** How far a gap may be from a whole number of periods, as a share of one. */
const JITTER = 0.2;
const ROUND_PERIODS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 250, 500],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30].map((count) => count * unit)),
  ...[1, 2, 3, 4, 6, 8, 12].map((count) => count * HOUR),
  DAY,
  7 * DAY,
];

function* gapsWithinSeries(times: Float64Array, series: Int32Array): Task<number[]> {
  const readings = Array.from({ length: SERIES_JUDGED }, (): number[] => []);
  yield* inBatches(times.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const own = readings[series[row]];
      if (own?.length < READINGS_JUDGED && !Number.isNaN(times[row])) own.push(times[row]);
    }
  });
  return readings.flatMap((own) =>
    pairs(
      own.sort((a, b) => a - b),
      (a, b) => b - a,
    ),
  );
}

/** The round period at which the series are read; undefined if they keep none. */
export function* commonPeriod(times: Float64Array, series: Int32Array): Task<number | undefined> {
  const gaps = yield* gapsWithinSeries(times, series);
  const typical = median(gaps) ?? 0;
  const period = least(ROUND_PERIODS, (each) => Math.abs(Math.log(each / typical)));
  if (!period || gaps.length < 2 || Math.abs(typical / period - 1) > 0.05) return undefined;
  const isSteady = (gap: number): boolean =>
    gap > period / 2 && Math.abs(gap / period - Math.round(gap / period)) <= JITTER;
  return gaps.filter(isSteady).length >= gaps.length * 0.9 ? period : undefined;
}
