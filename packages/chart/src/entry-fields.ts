import type { TemplateField, TemplateFields } from '@heat-map/core';

/** The template fields of one of a list of values, such as a tick or a level. `text` is how it is written by default. */
export function entryFields(value: number, text: string, index: number): TemplateFields {
  const own = (): TemplateField => ({ text, value });
  return { value: own, label: own, index: () => ({ text: String(index), value: index }) };
}
