// The extension on the desktop. Only this file knows that the server is a Node process.
import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js';
import { startExtension } from './extension.js';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.stdio };
  await startExtension(context, (options) => (client = new LanguageClient('cofactor', 'Cofactor', server, options)));
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}
