// What xarray's `to_dict` gives for a DataArray or a Dataset.
import { checkSize, HeatMapError, quote } from '@heat-map/core';
import { isRecord, tableOf } from '../../table/object-tables.ts';
import type { Table } from '../../table/table.ts';
import { stridesOf } from '../dimensions/shapes.ts';

interface Variable {
  name: string;
  dims: string[];
  data: unknown;
}

function variableOf(name: string, entry: unknown): Variable[] {
  if (!isRecord(entry) || !Array.isArray(entry.dims) || !('data' in entry)) return [];
  return [{ name, dims: entry.dims.map(String), data: entry.data }];
}

function variablesIn(group: unknown): Variable[] {
  return isRecord(group) ? Object.entries(group).flatMap(([name, entry]) => variableOf(name, entry)) : [];
}

/** The length of each dimension, checked through every nested list. */
function measure({ name, dims, data }: Variable, lengths: Map<string, number>): void {
  let lists = [data];
  for (const [depth, dim] of dims.entries()) {
    for (const list of lists) {
      if (Array.isArray(list) && !lengths.has(dim)) lengths.set(dim, list.length);
      if (!Array.isArray(list) || list.length !== lengths.get(dim))
        throw new HeatMapError('data', `The data of ${quote(name)} does not fit its dimension ${quote(dim)}.`);
    }
    if (depth < dims.length - 1) lists = lists.flat();
  }
}

/** A record for each cell, with a field for each dimension, variable and further coordinate. */
export function tableFromXarray(object: Record<string, unknown>): Table | undefined {
  if (!isRecord(object.coords)) return undefined;
  const all =
    'data_vars' in object ? variablesIn(object.data_vars) : variableOf(String(object.name ?? 'value'), object);
  if (all.length === 0) return undefined;
  const { dims } = all.reduce((most, each) => (each.dims.length > most.dims.length ? each : most));
  if (dims.length === 0) throw new HeatMapError('data', 'The xarray data is a single number, with no dimensions.');
  const isOnGrid = (variable: Variable): boolean => variable.dims.every((dim) => dims.includes(dim));
  const variables = all.filter(isOnGrid);
  const coordinates = variablesIn(object.coords).filter(isOnGrid);
  const lengths = new Map<string, number>();
  for (const variable of [...variables, ...coordinates]) measure(variable, lengths);

  const shape = dims.map((dim) => lengths.get(dim) ?? 0);
  const strides = stridesOf(shape);
  const count = strides[0] * shape[0];
  if (count > 0) checkSize(strides[0], shape[0]);
  const indices = (dim: string): Variable => ({
    name: dim,
    dims: [dim],
    data: Array.from({ length: lengths.get(dim) ?? 0 }, (_, index) => index),
  });
  const fields = [
    ...dims.map((dim) => coordinates.find(({ name }) => name === dim) ?? indices(dim)),
    ...variables,
    ...coordinates.filter(({ name }) => !dims.includes(name)),
  ];
  const axesOf = fields.map((field) => field.dims.map((dim) => dims.indexOf(dim)));
  const entryAt = (row: number, field: number): unknown =>
    axesOf[field].reduce(
      (list, axis) => (list as unknown[])[Math.floor(row / strides[axis]) % shape[axis]],
      fields[field].data,
    );

  const long = dims.map((_, axis) => axis).filter((axis) => shape[axis] > 1);
  const [x, y] = (long.length >= 2 ? long : dims.map((_, axis) => axis)).toReversed();
  const full = variables.filter((variable) => variable.dims.length === dims.length);
  const value = full.length === 1 ? fields.indexOf(full[0]) : undefined;
  return {
    ...tableOf(
      fields.map(({ name }) => name),
      count,
      entryAt,
      'cell',
    ),
    roles: { x, y, value },
    isArray: true,
  };
}
