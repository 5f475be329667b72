import {
  badSetting,
  countUpTo,
  isList,
  parseList,
  readFlag,
  readKeyword,
  readNumber,
  TIME_UNITS,
  toNumber,
  type TimeUnit,
  type Warn,
} from '@heat-map/core';

const REMEDIES = ['wrap', 'stagger', 'rotate45', 'rotate90', 'scale', 'skip'] as const;
export type Remedy = (typeof REMEDIES)[number];

export interface TickSettings {
  /** The start of the attributes' names: `x`, `legend`… */
  name: string;
  count?: number;
  /** Places for the ticks, in any form that the axis's coordinates take. */
  values?: unknown[];
  ticksPerLabel?: number;
  format?: unknown;
  timeUnits?: TimeUnit[];
  timeFormats?: Partial<Record<TimeUnit, unknown>>;
  remedies?: Remedy[];
  stagger?: boolean;
}

const MAX_TICKS = 1000;

function readKeywords<K extends string>(
  name: string,
  raw: unknown,
  keywords: readonly K[],
  warn: Warn,
): K[] | undefined {
  const read = parseList(raw).map((entry) => readKeyword(name, entry, keywords, warn));
  return read.length > 0 && read.every((keyword) => keyword !== undefined) ? read : undefined;
}

function readTicks(name: string, raw: unknown, warn: Warn): Pick<TickSettings, 'count' | 'values'> {
  const entries = parseList(raw);
  if (toNumber(raw) === 0) return { values: [] };
  if (!isList(raw) && entries.length < 2 && !/^\s*\[/.test(String(raw)))
    return { count: readNumber(name, raw, countUpTo(MAX_TICKS), warn) };
  if (entries.length <= MAX_TICKS) return { values: entries };
  warn(badSetting(name, raw, `at most ${MAX_TICKS} ticks`));
  return {};
}

/** Reads `x-ticks`, `x-format` and their kin for the axis called `name`. */
export function readTickSettings(name: string, host: object, warn: Warn): TickSettings {
  const raw = (suffix: string): unknown => (host as Record<string, unknown>)[name + suffix];
  return {
    name,
    ...readTicks(`${name}-ticks`, raw('Ticks'), warn),
    ticksPerLabel: readNumber(`${name}-ticks-per-label`, raw('TicksPerLabel'), countUpTo(1e6), warn),
    format: raw('Format'),
    timeUnits: readKeywords(`${name}-time-units`, raw('TimeUnits'), TIME_UNITS, warn),
    timeFormats: (raw('TimeFormats') ?? undefined) as TickSettings['timeFormats'],
    remedies: readKeywords(`${name}-label-fit`, raw('LabelFit'), REMEDIES, warn),
    stagger: readFlag(raw('Stagger')),
  };
}
