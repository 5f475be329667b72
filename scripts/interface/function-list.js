// Writes docs/functions.md.
import { table } from './markdown.js';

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

A [formula](formulas.md) can call these ${names.length} functions, in any letter case. One that Excel or LibreOffice also has takes
the same arguments as it does there. [The comparison with spreadsheets](spreadsheets.md) lists the few answers that differ, and
the functions that they lack. \`ARRAY\`, \`FIELD\` and \`MATCHES\` are described with [formulas](formulas.md).

The functions in **bold** load with a page's first formula. A chart fetches the code for the others when a formula first
uses one; you need not import anything. \`npm run docs\` makes this list from the source.

${table(['First letter', 'Functions'], rows)}
`;
}
