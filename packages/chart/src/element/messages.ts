/** The built-in words. A name in braces is filled in. */
export const DEFAULT_MESSAGES = {
  loading: 'Loading…',
  empty: 'No data',
  missing: 'no value',
  x: 'x',
  y: 'y',
  value: 'value',
  count: 'count',
};

export type Messages = typeof DEFAULT_MESSAGES;

export function fillMessage(message: string, fields: Record<string, string>): string {
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(fields, name) ? fields[name] : placeholder,
  );
}
