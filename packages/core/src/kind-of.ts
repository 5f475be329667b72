// `instanceof` fails for an object from another frame, which has classes of its own.

/** The name of a built-in object's class, such as `Date`, `Float32Array` or `Temporal.PlainDate`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && (value instanceof Date || kindOf(value) === 'Date');
}
