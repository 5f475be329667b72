import { isGrid, readFlag } from '@heat-map/core';
import {
  CONTEXT_OPTIONS,
  MATRIX_OPTIONS,
  PARSE_OPTIONS,
  plotsFormula,
  RECORD_OPTIONS,
  usesFormulas,
  type ReadOptions,
} from '@heat-map/data';
import { languageOf } from '../element/surroundings.ts';
import { paramsInUse } from './formula-inputs.ts';
import { fileNameOf, originOf, type Origin } from './origin.ts';

export type DataHost = HTMLElement & Omit<ReadOptions, 'lang'> & { data?: unknown; src?: unknown };

/** What a chart's data attributes ask for at one moment. */
export interface Request {
  origin: Origin;
  options: ReadOptions;
  /** The inputs of each stage. Each list starts with those of the stage before. */
  fetchInputs: unknown[];
  parseInputs: unknown[];
  gridInputs: unknown[];
}

const GRID_OPTIONS = [...MATRIX_OPTIONS, ...RECORD_OPTIONS, ...CONTEXT_OPTIONS];

/** Frameworks assign a new array on every render, which is no reason to read the data again. */
function comparable(option: unknown): unknown {
  return Array.isArray(option) || option instanceof Date ? JSON.stringify(option) : option;
}

/** `reloads` and `rereads` count the calls that ask for `src` and for `data` anew. */
export function requestOf(host: DataHost, reloads: number, rereads: number): Request {
  const origin = originOf(host);
  const names = [...PARSE_OPTIONS, ...GRID_OPTIONS, 'params', 'fields'] as const;
  const options: ReadOptions = {
    ...Object.fromEntries(names.map((name) => [name, host[name] ?? undefined])),
    showGaps: readFlag(host.showGaps) || undefined,
    fileName: fileNameOf(origin),
    lang: languageOf(host),
  };
  if (origin.kind === 'none' && plotsFormula(options)) options.view = host.view;
  const fetchInputs = [origin.kind, origin.content, origin.kind === 'src' ? reloads : rereads];
  const parseInputs = [...fetchInputs, ...PARSE_OPTIONS.map((name) => options[name])];
  // A grid that is shown as it is needs only redrawing when it changes; one derived from it needs deriving again.
  const formulas = usesFormulas(options);
  const derived = formulas || MATRIX_OPTIONS.some((name) => options[name] !== undefined);
  const version = isGrid(origin.content) && derived ? origin.content.store.version : 0;
  const formulaInputs = formulas
    ? [paramsInUse(options), options.view, ...Object.entries(options.fields ?? {}).flat()]
    : [];
  return {
    origin,
    options,
    fetchInputs,
    parseInputs,
    gridInputs: [
      ...parseInputs,
      reloads,
      version,
      ...GRID_OPTIONS.map((name) => comparable(options[name])),
      ...formulaInputs,
    ],
  };
}
