// What charts load on demand. Here the large library is itself loaded only when a formula needs it.
export { compile } from './compile.ts';
