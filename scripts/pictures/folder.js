import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../e2e/support/server.js';

const DIGESTS = 'docs/pictures/digests.json';
const IMAGE = /\.(webp|png|jpe?g|gif|avif|svg)$/i;
const MOST_BYTES = 4_000_000;
const OWN_DATA = join(ROOT, 'demo/data');

/** A digest of an example, and of the files in demo/data that it names. */
function digestOf({ markup, script = '' }) {
  const example = `${markup}\0${script}`;
  const hash = createHash('sha256').update(example);
  for (const name of readdirSync(OWN_DATA).sort()) {
    // Git may change a text file's line ends.
    if (example.includes(name)) hash.update(readFileSync(join(OWN_DATA, name), 'latin1').replaceAll('\r\n', '\n'));
  }
  return hash.digest('hex').slice(0, 16);
}

/**
 * The pictures under a root, with a digest of the example that each was drawn from. Pixels differ from one browser
 * build to the next, so they cannot tell whether a picture is out of date.
 */
export class Folder {
  #root;
  #digests;

  constructor(root) {
    this.#root = root;
    this.#digests = existsSync(join(root, DIGESTS)) ? JSON.parse(readFileSync(join(root, DIGESTS), 'utf8')) : {};
  }

  isCurrent(picture) {
    return this.#digests[picture.file] === digestOf(picture) && existsSync(join(this.#root, picture.file));
  }

  save(picture, bytes) {
    this.#write(picture.file, bytes);
    this.#digests[picture.file] = digestOf(picture);
    this.#writeDigests();
  }

  remove(file) {
    rmSync(join(this.#root, file), { force: true });
    delete this.#digests[file];
    this.#writeDigests();
  }

  /** The files and digests that none of these pictures claims. */
  orphans(pictures) {
    const known = new Set([...this.#images('docs/pictures'), ...Object.keys(this.#digests)]);
    return [...known].filter((file) => !pictures.some((picture) => picture.file === file));
  }

  sizeProblems() {
    const bytes = this.#images('docs').reduce((sum, file) => sum + statSync(join(this.#root, file)).size, 0);
    return bytes > MOST_BYTES ? [`The images under docs/ take ${bytes} bytes, and may take ${MOST_BYTES}.`] : [];
  }

  #images(folder) {
    const path = join(this.#root, folder);
    return (existsSync(path) ? readdirSync(path, { recursive: true }) : [])
      .filter((name) => IMAGE.test(name))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
  }

  #writeDigests() {
    this.#write(DIGESTS, `${JSON.stringify(this.#digests, Object.keys(this.#digests).sort(), 2)}\n`);
  }

  #write(file, content) {
    mkdirSync(dirname(join(this.#root, file)), { recursive: true });
    writeFileSync(join(this.#root, file), content);
  }
}
