// The tables of the reference: one for each kind of member.
import { code, table } from './markdown.js';

export function signatureOf({ name, parameters, type }) {
  const written = parameters.map((each) =>
    each.default ? `${each.name} = ${each.default}` : `${each.name}${each.optional ? '?' : ''}: ${each.type}`,
  );
  return `${name}(${written.join(', ')})${type ? `: ${type}` : ''}`;
}

/** Any setting takes null and undefined, and never changes an array that it is given. */
function typeOfSetting({ alternatives }) {
  return alternatives
    .filter((each) => each !== 'null' && each !== 'undefined')
    .map((each) => each.replace(/^readonly /, ''));
}

export function meaningOf({ name, description, note }, links) {
  if (!description) throw new Error(`${name} is public, so it needs a doc comment.`);
  return [links.prose(description), note].filter(Boolean).join(' ');
}

/** For the members of elements and classes, and the `list`s of their events, slots, custom properties and parts. */
export function memberTables(items, links) {
  const of = (wanted) => items.filter(({ list = 'members' }) => list === wanted);
  const fields = of('members').filter(({ kind }) => kind === 'field');
  const tableOf = (headings, some, cellsOf) =>
    table(
      [...headings, 'Meaning'],
      some.map((item) => [...cellsOf(item), meaningOf(item, links)]),
    );
  const setting = (item) => [links.union(typeOfSetting(item)), item.default ?? 'not set'];
  const named = (heading, list) => tableOf([heading], of(list), ({ name }) => [code(name)]);
  return [
    tableOf(
      ['Attribute', 'Type', 'Default'],
      fields.filter(({ attribute }) => attribute),
      (item) => [code(item.attribute), ...setting(item)],
    ),
    tableOf(
      ['Property', 'Type', 'Default'],
      fields.filter(({ attribute, readonly }) => !attribute && !readonly),
      (item) => [code(item.name), ...setting(item)],
    ),
    tableOf(
      ['Read-only property', 'Type'],
      fields.filter(({ readonly }) => readonly),
      ({ name, optional, alternatives }) => [
        code(name),
        links.union([...alternatives, ...(optional ? ['undefined'] : [])]),
      ],
    ),
    tableOf(
      ['Method'],
      of('members').filter(({ kind }) => kind === 'method'),
      (item) => [links.type(signatureOf(item))],
    ),
    tableOf(['Event', '`detail`'], of('events'), ({ name, type }) => {
      const [, detail] = /^CustomEvent<(.*)>$/.exec(type) ?? [];
      return [code(name), detail ? links.type(detail) : 'none'];
    }),
    named('Slot', 'slots'),
    named('Custom property', 'cssProperties'),
    named('Part', 'parts'),
  ];
}

/** For the fields of an interface. */
export function fieldTable(fields, links) {
  const hasDefaults = fields.some((field) => field.default);
  return table(
    ['Field', 'Type', ...(hasDefaults ? ['Default'] : []), 'Meaning'],
    fields.map((field) => [
      code(field.name + (field.optional ? '?' : '')),
      links.union(field.alternatives),
      ...(hasDefaults ? [field.default ?? (field.optional ? 'not set' : 'required')] : []),
      meaningOf(field, links),
    ]),
  );
}
