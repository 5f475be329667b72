const specimens: object[] = [];

/**
 * Holds on to an empty instance of a short-lived class. Once a class has no instance left, V8's collector throws away
 * the optimised code of every loop that used it, and the next draw takes twice as long.
 */
export function keepCompiled(specimen: object): void {
  specimens.push(specimen);
}
