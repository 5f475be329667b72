const typed = (text) => (text ? { text } : undefined);
const parametersOf = (parameters) => parameters.map(({ type, ...rest }) => ({ ...rest, type: typed(type) }));

/** A `default` is code, so one that is given in words goes with the description. */
function documented({ description, initial, default: stated }) {
  const [, literal] = /^`([^`]*)`$/.exec(stated) ?? [];
  if (initial || !stated) return { description, default: initial };
  if (!literal) return { description: `${description} Default: ${stated}.` };
  return { description, default: Number.isNaN(Number(literal)) ? `'${literal}'` : literal };
}

/** An attribute is text, so its type is the keywords that an editor can offer, and `string` if it takes more. */
function attributeTypeOf({ type, alternatives }) {
  if (type === 'boolean' || alternatives.every((each) => each.startsWith("'"))) return type;
  return [...(type.match(/'[^']*'/g) ?? []), 'string'].join(' | ');
}

function memberOf(member) {
  const { kind, name, description, type, parameters, readonly, attribute } = member;
  return kind === 'method'
    ? { kind, name, description, parameters: parametersOf(parameters), return: { type: typed(type) } }
    : { kind, name, ...documented(member), type: typed(type), readonly, attribute };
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
        ...documented(member),
        type: typed(attributeTypeOf(member)),
      })),
    events: rest.events.map((event) => ({ ...event, type: typed(event.type) })),
    slots: rest.slots,
    cssParts: rest.parts,
    cssProperties: rest.cssProperties,
  };
}

/** The Custom Elements Manifest, which editors and framework tools read. */
export function manifestOf({ entries }) {
  const modules = entries.map(({ name: entry, exports }) => {
    const path = `dist/esm/${entry}.js`;
    const values = exports.filter(({ kind, isTypeOnly }) => kind !== 'type' && !isTypeOnly);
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
