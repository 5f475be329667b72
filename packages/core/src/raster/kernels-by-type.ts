// A loop that has seen several kinds of array runs at half speed for all of them. The query on each import makes the
// bundler emit a separate copy of the kernels, so every common kind has loops of its own with no generated code.
import shared, { type Kernels } from './kernels.ts';
import float32 from './kernels.ts?float32&copy';
import float64 from './kernels.ts?float64&copy';
import int16 from './kernels.ts?int16&copy';
import uint16 from './kernels.ts?uint16&copy';
import uint8 from './kernels.ts?uint8&copy';
import type { NumberArray } from '../grid/values.ts';

const COPIES: Record<string, unknown> = {
  Float32Array: float32,
  Float64Array: float64,
  Int16Array: int16,
  Uint16Array: uint16,
  Uint8Array: uint8,
};

export function kernelsFor(values: NumberArray): Kernels {
  return (COPIES[values[Symbol.toStringTag]] as Kernels | undefined) ?? shared;
}
