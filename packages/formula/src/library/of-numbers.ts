// Functions whose arguments are all numbers.
import { general, omittedAsZero, type Definition } from '../definition.ts';
import { broadcast, Fault, finite, toNumber, type Day, type Single, type Value } from '../values.ts';

/** NaN is #NUM!, and no result is minus zero. */
export function checked(result: Value): Value {
  return typeof result === 'number' ? finite(result + 0) : result;
}

/** Files give truth values as text. */
function numberOrFlag(value: Single): number | null | Fault {
  return typeof value === 'string' && /^(true|false)$/i.test(value) ? +(value.length === 4) : toNumber(value);
}

/** Maps a function of numbers over any arrays. An empty argument gives an empty result, unless it is optional. */
export function withNumbers(args: Value[], required: number, apply: (...numbers: number[]) => Value): Value {
  return broadcast(args, (...singles) => {
    const numbers = singles.map(numberOrFlag);
    const fault = numbers.find((number) => number instanceof Fault);
    if (fault || numbers.slice(0, required).includes(null)) return fault ?? null;
    return checked(apply(...(numbers.map((number) => number ?? undefined) as number[])));
  });
}

/** Among the first `zeros` arguments, one that is left out between commas is 0. Later ones take their defaults. */
export function ofNumbers(
  min: number,
  max: number,
  apply: (...numbers: number[]) => number | Day | Fault,
  zeros = min,
): Definition {
  return omittedAsZero(
    general(min, max, (args) => withNumbers(args, min, apply)),
    (at) => at < zeros,
  );
}
