import { parseAst } from 'vite';

function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes)
    nodes.push(
      ...Object.values(node)
        .flat()
        .filter((child) => typeof child?.type === 'string'),
    );
  return nodes.sort((a, b) => a.start - b.start);
}

/** `replacementOf` gives the new text of a syntax node, or undefined to keep it. Replaced nodes must not be nested. */
export function rewrite(code, replacementOf) {
  let result = '';
  let done = 0;
  for (const node of nodesIn(parseAst(code))) {
    const replacement = replacementOf(node);
    if (replacement === undefined) continue;
    result += code.slice(done, node.start) + replacement;
    done = node.end;
  }
  return result + code.slice(done);
}
