// Writes docs/reference.md.
import { groupsOf } from './groups.js';
import { originOf, READERS, scriptOf } from './imports.js';
import { checkAnchors, code, inWords, linkTo, table } from './markdown.js';
import { fieldTable, meaningOf, memberTables, signatureOf } from './member-tables.js';
import { readMessages } from './messages.js';
import { TypeLinks } from './type-links.js';

const HOW_TO_READ = `- Every attribute is also a property, with its name in camelCase: \`x-bins\` is \`xBins\`, and \`crossorigin\` is \`crossOrigin\`. Those under "Property" have no attribute.
- The type is what the property takes. It also takes the text of the attribute. Removing the attribute, or setting the property to \`null\` or \`undefined\`, restores the default.
- A word in quotes, such as \`'log'\`, is a keyword, and its letter case does not matter: \`color-scale="log"\`.
- A \`boolean\` attribute is on when it is present, as in \`<heat-map cell-labels>\`.
- Write a list in an attribute as \`a, b\`, as \`a b\` or as a JSON array. If it has any comma, spaces do not split it. Commas inside parentheses never do.
- Reading a property that you have not set may give \`undefined\`, though the chart uses the default.
- A default of "inferred" is worked out from the data.
- Events bubble, also out of a shadow root.`;

const SCRIPT_NOTES = `With a bundler, import each entry that you use. With script tags, \`dist/heat-map.min.js\` fetches the code for layers,
panels, shapes, formulas and file formats when a chart needs it; facets, controls and surfaces need their own scripts.
\`dist/heat-map-all.min.js\` and \`dist/heat-map-all.classic.min.js\` each hold everything but HDF5 in one file.`;

/** Their fields repeat the attributes or events of `<heat-map>`, so they are linked and not described again. */
const MIRRORS = ['ReadOptions', 'PaletteOptions', 'HeatMapEventMap'];

const tagsInWords = (tags) => inWords(tags.map((tag) => code(`<${tag}>`)));

class Reference {
  constructor(publicInterface, program, titleOf) {
    const { entries, elements, definitions } = publicInterface;
    Object.assign(this, { entries, elements, titleOf });
    this.exports = entries.flatMap(({ exports }) => exports);
    this.groups = groupsOf(elements);
    this.messages = readMessages(publicInterface, program);
    const isValue = ({ name }) =>
      this.exports.some((each) => each.name === name && each.kind === 'class' && !each.isTypeOnly);
    const sorted = definitions.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
    this.classes = sorted.filter(isValue);
    this.types = sorted.filter((definition) => !isValue(definition));
    const headings = new Map([
      ...definitions.map(({ name }) => [name, name]),
      ...elements.map(({ name, tag }) => [name, this.homeOf(tag)]),
    ]);
    this.links = new TypeLinks(headings, program);
  }

  homeOf(tag) {
    return this.groups.find(({ tags }) => tags?.includes(tag))?.title ?? 'The chart';
  }

  manual(pages) {
    return inWords(pages.map((page) => `[${this.titleOf(page)}](${page})`));
  }

  contents() {
    const titles = (groups) => groups.map(({ title }) => linkTo(title)).join(', ');
    return [
      `- ${linkTo('How to read the tables')}`,
      `- ${linkTo('Imports and scripts')}`,
      `- ${linkTo('The chart')}: ${titles(this.groups.filter(({ tags }) => !tags))}`,
      `- ${linkTo('Other elements')}: ${titles(this.groups.filter(({ tags }) => tags))}`,
      `- ${linkTo('Functions')}`,
      `- ${linkTo('Classes')}: ${this.classes.map(({ name }) => this.links.type(name)).join(', ')}`,
      `- ${linkTo('Types')}: ${this.types.map(({ name }) => this.links.type(name)).join(', ')}`,
    ].join('\n');
  }

  importTable() {
    const nameOf = ({ kind, name, tag }) =>
      tag ? linkTo(this.homeOf(tag), code(`<${tag}>`)) : linkTo(kind === 'function' ? 'Functions' : name, code(name));
    const givenBy = ({ exports }) =>
      exports
        .filter(({ kind, isTypeOnly }) => kind !== 'type' && !isTypeOnly)
        .toSorted((a, b) => Number(Boolean(b.tag)) - Number(Boolean(a.tag)))
        .map(nameOf)
        .join(', ');
    return table(
      ['For', 'Import', 'Or load the script'],
      this.entries.map((entry) => [READERS[entry.name] ?? givenBy(entry), code(entry.specifier), scriptOf(entry)]),
    );
  }

  introduction(tag) {
    const { name, description, entry } = this.elements.find((element) => element.tag === tag);
    return `${code(`<${tag}>`)}: ${this.links.prose(description)} Its class is ${code(name)}, from ${originOf(entry)}.`;
  }

  /** Says what an element shares with `<heat-map>`: whole groups by their titles, and else single names. */
  shared(tags) {
    const has = (item) => tags.every((tag) => item.tags.includes(tag));
    const parts = this.groups
      .filter((group) => !group.tags && group.items.some(has))
      .map(({ title, items }) => {
        // A part may have the name of an attribute.
        const nameOf = ({ list, attribute, name }) => code(list === 'parts' ? `::part(${name})` : (attribute ?? name));
        const names = (some) => inWords([...new Set(some.map(nameOf))]);
        const lacking = items.filter((item) => !has(item));
        if (lacking.length === 0) return linkTo(title);
        const own = items.filter(has);
        return `${linkTo(title)} (${lacking.length < own.length ? `all but ${names(lacking)}` : `only ${names(own)}`})`;
      });
    return `Shared with \`<heat-map>\`, and described there: ${parts.join(', ')}.`;
  }

