import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The packages that each package may import. Every list points down, so there can be no cycle. */
const USES = {
  core: [],
  data: ['core'],
  formula: ['core'],
  chart: ['data', 'formula', 'core'],
  'heat-map': ['chart', 'data', 'core'],
  surface: ['heat-map', 'chart', 'data', 'core'],
  shapes: ['chart', 'data', 'core'],
  controls: ['chart', 'data', 'core'],
};

function layering([name, uses]) {
  const patterns = [
    {
      regex: `^@heat-map/(?!(${uses.join('|')})$)`,
      message: `${name} may use only: ${uses.join(', ') || 'no other package'}.`,
    },
    { regex: '^\\..*/src/', message: "Import another package through its index, as '@heat-map/…'." },
  ];
  return { files: [`packages/${name}/src/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'site', 'test-results'] },
  js.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['e2e/**'], languageOptions: { globals: { el: 'readonly', heard: 'readonly', Grid: 'readonly' } } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['packages/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['packages/{core,data}/**'], rules: { 'no-restricted-globals': ['error', 'document', 'window'] } },
  Object.entries(USES).map(layering),
);
