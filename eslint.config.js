import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of `src/` with the folders that it may not import: see docs/architecture.md. */
const edges = ['io', 'worker', 'cli'];
const fronts = ['graph', 'indexed', 'items', ...edges];
const forbidden = {
  exact: ['input', 'search', 'problems', 'verify', ...fronts],
  structures: ['exact', 'input', 'search', 'problems', 'verify', ...fronts],
  input: ['search', 'problems', 'verify', ...fronts],
  search: ['problems', 'verify', ...fronts],
  problems: ['verify', ...fronts],
  graph: ['verify', ...edges],
  indexed: edges,
  items: ['verify', ...edges],
  verify: ['search', 'problems', ...edges],
};

export default typescript.config(
  {ignores: ['**/dist']},
  js.configs.recommended,
  {languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {
    files: ['**/*.{ts,mts}'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
    },
  },
  ...Object.entries(forbidden).map(([folder, others]) => ({
    files: [`src/${folder}/**/*.ts`],
    rules: {'no-restricted-imports': ['error', {patterns: others.map(name => `**/${name}/*`)}]},
  })),
);
