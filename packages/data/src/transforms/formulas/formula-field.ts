// A formula of nothing but x and y, as a field that is sampled afresh for each window.
import {
  countUpTo,
  Grid,
  HeatMapError,
  ignoreWarning,
  lowFirst,
  readDomain,
  readNumber,
  toInterval,
  type AxisScale,
  type Field,
  type FieldWindow,
  type Interval,
  type Task,
} from '@heat-map/core';
import { axisOver } from '../axis-over.ts';
import type { Reading } from '../../options/reading.ts';
import { applyFormulas } from './matrix-formulas.ts';

const SAMPLES = { x: 600, y: 450 };
const MOST_SAMPLES = 100_000;
const DEFAULT_DOMAINS: Record<AxisScale, Interval> = { linear: [-10, 10], log: [0.1, 10] };
const FIELD_NAMES = ['x', 'y', 'col', 'row'];

interface Sampling {
  kind: { type: 'number'; scale: AxisScale };
  domain: Interval;
  count: number;
}

function readSampling(name: 'x' | 'y', { options, zone, warn }: Reading): Sampling {
  const scale = String(options[`${name}Type`]).toLowerCase() === 'log' ? 'log' : 'linear';
  const kind = { type: 'number', scale } as const;
  const domain = lowFirst(
    readDomain(`${name}-domain`, options[`${name}Domain`], kind, zone, warn) ?? DEFAULT_DOMAINS[scale],
  );
  if (!Number.isFinite(domain[1] - domain[0])) throw new HeatMapError('data', `${name}-domain is too wide to sample.`);
  const count = readNumber(`${name}-bins`, options[`${name}Bins`], countUpTo(MOST_SAMPLES), warn) ?? SAMPLES[name];
  return { kind, domain, count };
}

export function* formulaField(reading: Reading): Task<Field> {
  const samplings = { x: readSampling('x', reading), y: readSampling('y', reading) };
  function* sample(window: FieldWindow, own: Reading): Task<Grid> {
    const [x, y] = (['x', 'y'] as const).map((name) => {
      const { kind, domain, count } = samplings[name];
      const ends = window?.[name] && toInterval(Array.from(window[name]), kind, reading.zone);
      return axisOver(lowFirst(ends ?? domain), count, kind);
    });
    const blank = new Grid(samplings.x.count, samplings.y.count, { x, y });
    const grid = yield* applyFormulas(blank, own, FIELD_NAMES);
    grid.metadata = { isSampled: true };
    return grid;
  }
  const overview = yield* sample(undefined, reading);
  // The overview has reported the formula's faults already, and has settled whether it gives categories.
  const options = {
    ...reading.options,
    valueType: overview.categories ? 'category' : (reading.options.valueType ?? 'number'),
  };
  return {
    overview,
    followsView: true,
    *window(window) {
      return window ? yield* sample(window, { ...reading, options, warn: ignoreWarning }) : overview;
    },
  };
}
