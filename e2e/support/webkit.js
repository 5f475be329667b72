// Drives WebKitGTK through its WebDriver, behind the part of Playwright's page that the tests use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { installWithApt, onPath } from './browser.js';

const KEYS = { Tab: '\uE004', Enter: '\uE007', Escape: '\uE00C', ArrowRight: '\uE014', ArrowDown: '\uE015' };

function installed() {
  const folders = ['/usr/lib', '/usr/libexec']
    .filter(existsSync)
    .flatMap((top) => [top, ...readdirSync(top).map((name) => join(top, name))]);
  const browser = folders
    .flatMap((folder) => ['4.1', '4.0'].map((version) => join(folder, `webkit2gtk-${version}`, 'MiniBrowser')))
    .find(existsSync);
  return onPath(['WebKitWebDriver']) && onPath(['xvfb-run']) && browser;
}

/** The browser's program, or undefined where it can be neither found nor installed. */
export function findWebKit() {
  return installed() || (installWithApt('webkit2gtk-driver xvfb xauth') && installed()) || undefined;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function pageOf(send) {
  const act = (source) => send('POST', '/actions', { actions: [source] });
  const point = (action) => act({ type: 'pointer', id: 'mouse', actions: [action] });
  const evaluate = async (action, argument) => {
    const script = `return ${typeof action === 'function' ? `(${action})(JSON.parse(arguments[0]))` : action}`;
    return send('POST', '/execute/sync', { script, args: [JSON.stringify(argument ?? null)] });
  };
  return {
    evaluate,
    goto: (url) => send('POST', '/url', { url }),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    mouse: {
      move: (x, y) => point({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }),
      down: () => point({ type: 'pointerDown', button: 0 }),
      up: () => point({ type: 'pointerUp', button: 0 }),
    },
    keyboard: {
      press: (key) =>
        act({
          type: 'key',
          id: 'keys',
          actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
        }),
    },
  };
}

export async function launchWebKit(binary, { width, height }) {
  const port = await freePort();
  const options = ['-a', '-s', '-screen 0 1400x1200x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn('xvfb-run', options, { detached: true, stdio: 'ignore' });
  const stop = () => process.kill(-driver.pid);
  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  try {
    await expect(() => request('GET', '/status')).toPass({ timeout: 30_000 });
    const { sessionId } = await request('POST', '/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
    });
    const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
    await send('POST', '/window/rect', { width, height: height + 100 });
    return { page: pageOf(send), close: () => send('DELETE', '').finally(stop) };
  } catch (error) {
    stop();
    throw error;
  }
}
