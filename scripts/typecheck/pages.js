// Type-checks the inline scripts of the demo's pages and examples against the declarations that are published.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import ts from 'typescript';
import { buildTypes } from '../build/types.js';
import { ENTRIES } from '../entries.js';
import { createProgram } from '../interface/read-interface.js';
import { documentOf, scriptsIn } from './page-scripts.js';

/** The examples are plain JavaScript, so a parameter may lack a type. All else that is strict applies. */
const UNTYPED_PARAMETER = [7006, 7019, 7031];

/** Writes each script as a module, and gives the page that each file came from. */
function extractScripts(folder) {
  const pages = readdirSync('demo', { recursive: true }).filter((name) => name.endsWith('.html'));
  const origins = new Map();
  for (const page of pages.map((name) => join('demo', name))) {
    const markup = readFileSync(page, 'utf8');
    for (const script of scriptsIn(markup)) {
      const stem = join(folder, `script-${origins.size}`);
      writeFileSync(`${stem}-page.ts`, documentOf(markup));
      writeFileSync(
        `${stem}.js`,
        `${script}\nimport { document } from './${basename(stem)}-page.js'; void document;\n`,
      );
      origins.set(`${stem}.js`, page);
    }
  }
  return origins;
}

function problemsIn(folder) {
  const source = createProgram({ noEmit: false, declaration: true, emitDeclarationOnly: true });
  buildTypes(source, folder);
  const origins = extractScripts(folder);
  const typesOf = ({ name }) => join(folder, `${name}.d.ts`);
  const program = ts.createProgram([...origins.keys(), ...ENTRIES.map(typesOf)], {
    ...source.getCompilerOptions(),
    noEmit: true,
    declaration: false,
    emitDeclarationOnly: false,
    allowJs: true,
    checkJs: true,
    paths: Object.fromEntries(ENTRIES.map((entry) => [entry.specifier, [typesOf(entry)]])),
  });
  return ts
    .getPreEmitDiagnostics(program)
    .filter(({ code }) => !UNTYPED_PARAMETER.includes(code))
    .map((diagnostic) => {
      const name = diagnostic.file?.fileName;
      return { diagnostic, path: name && (origins.get(resolve(name)) ?? name) };
    });
}

export function checkPages() {
  // The declarations import Lit's, so they must be where node_modules can be found.
  const folder = mkdtempSync(resolve('node_modules/.page-scripts-'));
  try {
    return problemsIn(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
