// The keys of `Messages`, with their English words. Parts that load on demand keep their own words.
import ts from 'typescript';
import { findNodes, isFallback } from './code-settings.js';

const TABLES = ['DEFAULT_MESSAGES', 'USUAL_WORDS'];

export function readMessages({ definitions }, program) {
  const checker = program.getTypeChecker();
  const isInTable = (node) =>
    ts.isPropertyAssignment(node) && TABLES.includes(ts.findAncestor(node, ts.isVariableDeclaration)?.name.getText());
  const isOverride = (node) => isFallback(node) && /\bmessages\.\w+$/.test(node.left.getText());
  const words = new Map([
    ...findNodes(program, isOverride).map(({ left, right }) => [
      left.name.text,
      checker.getTypeAtLocation(right).value,
    ]),
    ...findNodes(program, isInTable).map(({ name, initializer }) => [name.text, initializer.text]),
  ]);
  const { declaration } = definitions.find(({ name }) => name === 'Messages');
  return checker
    .getTypeAtLocation(declaration)
    .getProperties()
    .map(({ name }) => {
      if (!words.get(name)) throw new Error(`The words of the message ${name} are in none of ${TABLES.join(', ')}.`);
      return { name, words: words.get(name) };
    });
}