  group({ title, pages, tags, items }) {
    const note = (item) =>
      tags?.some((tag) => !item.tags.includes(tag)) ? `Only on ${tagsInWords(item.tags)}.` : undefined;
    return [
      `### ${title}`,
      ...(tags ?? []).map((tag) => this.introduction(tag)),
      `In the manual: ${this.manual(pages)}.`,
      tags && this.shared(tags),
      ...memberTables(
        items.map((item) => ({ ...item, note: note(item) })),
        this.links,
      ),
    ];
  }

  functions() {
    return this.entries.flatMap((entry) => {
      const rows = entry.exports
        .filter(({ kind }) => kind === 'function')
        .map((each) => [this.links.type(signatureOf(each)), meaningOf(each, this.links)]);
      return rows.length > 0 ? [`From ${originOf(entry)}:`, table(['Function', 'Meaning'], rows)] : [];
    });
  }

  entriesWith(name) {
    return this.exports.filter((each) => each.name === name).map(({ entry }) => entry);
  }

  class(definition) {
    const { name, parameters, members } = definition;
    return [
      `### ${code(name)}`,
      `${meaningOf(definition, this.links)} From ${this.entriesWith(name).map(originOf).join(', and from ')}.`,
      this.links.type(signatureOf({ name: `new ${name}`, parameters })),
      ...memberTables(members, this.links),
    ];
  }

  /** A list of the fields that mean what a member of `<heat-map>` means, and a table of the others. */
  mirror({ fields }) {
    const borrowed = fields.filter(({ description }) => !description);
    const names = (items) => borrowed.filter((field) => items.some(({ name }) => name === field.name));
    const groups = this.groups
      .filter(({ tags }) => !tags)
      .map(({ title, items }) => ({
        title,
        found: names(items.filter(({ list }) => ['members', 'events'].includes(list))),
      }))
      .filter(({ found }) => found.length > 0);
    const others = fields.filter((field) => !groups.some(({ found }) => found.includes(field)));
    return [
      'These fields have the types, defaults and meanings that they have on `<heat-map>`:',
      groups
        .map(({ title, found }) => `- ${linkTo(title)}: ${found.map(({ name }) => code(name)).join(', ')}`)
        .join('\n'),
      fieldTable(others, this.links),
    ];
  }

  typeBody(definition) {
    const { name, typeParameters, alternatives, members, bases, call, fields } = definition;
    const { links } = this;
    if (name === 'Messages')
      return [
        table(
          ['Key', 'Default'],
          this.messages.map((message) => [code(message.name), message.words]),
        ),
      ];
    if (MIRRORS.includes(name)) return this.mirror(definition);
    if (members) return memberTables(members, links);
    if (alternatives)
      return [`${code(name + (typeParameters ? `<${typeParameters}>` : ''))} = ${links.union(alternatives)}`];
    return [
      call && `It is called as ${links.type(call)}.`,
      bases && `It also has the fields of ${inWords(bases.map((base) => links.type(base)))}.`,
      fieldTable(fields, links),
    ];
  }

  type(definition) {
    const specifiers = this.entriesWith(definition.name).map(({ specifier }) => code(specifier));
    const origin = specifiers.length > 0 ? `A type from ${inWords(specifiers)}.` : 'Not exported.';
    return [
      `### ${code(definition.name)}`,
      `${meaningOf(definition, this.links)} ${origin}`,
      ...this.typeBody(definition),
    ];
  }

  blocks() {
    return [
      '# Reference',
      'Every attribute, property, method, event and type. `npm run docs` makes this page from the source and its doc comments.',
      this.contents(),
      '## How to read the tables',
      HOW_TO_READ,
      '## Imports and scripts',
      this.importTable(),
      `${SCRIPT_NOTES} See ${this.manual(['frameworks.md'])}.`,
      '## The chart',
      this.introduction('heat-map'),
      ...this.groups.filter(({ tags }) => !tags).flatMap((group) => this.group(group)),
      '## Other elements',
      ...this.groups.filter(({ tags }) => tags).flatMap((group) => this.group(group)),
      '## Functions',
      `In the manual: ${this.manual(['core.md', 'formulas.md'])}. The functions that a formula can call are in ${this.manual(['functions.md'])}.`,
      ...this.functions(),
      '## Classes',
      `In the manual: ${this.manual(['core.md'])}.`,
      ...this.classes.flatMap((definition) => this.class(definition)),
      '## Types',
      'These exist only in TypeScript: use `import type`. Those marked "Not exported" have names only to keep the other definitions short. A field with `?` may be left out.',
      ...this.types.flatMap((definition) => this.type(definition)),
    ];
  }
}

/** `titleOf` gives the title of a page of the manual. */
export function referenceOf(publicInterface, program, titleOf) {
  const page = `${new Reference(publicInterface, program, titleOf).blocks().filter(Boolean).join('\n\n')}\n`;
  checkAnchors(page);
  return page;
}
