// How the statistical functions read lists and tables from their arguments.
import { numbersAmong } from '../../common-math.ts';
import { general, type Definition } from '../../definition.ts';
import { Day, Fault, flatten, NOT_AVAILABLE, type Single, type Value } from '../../values.ts';
import { withNumbers } from '../of-numbers.ts';
import { oncePerArray } from '../tables.ts';

/** NaN stands for #NUM!. */
export type Result = number | Fault;

/** It is remembered, so that RANK([a], FIELD([a])) sorts the field once. It must not be changed. */
export const sortedNumbers = oncePerArray((list) => {
  const numbers = numbersAmong([list]);
  return numbers instanceof Fault ? numbers : numbers.sort((a, b) => a - b);
});

/** A function of a list, which it gets in rising order, and then of numbers. With no numbers in the list, it is empty. */
export function ofSorted(min: number, max: number, apply: (sorted: number[], ...rest: number[]) => Result): Definition {
  return general(min, max, ([list, ...rest]) => {
    const sorted = sortedNumbers(list);
    if (sorted instanceof Fault) return sorted;
    return sorted.length === 0 ? null : withNumbers(rest, min - 1, (...numbers) => apply(sorted, ...numbers));
  });
}

/** In a list, text and truth values are not numbers. */
export function listedNumber(entry: Single): number | undefined {
  return typeof entry === 'number' ? entry : entry instanceof Day ? entry.serial : undefined;
}

/** Two lists that go together, without the pairs in which either is no number. */
export function pairsOf(first: Value, second: Value): [number[], number[]] | Fault {
  const left = flatten([first]);
  const right = flatten([second]);
  const fault = left.find((entry) => entry instanceof Fault) ?? right.find((entry) => entry instanceof Fault);
  if (fault || left.length !== right.length) return fault ?? NOT_AVAILABLE;
  const pairs: [number[], number[]] = [[], []];
  left.forEach((entry, index) => {
    const a = listedNumber(entry);
    const b = listedNumber(right[index]);
    if (a === undefined || b === undefined) return;
    pairs[0].push(a);
    pairs[1].push(b);
  });
  return pairs;
}

/** Unlike in `rowsOf`, a plain list is one row, so that a list of fields has a row for each. */
export function asRows(value: Value): Single[][] {
  const isTable = Array.isArray(value) && value.some((row) => Array.isArray(row));
  return (isTable ? value : [value]).map((row) => flatten([row]));
}
