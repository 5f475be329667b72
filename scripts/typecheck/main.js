// Type-checks the demo's JavaScript. `tsc` checks its TypeScript, with the packages.
import ts from 'typescript';
import { checkNodeScripts } from './node-scripts.js';
import { checkPages } from './pages.js';

for (const { diagnostic, path } of [...checkNodeScripts(), ...checkPages()]) {
  const { file, start, code, messageText } = diagnostic;
  const place = file?.getLineAndCharacterOfPosition(start);
  const where = place ? `${path}(${place.line + 1},${place.character + 1}): ` : '';
  console.error(`${where}error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  process.exitCode = 1;
}
