import { HeatMapError, messageOf, readFlag, type FieldWindow } from '@heat-map/core';
import { keyOf, OPTION_NAMES, type ReadOptions } from '@heat-map/data';
import { languageOf } from '../element/surroundings.ts';
import { loadCompiler, paramsInUse } from './formula-inputs.ts';
import { fileNameOf, originOf, type Origin } from './origin.ts';

export type DataHost = HTMLElement & Omit<ReadOptions, 'lang'> & { data?: unknown; src?: unknown; view?: FieldWindow };

/** What a chart's data attributes ask for at one moment. */
export interface DataRequest {
  origin: Origin;
  options: ReadOptions;
  /** The inputs of each stage. Each list starts with those of the stage before. */
  fetchInputs: unknown[];
  openInputs: unknown[];
  fieldInputs: unknown[];
  /** Set if a property holds something that cannot even be looked at. */
  fault?: HeatMapError;
}

function readOptions(host: DataHost, origin: Origin): ReadOptions {
  return {
    ...Object.fromEntries(OPTION_NAMES.map((name) => [name, host[name]])),
    showGaps: readFlag(host.showGaps) || undefined,
    fileName: fileNameOf(origin),
    lang: languageOf(host),
    loadCompiler,
  };
}

/** `reloads` and `rereads` count the calls that ask for `src` and for `data` anew. */
export function requestOf(host: DataHost, reloads: number, rereads: number): DataRequest {
  try {
    const origin = originOf(host);
    const options = readOptions(host, origin);
    const fetchInputs = [origin.kind, origin.content, origin.kind === 'src' ? reloads : rereads];
    const openInputs = [...fetchInputs, keyOf('open', options)];
    const fieldKey = keyOf('params', { ...options, params: paramsInUse(options) });
    return { origin, options, fetchInputs, openInputs, fieldInputs: [...openInputs, reloads, fieldKey] };
  } catch (thrown) {
    const fault = new HeatMapError('data', `A data property cannot be read: ${messageOf(thrown)}`, { cause: thrown });
    const inputs = [fault.message];
    return {
      origin: { kind: 'none' },
      options: {},
      fetchInputs: inputs,
      openInputs: inputs,
      fieldInputs: inputs,
      fault,
    };
  }
}
