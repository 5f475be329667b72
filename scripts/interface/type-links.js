// Links the names of types, in signatures and in prose, to where the reference defines them.
import ts from 'typescript';
import { code, linkTo } from './markdown.js';
import { parenthesized } from './type-writer.js';

/** A capitalised word, unless it is a keyword in quotes. */
const TYPE_NAME = /(?<![\w'])([A-Z]\w*)/;

export class TypeLinks {
  #headings;
  #checker;

  /** `headings` has the heading under which each type is defined, by the type's name. */
  constructor(headings, program) {
    this.#headings = headings;
    this.#checker = program.getTypeChecker();
  }

  /** Markdown has no links within code, so a type that names several is cut into pieces. */
  type(text) {
    const pieces = text.split(TYPE_NAME);
    const isDefined = (piece, index) => index % 2 === 1 && this.#headings.has(piece);
    const names = [...new Set(pieces.filter(isDefined))];
    if (names.length === 0) return code(text);
    if (names.length === 1 && !text.includes('(')) return linkTo(this.#headings.get(names[0]), code(text));
    const runs = [''];
    pieces.forEach((piece, index) => (isDefined(piece, index) ? runs.push(piece, '') : runs.push(runs.pop() + piece)));
    const plain = (run) => run.replace(/\S(.*\S)?/, (inner) => code(inner));
    return runs.map((run, index) => (index % 2 === 1 ? this.type(run) : plain(run))).join('');
  }

  union(alternatives) {
    return parenthesized(alternatives)
      .map((each) => this.type(each))
      .join(' | ');
  }

  /** Throws on a name such as `Thing` that is neither defined on the page nor known to the platform. */
  prose(text) {
    return text.replace(/`([^`]*)`/g, (written, name) => {
      if (this.#headings.has(name)) return this.type(name);
      if (/^[A-Z][a-z]\w*$/.test(name) && !this.#checker.resolveName(name, undefined, ts.SymbolFlags.All, false))
        throw new Error(
          `"${text}" names ${name}, which is neither defined in the reference nor a type of the platform.`,
        );
      return written;
    });
  }
}
