// Bundles each program of the product into dist/.
import { build } from 'esbuild';

const forNode = { platform: 'node', target: 'node20', format: 'cjs', outExtension: { '.js': '.cjs' } };

const BUNDLES = [
  { ...forNode, entryPoints: { cofactor: 'server/src/cli/main.ts' } },
  {
    ...forNode,
    entryPoints: { 'analysis-worker': 'server/src/analysis/worker/node-main.ts' },
    // Graphviz is large and only an export to SVG needs it, so it is a file of its own.
    alias: { '@viz-js/viz': './graphviz.cjs' },
    external: ['./graphviz.cjs'],
  },
  { ...forNode, entryPoints: { graphviz: '@viz-js/viz' } },
  {
    ...forNode,
    entryPoints: { server: 'server/src/lsp/main.ts', extension: 'client/src/main.ts' },
    external: ['vscode'],
  },
  { entryPoints: ['client/webview/main.ts', 'client/webview/style.css'], target: 'chrome122', outdir: 'dist/webview' },
];

await Promise.all(BUNDLES.map((bundle) => build({ bundle: true, outdir: 'dist', logLevel: 'warning', ...bundle })));
