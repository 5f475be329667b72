import { SCRIPTS, SINGLE_FILES } from '../entries.js';

/** Every name that programs can depend on, one to a line. */
export function publicSurfaceOf({ entries }, packageExports) {
  const lines = entries.flatMap(({ specifier, exports }) =>
    exports.flatMap(({ kind, name, tag, members = [], ...lists }) => {
      const owner = tag ? `<${tag}>` : name;
      const named = (label, items = []) => items.map((item) => `${owner} ${label} ${item.name}`);
      return [
        `${specifier} ${kind} ${name}`,
        ...members.map((member) => `${owner} ${member.kind === 'method' ? 'method' : 'property'} ${member.name}`),
        ...members.flatMap(({ attribute }) => (attribute ? [`${owner} attribute ${attribute}`] : [])),
        ...named('event', lists.events),
        ...named('slot', lists.slots),
        ...named('part', lists.parts),
        ...named('custom-property', lists.cssProperties),
      ];
    }),
  );
  const scripts = [...SCRIPTS, ...SINGLE_FILES].map(({ name }) => `script ${name}.min.js`);
  return `${[...new Set([...lines, ...scripts, ...packageExports.map((path) => `path ${path}`)])].sort().join('\n')}\n`;
}
