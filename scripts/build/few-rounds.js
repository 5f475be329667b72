// Packs the bundler's chunks into files, so that a page waits for two rounds of requests at most.
//
// - The main script holds every chunk that it starts with.
// - Importing a chunk asks for all that it depends on at the same time.
// - A small chunk is copied into each file that needs it, as a browser asks an HTTP/1.1 server for six files at a time.
//
// Chunks find each other's exports in a registry, which runs each once. They could not import the main script, since a
// page may rename it or add `?v=2`. So a chunk must not reassign a variable that it exports.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { minifySync } from 'vite';
import { rewrite } from './rewrite.js';
import { splitBase } from './split-base.js';

const REGISTRY = 'globalThis[Symbol.for("heat-map-element.chunks")]';
const MOST_COPIED_BYTES = 5000;
/** Has V8 compile a script's functions off the main thread as it arrives, and not one by one as they are first called. */
const COMPILE_AHEAD = '//# allFunctionsCalledOnLoad\n';

/** A chunk's name holds a hash of its content, so two versions on one page do not meet. */
const exportsOf = (name) => `${REGISTRY}["${posix.basename(name, '.js')}"]`;
const addressOf = (name, home) => `"./${posix.relative(posix.dirname(home), name)}"`;

const pairs = (specifiers, key) => specifiers.map((each) => `${each[key].name ?? each[key].value}:${each.local.name}`);

/** What a chunk registers. Numbered exports make an array. */
const tableOf = (specifiers) =>
  specifiers[0]?.exported.value === '0'
    ? `[${specifiers.map(({ local }) => local.name)}]`
    : `{${pairs(specifiers, 'exported')}}`;

/** Once chunks are packed, a minifier finds more to do. */
function minify(code) {
  const result = minifySync('packed.js', code, { module: true, compress: { target: 'es2022' } });
  if (result.errors.length > 0) throw new Error(result.errors[0].message);
  return result.code;
}

class Packer {
  constructor(chunks, main) {
    this.chunks = new Map(chunks.map(({ fileName, code, imports }) => [fileName, { code, imports }]));
    for (const [name, { imports }] of this.chunks)
      if (imports.some((each) => this.dependenciesOf(each).includes(name)))
        throw new Error(`The chunk ${name} is in an import cycle, so it cannot be packed.`);
    this.eager = [...this.dependenciesOf(main), main];
  }

  /** The chunks that one imports, directly or not, each after those that it imports itself. */
  dependenciesOf(name, seen = new Set([name])) {
    return this.chunks
      .get(name)
      .imports.flatMap((next) => (seen.has(next) ? [] : [...this.dependenciesOf(next, seen.add(next)), next]));
  }

  /** What a chunk needs beside the main script. */
  needsOf(name) {
    const needs = this.dependenciesOf(name).filter((each) => !this.eager.includes(each));
    const fetched = needs.filter((each) => this.chunks.get(each).code.length > MOST_COPIED_BYTES);
    // A file that is fetched runs first, and brings its own small chunks.
    const brought = new Set(fetched.flatMap((each) => [each, ...this.dependenciesOf(each)]));
    return { copied: needs.filter((each) => !brought.has(each)), fetched };
  }

  importOnDemand(name, home) {
    const files = this.eager.includes(name) ? [] : [name, ...this.needsOf(name).fetched];
    return `Promise.all([${files.map((each) => `import(${addressOf(each, home)})`)}]).then(()=>${exportsOf(name)})`;
  }

  /** The statement that registers a chunk, in the file `home`. */
  register(name, home) {
    const targetOf = ({ value, quasis }) => posix.join(posix.dirname(name), value ?? quasis[0].value.cooked);
    const exported = [];
    const body = rewrite(this.chunks.get(name).code, ({ type, source, specifiers }) => {
      if (type === 'ImportDeclaration')
        return `const{${pairs(specifiers, 'imported')}}=${exportsOf(targetOf(source))};`;
      if (type === 'ImportExpression') return this.importOnDemand(targetOf(source), home);
      if (type !== 'ExportNamedDeclaration') return undefined;
      exported.push(...specifiers);
      return '';
    });
    return `${exportsOf(name)}??=(function(){${body};return${tableOf(exported)}})();`;
  }

  /** The text of a file that registers a chunk and all that it needs. */
  pack(name, home) {
    if (this.eager.includes(name))
      return `${REGISTRY}??={};${this.eager.map((each) => this.register(each, home)).join('')}`;
    const { copied, fetched } = this.needsOf(name);
    const imports = fetched.map((each) => `import${addressOf(each, home)};`);
    return [...imports, ...[...copied, name].map((each) => this.register(each, home))].join('');
  }
}

/** A Vite plugin, which writes each entry as `<name>.min.js`. The entry `mainName` is loaded by all the others. */
export function fewRounds(mainName) {
  function handler(_, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const entries = chunks.filter(({ isEntry }) => isEntry);
    const main = entries.find(({ name }) => name === mainName);
    const packer = new Packer(splitBase(chunks, main), main.fileName);
    for (const { name, fileName, exports } of entries) {
      const home = `${name}.min.js`;
      const opening = name === mainName ? '' : `import"./${mainName}.min.js";`;
      const source = `${opening}${packer.pack(fileName, home)}export const{${exports}}=${exportsOf(fileName)};`;
      this.emitFile({
        type: 'asset',
        fileName: home,
        source: (name === mainName ? COMPILE_AHEAD : '') + minify(source),
      });
    }
    const wanted = new Set(
      chunks
        .flatMap(({ fileName, dynamicImports }) => [...dynamicImports, ...packer.needsOf(fileName).fetched])
        .filter((name) => !packer.eager.includes(name)),
    );
    for (const { fileName } of chunks) delete bundle[fileName];
    for (const fileName of wanted)
      this.emitFile({ type: 'asset', fileName, source: minify(packer.pack(fileName, fileName)) });
  }
  let digest;
  return {
    name: 'few-rounds',
    // What a chunk holds also depends on what the others use, and on how it is packed.
    buildEnd() {
      const folder = new URL('.', import.meta.url);
      const tools = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));
      const modules = [...this.getModuleIds()].map((id) => this.getModuleInfo(id).code);
      digest = createHash('sha256')
        .update([...tools, ...modules].sort().join())
        .digest('hex');
    },
    augmentChunkHash: () => digest,
    generateBundle: { order: 'post', handler },
  };
}
