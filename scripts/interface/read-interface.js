// Reads the public interface, with its doc comments, out of the source.
import ts from 'typescript';
import { ENTRIES } from '../entries.js';
import { commentOf, isInternal, tagsOf } from './doc-comment.js';
import { isOwn, TypeWriter, unaliased, unionOf } from './type-writer.js';

const TAG_LISTS = { fires: 'events', slot: 'slots', csspart: 'parts', cssprop: 'cssProperties' };
const LIFECYCLE = ['connectedCallback', 'disconnectedCallback'];
const UPDATE_COMPLETE = {
  kind: 'field',
  name: 'updateComplete',
  type: 'Promise<boolean>',
  alternatives: ['Promise<boolean>'],
  readonly: true,
  description: 'Resolves once the data is loaded and every change so far is drawn. It never rejects.',
};

function isPublic(member) {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static;
  return (
    member.name &&
    !ts.isPrivateIdentifier(member.name) &&
    !ts.isSetAccessor(member) &&
    !(ts.getCombinedModifierFlags(member) & hidden) &&
    !isInternal(member) &&
    !LIFECYCLE.includes(member.name.getText())
  );
}

/** In Markdown: the initial value if there is one, or else what the `@default` tag says. */
function defaultOf(member, initial) {
  const [stated] = tagsOf(member, 'default');
  if (stated && initial) throw new Error(`${member.name.getText()} has an initial value, so it needs no @default.`);
  return initial ? `\`${initial.replaceAll("'", '')}\`` : stated;
}

function describeMember(member, { types }) {
  const common = { name: member.name.text, description: commentOf(member), declaration: member };
  if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member))
    return { kind: 'method', ...common, type: types.text(member.type), parameters: types.parameters(member) };
  const decorator = ts.canHaveDecorators(member) ? ts.getDecorators(member)?.[0].expression.getText() : undefined;
  const alternatives = member.type ? types.alternatives(member.type) : [types.inferred(member)];
  const initial = decorator && member.initializer?.getText();
  return {
    kind: 'field',
    ...common,
    type: unionOf(alternatives),
    alternatives,
    optional: Boolean(member.questionToken),
    readonly: ts.isGetAccessor(member) || Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly),
    reactive: decorator !== undefined,
    attribute:
      decorator && decorator !== 'scripted'
        ? common.name.replace(/[A-Z]/g, decorator === 'lowerCase' ? '$&' : '-$&').toLowerCase()
        : undefined,
    initial,
    default: defaultOf(member, initial),
  };
}

/** A class and those of ours that it extends, the most general first. */
function lineageOf(declaration, checker) {
  const [base] = checker.getTypeAtLocation(declaration).getBaseTypes() ?? [];
  const parent = base?.symbol?.declarations.find((node) => ts.isClassDeclaration(node) && isOwn(node));
  return [...(parent ? lineageOf(parent, checker) : []), declaration];
}

/** What a listener for an event is given, as TypeScript would tell it. */
function eventTypeOf(name, { checker, types }) {
  const eventMap = checker.resolveName('GlobalEventHandlersEventMap', undefined, ts.SymbolFlags.Type, false);
  const event = checker.getDeclaredTypeOfSymbol(eventMap).getProperty(name);
  if (!event) throw new Error(`The event ${name} is not in GlobalEventHandlersEventMap.`);
  return types.text(event.declarations[0].type);
}

function describeClass(declaration, reader) {
  const lineage = lineageOf(declaration, reader.checker);
  const [tag] = tagsOf(declaration, 'tagname');
  const members = new Map();
  for (const member of lineage.flatMap((each) => each.members.filter(isPublic)))
    if (!members.has(member.name.text)) members.set(member.name.text, describeMember(member, reader));
  const lists = Object.fromEntries(
    Object.entries(TAG_LISTS).map(([name, list]) => [
      list,
      lineage
        .flatMap((each) => tagsOf(each, name))
        .map((text) => ({ name: text.split(' - ')[0], description: text.slice(text.indexOf(' - ') + 3) })),
    ]),
  );
  const constructor = declaration.members.find((member) => ts.isConstructorDeclaration(member) && !isInternal(member));
  return {
    tag,
    parameters: constructor && reader.types.parameters(constructor),
    members: [...members.values(), ...(tag ? [UPDATE_COMPLETE] : [])],
    ...lists,
    events: lists.events.map((event) => ({ ...event, type: eventTypeOf(event.name, reader) })),
  };
}

function describeDeclaration(node, reader) {
  const { types } = reader;
  const common = { name: node.name.text, description: commentOf(node), declaration: node };
  if (ts.isClassDeclaration(node)) return { kind: 'class', ...common, ...describeClass(node, reader) };
  if (ts.isFunctionDeclaration(node))
    return { kind: 'function', ...common, parameters: types.parameters(node), type: types.text(node.type) };
  const type = { kind: 'type', ...common, typeParameters: node.typeParameters?.map((each) => each.getText()) };
  // Its keys are those of a constant. See messages.js.
  if (type.name === 'Messages') return type;
  if (ts.isTypeAliasDeclaration(node)) return { ...type, alternatives: types.alternatives(node.type) };
  return {
    ...type,
    bases: node.heritageClauses?.[0].types.map((base) => types.text(base)),
    call: node.members.filter(ts.isCallSignatureDeclaration).map((signature) => types.text(signature))[0],
    fields: node.members.filter(isPublic).map((member) => describeMember(member, reader)),
  };
}

export function createProgram(overrides = {}) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  return ts.createProgram(
    fileNames.filter((name) => name.startsWith('packages/')),
    { ...options, ...overrides },
  );
}

/**
 * Each entry with its `exports`, the exports that are `elements`, and the `definitions` of the other classes and types,
 * whether they are exported or only named by something that is.
 */
export function readInterface(program = createProgram()) {
  const checker = program.getTypeChecker();
  const symbolsOf = ({ source }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)));
  const declarationOf = (symbol) => unaliased(symbol, checker).declarations[0];
  const types = new TypeWriter(program, new Set(ENTRIES.flatMap(symbolsOf).map(declarationOf)));
  const reader = { checker, types };
  const entries = ENTRIES.map((entry) => ({
    ...entry,
    exports: symbolsOf(entry).map((symbol) => ({
      ...describeDeclaration(declarationOf(symbol), reader),
      name: symbol.name,
      isTypeOnly: symbol.declarations.some(ts.isTypeOnlyExportDeclaration),
      entry,
    })),
  }));
  const exports = entries.flatMap((entry) => entry.exports);
  for (const { kind, declaration } of exports) if (kind !== 'function') types.note(declaration);
  const definitions = [];
  // Describing a type may name more, which this loop then reaches too.
  for (const declaration of types.named.values()) definitions.push(describeDeclaration(declaration, reader));
  return {
    entries,
    elements: exports.filter(({ tag }) => tag),
    definitions: definitions.filter(({ tag }) => !tag),
  };
}
