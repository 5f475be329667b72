// The published entry `heat-map-element/formula`. It is synchronous, so it holds the whole library.
import { LIBRARY } from './library/library.ts';
import { installLibrary } from './registry.ts';

export type { Formula, Scope } from '@heat-map/core';
export { compile, evaluate } from './compile.ts';
export { registerFunction } from './registry.ts';

installLibrary(LIBRARY);
