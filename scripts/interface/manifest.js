const typed = (text) => (text ? { text } : undefined);
const parametersOf = (parameters) => parameters.map(({ type, ...rest }) => ({ ...rest, type: typed(type) }));

function memberOf({ kind, name, description, type, parameters, readonly, attribute, default: initial }) {
  return kind === 'method'
    ? { kind, name, description, parameters: parametersOf(parameters), return: { type: typed(type) } }
    : { kind, name, description, type: typed(type), readonly, attribute, default: initial };
}

function declarationOf({ kind, name, description, tag, members, ...rest }) {
  if (kind === 'function')
    return { kind, name, description, parameters: parametersOf(rest.parameters), return: { type: typed(rest.type) } };
  const declaration = { kind, name, description, members: members.map(memberOf) };
  if (!tag) return declaration;
  return {
    ...declaration,
    customElement: true,
    tagName: tag,
    attributes: members
      .filter(({ attribute }) => attribute)
      .map((member) => ({
        name: member.attribute,
        fieldName: member.name,
        description: member.description,
        type: typed(member.type === 'Flag' ? 'boolean' : 'string'),
        default: member.default,
      })),
    events: rest.events.map((event) => ({ ...event, type: typed(event.name === 'change' ? 'Event' : 'CustomEvent') })),
    slots: rest.slots,
    cssParts: rest.parts,
    cssProperties: rest.cssProperties,
  };
}

/** The Custom Elements Manifest, which editors and framework tools read. */
export function manifestOf({ entries }) {
  const modules = entries.map(({ name: entry, exports }) => {
    const path = `dist/esm/${entry}.js`;
    const values = exports.filter(({ kind }) => kind !== 'type');
    return {
      kind: 'javascript-module',
      path,
      declarations: values.map(declarationOf),
      exports: values.flatMap(({ name, tag }) => {
        const declaration = { name, module: path };
        return [
          { kind: 'js', name, declaration },
          ...(tag ? [{ kind: 'custom-element-definition', name: tag, declaration }] : []),
        ];
      }),
    };
  });
  return `${JSON.stringify({ schemaVersion: '2.1.0', modules }, null, 2)}\n`;
}
