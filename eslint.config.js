import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of server/src, top first. A layer imports only from those below it. */
const LAYERS = [
  ['lsp', 'cli'],
  ['analysis'],
  ['language'],
  ['formats'],
  ['checker'],
  ['diagrams'],
  ['bdd'],
  ['logic'],
  ['protocol'],
];
/** These run anywhere, so they import nothing from Node and no package but the one for schemas. */
const PORTABLE = ['formats', 'checker', 'diagrams', 'bdd', 'logic', 'protocol'];

function restrictImports(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const importDirection = LAYERS.flatMap((peers, depth) =>
  peers.map((layer) => {
    const above = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== layer);
    const upward = {
      regex: `^(\\.\\./)+(${[...above, 'client'].join('|')})/`,
      message: 'Imports point down the layers.',
    };
    const foreign = { regex: '^(?!valibot$)[^.]', message: `${layer}/ must run anywhere: no Node, no Langium.` };
    return restrictImports([`server/src/${layer}/**`], PORTABLE.includes(layer) ? [upward, foreign] : [upward]);
  }),
);

export default defineConfig(
  { ignores: ['dist/', '**/generated/'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs}', 'test/**'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['server/**/*.ts', 'client/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    // All but these also run in a web worker.
    files: ['server/**/*.ts', 'client/**/*.ts'],
    ignores: ['server/src/cli/**', 'server/src/lsp/main.ts', '**/node-*.ts'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'setImmediate', '__dirname'] },
  },
  {
    files: ['client/webview/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'parseFromString'].map((property) => ({
          property,
          message: 'Names from files must stay text: build elements, and parse no markup.',
        })),
      ],
    },
  },
  importDirection,
  restrictImports(['client/**'], [{ regex: 'server/src/(?!protocol/)', message: 'The client knows only protocol/.' }]),
);
