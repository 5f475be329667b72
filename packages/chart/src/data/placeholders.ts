// `{$name}` in an address or a title stands for a parameter.
import {
  DAY,
  fromTemporal,
  HeatMapError,
  ignoreWarning,
  isDate,
  isList,
  kindOf,
  MissingParamError,
  quote,
  readParams,
  readTimeZone,
  TimeZone,
} from '@heat-map/core';
import { shortAddress } from '@heat-map/data';

const PLACEHOLDER = /\{\$([^{}\s]+)\}/g;

function textOf(param: unknown, zone: TimeZone): string {
  const value = fromTemporal(param);
  if (isList(value)) return Array.from(value, (entry) => textOf(entry, zone)).join();
  if (!isDate(value)) return kindOf(value) === 'Object' ? JSON.stringify(value) : String(value);
  if (Number.isNaN(+value)) return String(value);
  const wall = zone.toWall(+value);
  return wall % DAY === 0 ? new Date(wall).toJSON().slice(0, 10) : value.toJSON();
}

/** `write` gets undefined for a parameter that has no value. */
function fill(template: string, host: ParamHost, write: (text: string | undefined, name: string) => string): string {
  return template.replace(PLACEHOLDER, (_, name: string) => {
    const params = readParams(host.params);
    const value = Object.hasOwn(params, name) ? params[name] : undefined;
    const zone = readTimeZone(host.timeZone, ignoreWarning);
    return write(value === undefined || value === null ? undefined : textOf(value, zone), name);
  });
}

export interface ParamHost {
  params?: unknown;
  timeZone?: string | null;
}

export function fillTitle(title: string, host: ParamHost): string {
  return fill(title, host, (text) => text ?? '…');
}

/** The parts of an address that decide which host and folder it is in, whatever the names in it. */
function routeOf(address: string): string {
  const path = address.replace(/[?#].*/s, '');
  return [/^\/*/.exec(path), path.split('/').map((step) => /^\.\.?$/.exec(step))].join();
}

/** Throws a `MissingParamError` for a parameter that has no value yet. */
export function fillAddress(address: string, host: ParamHost): string {
  if (/^data:/i.test(address)) return address;
  const filled = fill(address, host, (text, name) => {
    if (text === undefined) throw new MissingParamError(name, `src is waiting for the parameter $${name}.`);
    if (text === 'Invalid Date' || /\p{Cs}/u.test(text))
      throw new HeatMapError('fetch', `The parameter $${name} cannot be put into src: it is ${quote(text)}.`);
    return encodeURIComponent(text);
  });
  // Encoding leaves ".." and empty text as they are.
  if (routeOf(filled) !== routeOf(address.replace(PLACEHOLDER, 'name')))
    throw new HeatMapError(
      'fetch',
      `The parameters in src=${quote(shortAddress(address))} would lead out of its folder.`,
    );
  return filled;
}
