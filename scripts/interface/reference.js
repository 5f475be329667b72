const code = (text) => `\`${text}\``;
const list = (names) => names.map(code).join(', ');

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 ? [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n') : undefined;
}

function signatureOf({ name, parameters, type }) {
  const call = parameters ? `(${parameters.map((each) => each.name + (each.optional ? '?' : '')).join(', ')})` : '';
  return code(`${name}${call}${type ? `: ${type}` : ''}`);
}

const memberTable = (heading, members) =>
  table(
    [heading, 'Meaning'],
    members.map((member) => [signatureOf(member), member.description]),
  );

/** What an earlier element has in the same words is named, not repeated. */
function elementSection(element, earlier) {
  const { tag, name, description, entry } = element;
  const isSame = (a, b) => a.name === b.name && a.description === b.description && a.name !== 'updateComplete';
  const [shared, owners] = [[], new Set()];
  const own = (key) =>
    element[key].filter((item) => {
      const owner = earlier.find((other) => other[key].some((each) => isSame(each, item)));
      if (owner) shared.push(item.attribute ?? item.name);
      if (owner) owners.add(`<${owner.tag}>`);
      return !owner;
    });
  const members = own('members');
  const named = (heading, key) =>
    table(
      [heading, 'Meaning'],
      own(key).map((item) => [code(item.name), item.description]),
    );
  const tables = [
    table(
      ['Attribute', 'Meaning'],
      members.filter(({ attribute }) => attribute).map((member) => [code(member.attribute), member.description]),
    ),
    memberTable(
      'Member',
      members.filter(({ attribute }) => !attribute),
    ),
    named('Event', 'events'),
    named('Slot', 'slots'),
    named('Part', 'parts'),
    named('Custom property', 'cssProperties'),
  ];
  return [
    `## ${code(`<${tag}>`)}`,
    `${description} The class ${code(name)}, from ${code(entry.specifier)}.`,
    ...tables,
    shared.length > 0 && `As on ${list([...owners])}: ${list([...new Set(shared)])}.`,
  ];
}

export function referenceOf({ entries, elements }) {
  const classes = entries[0].exports.filter(({ kind, tag }) => kind === 'class' && !tag);
  const blocks = [
    '# Reference',
    'Made from the doc comments by `npm run docs`.',
    'Every attribute has a camelCase property, and removing the attribute restores its default. Keywords ignore letter case. A list splits at commas outside parentheses, or at spaces when it has none; a JSON array works too, and the property takes an array. A format property also takes a function. Events bubble and are composed.',
    ...elements.flatMap((element, index) => elementSection(element, elements.slice(0, index))),
    ...classes.flatMap(({ name, description, parameters, members }) => [
      `## ${code(name)}`,
      `${signatureOf({ name: `new ${name}`, parameters })}. ${description}`,
      memberTable('Member', members),
    ]),
    ...entries.flatMap(({ specifier, exports }) => {
      const of = (kind) => exports.filter((each) => each.kind === kind);
      const names = (label, kind) => of(kind).length > 0 && `${label}: ${list(of(kind).map(({ name }) => name))}.`;
      return [
        `## ${code(specifier)}`,
        memberTable('Function', of('function')),
        names('Classes', 'class'),
        names('Types', 'type'),
      ];
    }),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

export function functionListOf(common, all) {
  const names = [...new Set([...common, ...all])].sort();
  const initials = [...new Set(names.map((name) => name[0]))];
  const rows = initials.map((initial) => [
    initial,
    names
      .filter((name) => name[0] === initial)
      .map((name) => (common.includes(name) ? `**${name}**` : name))
      .join(', '),
  ]);
  return `# Formula functions

Made by \`npm run docs\`. These ${names.length} functions take the arguments that they take in a spreadsheet. Those in bold come with the
formula engine; a chart fetches the rest when a formula first names one. See [Formulas](formulas.md) for the syntax.

${table(['Initial', 'Functions'], rows)}
`;
}
