// Cells that each stand for a day or more. A date under one must be its own, wherever in its period that date falls.
import {
  countWhile,
  DAY,
  durationOf,
  floorTime,
  type Axis,
  type Calendar,
  type Interval,
  type TimeUnit,
} from '@heat-map/core';
import { median, range } from 'd3-array';

const PERIODS: TimeUnit[] = ['year', 'quarter', 'month', 'week', 'day'];
const CELLS_JUDGED = 25;

export interface TimeCells {
  /** The usual time from one cell to the next. */
  step: number;
  /** The longest unit that is no longer than a cell, if cells are that long. */
  period?: TimeUnit;
}

/** The date that a cell stands for: its own if it has one, else its start. */
export function timeOfCell(axis: Axis, index: number): number {
  return axis.geometry.given === 'centers' ? axis.center(index) : Math.min(axis.edge(index), axis.edge(index + 1));
}

export function timeCellsOf(axis: Axis, calendar: Calendar): TimeCells {
  const judged = range(0, axis.length, Math.ceil(axis.length / CELLS_JUDGED));
  const step = median(judged, (index) => Math.abs(axis.edge(index + 1) - axis.edge(index))) as number;
  const period = PERIODS.find((unit) => step >= durationOf(unit) * 0.9);
  if (!period || axis.geometry.given === 'centers') return { step, period };
  // Other ranges between edges span parts of several periods, and are read off a continuous axis.
  const isWhole = (index: number): boolean =>
    floorTime(
      timeOfCell(axis, index),
      period === 'week' ? 'day' : period === 'quarter' ? 'month' : period,
      calendar,
    ) === timeOfCell(axis, index);
  return { step, period: step <= durationOf(period) * 1.1 && judged.every(isWhole) ? period : undefined };
}

/** For each of some ascending times, the first cell from then on, if it comes before the next time and is in view. */
export function firstCellsFrom(times: number[], axis: Axis, { step }: TimeCells, [from, to]: Interval): number[] {
  const inOrder = (rank: number): number => (axis.ascending ? rank : axis.length - 1 - rank);
  return times.flatMap((time, at) => {
    const rank = countWhile(axis.length, (each) => timeOfCell(axis, inOrder(each)) < time);
    if (rank === axis.length) return [];
    const cell = inOrder(rank);
    const own = timeOfCell(axis, cell);
    // Before the data starts, there may have been a cell that was nearer.
    const isFirst = rank > 0 || own - time < step * (step > 27 * DAY ? 1.08 : 1);
    const isShown = axis.center(cell) >= from && axis.center(cell) <= to;
    return isFirst && isShown && !(own >= times[at + 1]) ? [cell] : [];
  });
}
