import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './e2e/support/browser.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.js',
  globalSetup: './e2e/support/install-programs.js',
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    viewport: { width: 900, height: 700 },
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
});
