// In an .npz or a plain HDF5 file, nothing ties a list of coordinates to its dimension, until `x` or `y` names the list.
import type { ReadOptions } from '../../options/read-options.ts';
import type { Variable } from './variable.ts';

/** The same names give the same object, as what is read from a variable is kept under it. */
const renamed = new WeakMap<Variable, Map<string, Variable>>();

function withDimensions(variable: Variable, dimensions: Variable['dimensions']): Variable {
  const known = renamed.get(variable) ?? new Map<string, Variable>();
  const key = JSON.stringify(dimensions);
  const named = known.get(key) ?? { ...variable, dimensions, read: (box, signal) => variable.read(box, signal) };
  renamed.set(variable, known.set(key, named));
  return named;
}

/** Each list goes to a dimension of its length. If several have that, x takes the last and y the one before. */
function withLists(variable: Variable, lists: (Variable | undefined)[]): Variable {
  const { shape } = variable;
  if (shape.length < 2 || variable.dimensions.some(Boolean)) return variable;
  const dimensions = [...variable.dimensions];
  for (const [side, list] of lists.entries()) {
    const fits = (axis: number): boolean => shape[axis] === list?.shape[0] && !dimensions[axis];
    const axis = [shape.length - 1 - side, ...[...shape.keys()].reverse()].find(fits);
    if (axis !== undefined) dimensions[axis] = list?.name;
  }
  return dimensions.some(Boolean) ? withDimensions(variable, dimensions) : variable;
}

export function lendCoordinates(all: Variable[], { x, y }: ReadOptions): Variable[] {
  const lists = [x, y].map((wanted) => all.find(({ name, shape }) => name === wanted && shape.length === 1));
  return lists.some(Boolean) ? all.map((variable) => withLists(variable, lists)) : all;
}
