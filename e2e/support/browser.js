import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const ADVICE =
  'No Chromium was found, and none could be installed. Install Chromium or Chrome, then put it on PATH or set CHROMIUM_PATH to its executable.';

/** The flags keep the browser off the network, and give it WebGL where there is no GPU. */
export const CHROMIUM_FLAGS = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--enable-unsafe-swiftshader',
];

/** @param {string[]} commands */
export function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** @param {string} command */
function succeeds(command) {
  return spawnSync(command, { stdio: ['ignore', 2, 2], shell: true }).status === 0;
}

/** @param {string} name */
export function installWithApt(name) {
  if (!onPath(['apt-get'])) return false;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get`;
  return succeeds(`${apt} update -qq && ${apt} install -y -qq ${name} fonts-liberation`);
}

function installed() {
  return onPath(COMMANDS) ?? [chromium.executablePath()].find(existsSync);
}

/** The browser named by CHROMIUM_PATH, else one on PATH, else one that this installs. */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist.`);
  const found =
    setting ||
    installed() ||
    (installWithApt('chromium') && installed()) ||
    (succeeds('npx playwright install chromium') && installed());
  if (!found) throw new Error(ADVICE);
  return found;
}

/** The browser named by FIREFOX_PATH, else one on PATH, else one that this installs. */
export function findFirefox() {
  const find = () => onPath(['firefox-esr', 'firefox', 'firefox.exe']);
  const found = process.env.FIREFOX_PATH || find() || (installWithApt('firefox-esr') && find());
  if (!found)
    throw new Error(
      'No Firefox was found, and none could be installed. Put it on PATH or set FIREFOX_PATH to its executable.',
    );
  return found;
}
