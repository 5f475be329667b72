import { defineConfig } from '@playwright/test';
import shared from '../../../playwright.config.js';
import { findClickHouse } from '../find-clickhouse.js';

// Installed here, where no test's time limit applies.
findClickHouse();

export default defineConfig({
  ...shared,
  testDir: '.',
  // These tests need neither the other browsers nor Poppler.
  globalSetup: undefined,
  outputDir: '../../../test-results/warehouse',
  // Each worker would start shards of its own.
  workers: 1,
  expect: { timeout: 20_000 },
});
