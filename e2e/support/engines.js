// The three browser engines. Each `launch` gives a page and a way to close it, or undefined if the engine cannot be had.
import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, findChromium, findFirefox } from './browser.js';
import { findWebKit, launchWebKit } from './webkit.js';

const viewport = { width: 1000, height: 800 };

export const ENGINES = {
  async Chromium() {
    const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
    return { page: await browser.newPage({ viewport }), close: () => browser.close() };
  },

  // Playwright drives only its own builds of the other two, so the released ones are driven by other means.
  async Firefox() {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      defaultViewport: viewport,
    });
    const own = await browser.newPage();
    const page = {
      mouse: own.mouse,
      keyboard: own.keyboard,
      goto: (url) => own.goto(url),
      evaluate: (action, argument) => own.evaluate(action, argument),
      screenshot: async () => Buffer.from(await own.screenshot()),
      pdf: async (options) => Buffer.from(await own.pdf(options)),
    };
    return { page, close: () => browser.close() };
  },

  WebKit() {
    const binary = findWebKit();
    return binary && launchWebKit(binary, viewport);
  },
};
