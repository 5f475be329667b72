// Builds dist/ unless it is newer than the source, so that a run straight after `npm test` does not build twice.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

// The build writes this last, so one that was cut short does not count.
const LAST_BUILT = 'dist/esm/typings.js';

/** @param {string} path */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));

const folders = ['scripts', ...readdirSync('packages').map((name) => join('packages', name, 'src'))];
const sources = ['package-lock.json', 'vite.config.ts', ...folders.filter(changedAt).flatMap(filesIn)];
if (sources.some((path) => changedAt(path) > changedAt(LAST_BUILT))) {
  process.exit(spawnSync('npm run build', { stdio: 'inherit', shell: true }).status ?? 1);
}
