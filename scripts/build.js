import { build } from 'vite';
import { buildTypes } from './build-types.js';

// The script build comes first because it empties dist/.
await build({ mode: 'script', logLevel: 'warn' });
await build({ mode: 'npm', logLevel: 'warn' });
buildTypes('dist/types');
