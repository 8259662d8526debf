// The language server as a web worker. Its first message is the address of the checker's script, and the rest are LSP.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser.js';
import { webWorkers } from '../analysis/web-worker.js';
import { serve } from './server.js';

function start({ data: script }: MessageEvent<string>): void {
  serve(createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self)), webWorkers(script));
}

addEventListener('message', start, { once: true });
