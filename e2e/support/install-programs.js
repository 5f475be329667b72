// Installs what the tests need before the workers start. apt refuses a second caller, so workers that each installed
// for themselves would take a program for one that cannot be had.
import { findFirefox } from './browser.js';
import { findPoppler } from './paper.js';
import { findWebKit } from './webkit.js';

export default function installPrograms() {
  for (const find of [findFirefox, findWebKit, findPoppler]) {
    try {
      find();
    } catch (error) {
      // The tests that need the program fail with the same message, and the others can still run.
      console.warn(error.message);
    }
  }
}
