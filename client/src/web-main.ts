// The extension in a browser. Only this file knows that the server is a web worker.
import { Uri, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser.js';
import { startExtension } from './extension.js';

let client: LanguageClient | undefined;
let server: Worker | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const [serverScript, checkerScript] = await Promise.all(
    ['server.js', 'analysis.js'].map((name) => localCopyOf(name, context)),
  );
  const worker = (server = new Worker(serverScript));
  worker.postMessage(checkerScript);
  await startExtension(context, (options) => (client = new LanguageClient('cofactor', 'Cofactor', options, worker)));
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
  server?.terminate();
}

/**
 * An extension's files come from another origin than its host, and a worker may start only from its own. A blob has
 * that origin. It also lets a stopped checker start again when the network has gone.
 */
async function localCopyOf(script: string, { extensionUri }: ExtensionContext): Promise<string> {
  const bytes = await workspace.fs.readFile(Uri.joinPath(extensionUri, 'dist', 'web', script));
  return URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'text/javascript' }));
}
