import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './server.js';

/** Runs a command as a user's shell would, without the settings that `npm test` passes down. */
export function run(folder, command, ...options) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
  );
  try {
    return execFileSync(command, options, {
      cwd: folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: process.platform === 'win32',
    });
  } catch (error) {
    throw new Error(`${command} ${options.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'heat-map-'));
}

/** Packs a copy, because packing the checkout would rebuild dist/ under the other tests. */
export function pack(folder) {
  const copy = join(folder, 'packed');
  for (const name of ['dist', 'package.json', 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  run(copy, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return join(copy, run(copy, 'npm', 'pack', '--silent').trim());
}

/** A repository of the working tree as it stands, with nothing built. */
export function repository(folder) {
  const copy = join(folder, 'repository');
  for (const name of run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n')) {
    if (existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(copy, name));
  }
  run(copy, 'git', 'init', '--quiet');
  run(copy, 'git', 'add', '.');
  run(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '--quiet',
    '--message=Test',
  );
  return `git+file://${copy}`;
}
