// Builds dist/ unless it is newer than the source. When npm installs from a git URL, it runs `prepare` twice.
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
const settings = ['package.json', 'package-lock.json', 'tsconfig.json', 'vite.config.ts'];
// A folder's own time shows that a file has left it.
const sources = [...settings, ...folders, ...folders.filter(changedAt).flatMap(filesIn)];
if (sources.some((path) => changedAt(path) > changedAt(LAST_BUILT))) {
  process.exit(spawnSync('npm run build', { stdio: 'inherit', shell: true }).status ?? 1);
}
