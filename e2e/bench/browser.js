import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../support/browser.js';

export const TIME_LIMIT = 30_000;

export function limited(promise) {
  let timer;
  const late = new Promise((_, reject) => (timer = setTimeout(reject, TIME_LIMIT, new Error('late'))));
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

/** Gives the work a new browser process, which can be killed if a library hangs it. */
export async function inNewBrowser(work) {
  const browserServer = await chromium.launchServer({
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, '--js-flags=--expose-gc'],
  });
  try {
    return await work(await chromium.connect(browserServer.wsEndpoint()));
  } finally {
    await browserServer.kill();
  }
}
