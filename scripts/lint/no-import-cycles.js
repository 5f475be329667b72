// An ESLint rule. The ready-made ones pass over type imports, which tie files together for a reader all the same.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

/** Other packages are left out, as the rule on layering keeps those in order. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.ts$/.test(fileName))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName), offset: pos }));
}

const known = new Map();

function targetsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (known.get(file)?.text !== text) known.set(file, { text, imports: importsIn(file, text) });
  return known.get(file).imports.map(({ target }) => target);
}

/** The files through which one comes to import another, if it does. */
function routeBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of targetsOf(from)) {
    const route = routeBetween(next, to, seen);
    if (route) return [from, ...route];
  }
  return undefined;
}

export const noImportCycles = {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const route = routeBetween(target, filename, seen)?.map((file) => basename(file));
        if (route) report({ loc: sourceCode.getLocFromIndex(offset), message: `Import cycle: ${route.join(' → ')}.` });
      }
    },
  }),
};
