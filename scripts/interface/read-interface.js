// Reads the public interface, with its doc comments, out of the source.
import ts from 'typescript';
import { ENTRIES } from '../entries.js';

const TAG_LISTS = { fires: 'events', slot: 'slots', csspart: 'parts', cssprop: 'cssProperties' };
const LIFECYCLE = ['connectedCallback', 'disconnectedCallback'];
const UPDATE_COMPLETE = {
  kind: 'field',
  name: 'updateComplete',
  type: 'Promise<boolean>',
  readonly: true,
  description: 'Resolves when the current state is loaded and drawn. Never rejects.',
};

const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();
const commentOf = (node) => oneLine(ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment));
const tagsOf = (node, name) =>
  ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === name)
    .map(({ comment }) => oneLine(ts.getTextOfJSDocComment(comment)));
const isOwn = (node) => !node.getSourceFile().fileName.includes('node_modules');
const parametersOf = (node) =>
  node.parameters.map(({ name, type, questionToken, initializer }) => ({
    name: name.getText(),
    optional: Boolean(questionToken ?? initializer),
    type: oneLine(type?.getText() ?? typeof JSON.parse(initializer.getText().replaceAll("'", '"'))),
  }));

function isPublic(member) {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static;
  return (
    member.name &&
    !ts.isPrivateIdentifier(member.name) &&
    !ts.isSetAccessor(member) &&
    !(ts.getCombinedModifierFlags(member) & hidden) &&
    tagsOf(member, 'internal').length === 0 &&
    !LIFECYCLE.includes(member.name.getText())
  );
}

function describeMember(member) {
  const [name, description, type] = [member.name.getText(), commentOf(member), oneLine(member.type?.getText())];
  if (ts.isMethodDeclaration(member))
    return { kind: 'method', name, description, type, parameters: parametersOf(member) };
  const decorator = ts.canHaveDecorators(member) ? ts.getDecorators(member)?.[0].expression.getText() : undefined;
  return {
    kind: 'field',
    name,
    description,
    type,
    readonly: ts.isGetAccessor(member) || Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly),
    reactive: decorator !== undefined,
    attribute:
      decorator && decorator !== 'scripted'
        ? name.replace(/[A-Z]/g, decorator === 'lowerCase' ? '$&' : '-$&').toLowerCase()
        : undefined,
    default: decorator && member.initializer?.getText(),
  };
}

/** A class and those of ours that it extends, the most general first. */
function lineageOf(declaration, checker) {
  const [base] = checker.getTypeAtLocation(declaration).getBaseTypes() ?? [];
  const parent = base?.symbol?.declarations.find((node) => ts.isClassDeclaration(node) && isOwn(node));
  return [...(parent ? lineageOf(parent, checker) : []), declaration];
}

function describeClass(declaration, checker) {
  const lineage = lineageOf(declaration, checker);
  const [tag] = tagsOf(declaration, 'tagname');
  const members = new Map();
  for (const member of lineage.flatMap((each) => each.members.filter(isPublic)).map(describeMember))
    if (!members.has(member.name)) members.set(member.name, member);
  const lists = Object.entries(TAG_LISTS).map(([name, list]) => [
    list,
    lineage
      .flatMap((each) => tagsOf(each, name))
      .map((text) => ({ name: text.split(' - ')[0], description: text.slice(text.indexOf(' - ') + 3) })),
  ]);
  const constructor = declaration.members.find(ts.isConstructorDeclaration);
  return {
    tag,
    parameters: constructor && parametersOf(constructor),
    members: [...members.values(), ...(tag ? [UPDATE_COMPLETE] : [])],
    ...Object.fromEntries(lists),
  };
}

function describeExport(symbol, checker) {
  const [node] = (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations;
  const common = { name: symbol.name, description: commentOf(node) };
  if (ts.isClassDeclaration(node)) return { kind: 'class', ...common, ...describeClass(node, checker) };
  if (ts.isFunctionDeclaration(node))
    return { kind: 'function', ...common, parameters: parametersOf(node), type: oneLine(node.type.getText()) };
  return { kind: 'type', ...common };
}

export function createProgram(overrides = {}) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  return ts.createProgram(
    fileNames.filter((name) => name.startsWith('packages/')),
    { ...options, ...overrides },
  );
}

/** Each entry with its `exports`, and the exports that are elements. */
export function readInterface(program = createProgram()) {
  const checker = program.getTypeChecker();
  const entries = ENTRIES.map((entry) => ({
    ...entry,
    exports: checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.source)))
      .map((symbol) => ({ ...describeExport(symbol, checker), entry })),
  }));
  return { entries, elements: entries.flatMap(({ exports }) => exports.filter(({ tag }) => tag)) };
}
