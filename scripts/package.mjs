// Packs what is built as cofactor.vsix. `npm run package -- ADDRESS` says where the repository's files are published.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const command = resolve(manifest.bin.cofactor);
/** The bytecode fits only the Node that made it, and VS Code brings its own. */
const isForEditor = (path) => resolve(path) !== command && !path.endsWith('.cache');

/** The README speaks to someone who has a clone, and the extension's page shows it to someone who needs none. */
const { category, title } = manifest.contributes.commands.find(({ command }) => command === 'cofactor.getStarted');
const WELCOME = `> The extension needs nothing else, not even Node. To begin, run **${category}: ${title}** from the command palette.`;

const baseContentUrl = process.argv.at(2);
const cwd = mkdtempSync(join(tmpdir(), 'cofactor-vsix-'));
try {
  for (const path of manifest.files) cpSync(path, join(cwd, path), { recursive: true, filter: isForEditor });
  const forEditor = { ...manifest, bin: undefined, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(forEditor, undefined, 2));
  writeFileSync(join(cwd, 'README.md'), readFileSync('README.md', 'utf8').replace('\n\n', `\n\n${WELCOME}\n\n`));
  await createVSIX({
    cwd,
    packagePath: resolve('cofactor.vsix'),
    dependencies: false,
    allowMissingRepository: true,
    baseContentUrl,
    // The extension's page shows a picture only from the web. Without an address, the links stay within the package.
    rewriteRelativeLinks: (baseContentUrl ?? manifest.repository) !== undefined,
  });
} finally {
  rmSync(cwd, { recursive: true });
}
