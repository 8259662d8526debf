// Bundles each program of the product into dist/.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { saveCodeCache } from './code-cache.mjs';
import { noticesFor } from './notices.mjs';

const forNode = { platform: 'node', target: 'node20', format: 'cjs', outExtension: { '.js': '.cjs' } };
const forWeb = { platform: 'browser', target: 'es2023', minify: true, outdir: 'dist/web' };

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
    // Graphviz is large and only pictures need it, so it is a file of its own.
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
  // VS Code takes a script named .js in a package of type `module` for an ES module, which it cannot load in a browser.
  {
    ...forWeb,
    entryPoints: { extension: 'client/src/web-main.ts' },
    format: 'cjs',
    outExtension: forNode.outExtension,
    external: ['vscode'],
  },
  // A worker that starts from a blob can load nothing beside it, so Graphviz is inside.
  {
    ...forWeb,
    entryPoints: { server: 'server/src/lsp/web-main.ts', analysis: 'server/src/analysis/worker/web-main.ts' },
  },
  { entryPoints: ['client/webview/main.ts', 'client/webview/style.css'], target: 'chrome122', outdir: 'dist/webview' },
];

// What is left there would be packed, and V8 would take old bytecode for new code of the same length.
rmSync('dist', { recursive: true, force: true });
const common = { bundle: true, outdir: 'dist', logLevel: 'warning', metafile: true };
const results = await Promise.all(BUNDLES.map((bundle) => build({ ...common, ...bundle })));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(results.map(({ metafile }) => metafile)));
await saveCodeCache('dist/analysis.cjs');
