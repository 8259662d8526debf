// Bundles each program of the product into dist/.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { saveCodeCache } from './code-cache.mjs';

const forNode = { platform: 'node', target: 'node20', format: 'cjs', outExtension: { '.js': '.cjs' } };

const BUNDLES = [
  { ...forNode, entryPoints: { cofactor: 'server/src/cli/main.ts' } },
  { ...forNode, entryPoints: { 'analysis-worker': 'server/src/analysis/worker/node-loader.ts' } },
  {
    ...forNode,
    entryPoints: { analysis: 'server/src/analysis/worker/node-main.ts' },
    // Langium's dependencies have builds for browsers, which spare each start the loading of Node's network modules.
    platform: 'browser',
    minifyWhitespace: true,
    // This inlines the constants of the kernel, which would otherwise be variables of the bundle.
    minifySyntax: true,
    // Graphviz is large and only an export to SVG needs it, so it is a file of its own.
    alias: { '@viz-js/viz': './graphviz.cjs' },
    external: ['node:*', './graphviz.cjs'],
    // The loader gives this bundle `require`, but no `import()`.
    supported: { 'dynamic-import': false },
  },
  { ...forNode, entryPoints: { graphviz: '@viz-js/viz' } },
  {
    ...forNode,
    entryPoints: { server: 'server/src/lsp/main.ts', extension: 'client/src/main.ts' },
    external: ['vscode'],
  },
  { entryPoints: ['client/webview/main.ts', 'client/webview/style.css'], target: 'chrome122', outdir: 'dist/webview' },
];

// V8 would take old bytecode for new code of the same length.
rmSync('dist/analysis.cjs.cache', { force: true });
await Promise.all(BUNDLES.map((bundle) => build({ bundle: true, outdir: 'dist', logLevel: 'warning', ...bundle })));
await saveCodeCache('dist/analysis.cjs');
