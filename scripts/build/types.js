import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path/posix';
import ts from 'typescript';
import { ENTRIES } from '../entries.js';

const SPECIFIER = /(from |import |import\()(["'])(\.[^"']*|@heat-map\/[^"']*)\2/g;

function emitDeclarations(program) {
  const files = new Map();
  const { diagnostics } = program.emit(undefined, (name, text) =>
    files.set(name.replace(/^.*?(packages\/[^/]+\/src\/)/, '$1').replace(/\.d\.ts$/, '.ts'), text),
  );
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return files;
}

/** Where each name in a workspace's index is declared. */
function originsIn(index, workspace) {
  const lines = [...index.matchAll(/export (?:type )?\{([^}]*)\} from '\.\/(.*)'/g)];
  return new Map(
    lines.flatMap(([, names, file]) => namesIn(names).map((name) => [name, `packages/${workspace}/src/${file}`])),
  );
}

function namesIn(list) {
  return list
    .split(',')
    .map((name) => name.trim().replace(/^type /, ''))
    .filter(Boolean);
}

/**
 * The workspaces are not published, so imports from them are pointed at the declaring files. Going round the indexes
 * leaves out whatever the entries do not reach, and with it the need for d3's types.
 */
function unbundleImports(text, files) {
  return text
    .replace(/^import '@heat-map\/([\w-]+)';/gm, "import '@heat-map/packages/$1/src/index.ts';")
    .replace(
      /(import|export)( type)? \{([^}]*)\} from '@heat-map\/([\w-]+)';/g,
      (_, verb, type = '', names, workspace) => {
        const origins = originsIn(files.get(`packages/${workspace}/src/index.ts`), workspace);
        const statement = (name) =>
          `${verb}${type} { ${name} } from '@heat-map/${origins.get(name) ?? `packages/${workspace}/src/index.ts`}';`;
        return namesIn(names).map(statement).join('\n');
      },
    );
}

/** Stripping internal declarations leaves their imports behind. */
function dropUnusedImports(text) {
  const statement = /^import (?:type )?\{([^}]*)\} from .*\n/gm;
  const code = text.replace(statement, '').replace(/\/\*\*.*?\*\//gs, '');
  return text.replace(statement, (line, names) =>
    namesIn(names).some((name) => new RegExp(`\\b${name}\\b`).test(code)) ? line : '',
  );
}

/** Writes the declarations that the published entries reach. */
export function buildTypes(program, directory) {
  const files = emitDeclarations(program);
  const write = (name, text) => {
    mkdirSync(path.dirname(`${directory}/${name}`), { recursive: true });
    writeFileSync(`${directory}/${name}`, text);
  };
  const published = (file) => file.replace(/^packages\/([^/]+)\/src\//, '$1/').replace(/\.ts$/, '');
  const reached = new Set(ENTRIES.map(({ source }) => source));
  for (const file of reached) {
    const text = dropUnusedImports(unbundleImports(files.get(file), files)).replace(
      SPECIFIER,
      (_, lead, mark, specifier) => {
        const target = specifier.startsWith('.')
          ? path.join(path.dirname(file), specifier)
          : specifier.replace('@heat-map/', '');
        if (!files.has(target))
          throw new Error(`${file} exposes an inferred type from ${specifier}. Annotate it, or mark it @internal.`);
        reached.add(target);
        return `${lead}${mark}./${path.relative(path.dirname(published(file)), published(target))}.js${mark}`;
      },
    );
    write(`${published(file)}.d.ts`, text);
  }
  for (const { name, source } of ENTRIES) write(`${name}.d.ts`, `export * from './${published(source)}.js';\n`);
}
