// Writes types as a user needs them, and notes which of our own types they name.
import ts from 'typescript';
import { isInternal, oneLine } from './doc-comment.js';

/** A longer set of keywords keeps its name, and is listed once. */
const MOST_KEYWORDS_IN_PLACE = 12;

export const isOwn = (node) => !node.getSourceFile().fileName.includes('node_modules');
export const unaliased = (symbol, checker) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export class TypeWriter {
  /** The declarations of our own types that have been named so far, by name. */
  named = new Map();
  #program;
  #checker;
  #exported;

  /** `exported` holds the declarations that users can import, which therefore keep their names. */
  constructor(program, exported) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
    this.#exported = exported;
  }

  /** The members of a union, or the one type that is not a union. */
  alternatives(node) {
    if (ts.isParenthesizedTypeNode(node)) return this.alternatives(node.type);
    if (ts.isUnionTypeNode(node)) return [...new Set(node.types.flatMap((each) => this.alternatives(each)))];
    if (ts.isIndexedAccessTypeNode(node)) return this.#lookUp(node);
    if (ts.isTemplateLiteralTypeNode(node)) return this.#spellOut(node);
    if (ts.isTypeReferenceNode(node)) return this.#reference(node.typeName, node.typeArguments);
    if (ts.isExpressionWithTypeArguments(node)) return this.#reference(node.expression, node.typeArguments);
    return [this.#structure(node)];
  }

  text(node) {
    return unionOf(this.alternatives(node));
  }

  parameters(node) {
    return node.parameters.map(({ name, type, questionToken, initializer, dotDotDotToken }) => ({
      name: (dotDotDotToken ? '...' : '') + (ts.isIdentifier(name) ? name.text : 'options'),
      optional: Boolean(questionToken ?? initializer),
      type: type ? this.text(type) : this.inferred(name),
      default: initializer && ts.isLiteralExpression(initializer) ? initializer.getText() : undefined,
    }));
  }

  /** The type of a declaration that has no annotation. */
  inferred(node) {
    return this.#checker.typeToString(this.#checker.getTypeAtLocation(node)).replaceAll('"', "'");
  }

  #callable(node) {
    const parameters = this.parameters(node).map(
      ({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type}`,
    );
    return `(${parameters.join(', ')}) => ${this.text(node.type)}`;
  }

  #reference(name, typeArguments = []) {
    const [declaration] = unaliased(this.#checker.getSymbolAtLocation(name), this.#checker).declarations;
    const given = typeArguments.map((each) => this.text(each));
    const written = name.getText() + (given.length > 0 ? `<${given.join(', ')}>` : '');
    const isPlatform = this.#program.isSourceFileDefaultLibrary(declaration.getSourceFile());
    if (isPlatform || ts.isTypeParameterDeclaration(declaration)) return [written];
    if (!isOwn(declaration) || isInternal(declaration))
      throw new Error(
        `${name.getSourceFile().fileName} has ${name.getText()} in a public type, but that is neither a public type of ours nor one of the platform.`,
      );
    // These two add what every attribute takes: its text, null and undefined.
    if (name.getText() === 'Setting') return this.alternatives(typeArguments[0]);
    if (name.getText() === 'Flag') return ['boolean'];
    const keywords = this.#keywordsOf(declaration);
    if (keywords && keywords.length <= MOST_KEYWORDS_IN_PLACE && !this.#exported.has(declaration)) return keywords;
    this.note(declaration);
    return [written];
  }

  note(declaration) {
    const name = declaration.name.text;
    if ((this.named.get(name) ?? declaration) !== declaration) throw new Error(`Two public types are called ${name}.`);
    this.named.set(name, declaration);
  }

  #keywordsOf(declaration) {
    if (!ts.isTypeAliasDeclaration(declaration)) return undefined;
    const type = this.#checker.getTypeAtLocation(declaration);
    const isText = ({ flags }) => flags & (ts.TypeFlags.StringLiteral | ts.TypeFlags.TemplateLiteral);
    return type.isUnion() && type.types.every(isText) ? this.alternatives(declaration.type) : undefined;
  }

  /** `Options['name']`, `{ method(): void }['method']` or `(typeof KEYWORDS)[number]`. */
  #lookUp({ objectType, indexType }) {
    const object = this.#checker.getTypeFromTypeNode(objectType);
    if (!ts.isLiteralTypeNode(indexType))
      return this.#checker.getTypeArguments(object).map(({ value }) => `'${value}'`);
    const [member] = object.getProperty(indexType.literal.text).declarations;
    return ts.isMethodSignature(member) ? [this.#callable(member)] : this.alternatives(member.type);
  }

  /** The keywords that a template stands for, unless it is open, as `${number}%` is. */
  #spellOut(node) {
    const type = this.#checker.getTypeFromTypeNode(node);
    return type.isUnion() ? type.types.map(({ value }) => `'${value}'`).sort() : [node.getText()];
  }

  #structure(node) {
    if (ts.isFunctionTypeNode(node) || ts.isCallSignatureDeclaration(node)) return this.#callable(node);
    if (ts.isTypeOperatorNode(node)) return `${ts.tokenToString(node.operator)} ${this.text(node.type)}`;
    if (ts.isIntersectionTypeNode(node)) return node.types.map((each) => this.text(each)).join(' & ');
    if (ts.isTupleTypeNode(node)) return `[${node.elements.map((each) => this.text(each)).join(', ')}]`;
    if (ts.isTypeLiteralNode(node)) return `{ ${node.members.map((each) => this.text(each)).join('; ')} }`;
    if (ts.isNamedTupleMember(node) || ts.isPropertySignature(node))
      return `${node.name.getText()}${node.questionToken ? '?' : ''}: ${this.text(node.type)}`;
    if (ts.isIndexSignatureDeclaration(node)) return `[${node.parameters[0].getText()}]: ${this.text(node.type)}`;
    if (ts.isArrayTypeNode(node)) {
      const entry = this.alternatives(node.elementType);
      return entry.length > 1 || /^readonly |=>/.test(entry[0]) ? `(${entry.join(' | ')})[]` : `${entry[0]}[]`;
    }
    if (ts.isLiteralTypeNode(node) || node.getChildCount() === 0) return node.getText();
    throw new Error(`The type ${oneLine(node.getText())} in ${node.getSourceFile().fileName} cannot be written out.`);
  }
}

/** A function must be in parentheses to be one of several alternatives. */
export function parenthesized(alternatives) {
  const isFunction = (each) => alternatives.length > 1 && /^\((\)|\.*\w+\??:)/.test(each);
  return alternatives.map((each) => (isFunction(each) ? `(${each})` : each));
}

export const unionOf = (alternatives) => parenthesized(alternatives).join(' | ');
