// The extension in a browser. Only this file knows that the server is a web worker.
import { Uri, workspace, type ExtensionContext } from 'vscode';
import {
  BaseLanguageClient,
  BrowserMessageReader,
  BrowserMessageWriter,
  type LanguageClientOptions,
  type Message,
  type MessageTransports,
} from 'vscode-languageclient/browser.js';
import { startExtension } from './extension.js';

/** Sends what JSON would, as on the desktop. Settings and other objects of VS Code are proxies, which cannot be cloned. */
class JsonWriter extends BrowserMessageWriter {
  override write(message: Message): Promise<void> {
    return super.write(JSON.parse(JSON.stringify(message)) as Message);
  }
}

class WorkerClient extends BaseLanguageClient {
  constructor(
    options: LanguageClientOptions,
    private readonly worker: Worker,
  ) {
    super('cofactor', 'Cofactor', options);
  }

  protected override createMessageTransports(): Promise<MessageTransports> {
    return Promise.resolve({ reader: new BrowserMessageReader(this.worker), writer: new JsonWriter(this.worker) });
  }
}

let client: WorkerClient | undefined;
let server: Worker | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const [serverScript, checkerScript] = await Promise.all(
    ['server.js', 'analysis.js'].map((name) => localCopyOf(name, context)),
  );
  const worker = (server = new Worker(serverScript));
  worker.postMessage(checkerScript);
  await startExtension(context, (options) => (client = new WorkerClient(options, worker)));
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
