// The language server as a Node program, on standard input and output. It exits when they close.
import { unwatchFile, watchFile } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createConnection } from 'vscode-languageserver/node.js';
import { DISK, isLink } from '../analysis/node-files.js';
import { nodeWorkers } from '../analysis/node-thread.js';
import { serve } from './server.js';

const POLL_MILLISECONDS = 500;

/** Polls, since an editor's own watcher misses files outside its workspace and in the folders that it excludes. */
function watch(path: string, onChange: () => void): () => void {
  watchFile(path, { persistent: false, interval: POLL_MILLISECONDS }, onChange);
  return () => unwatchFile(path, onChange);
}

const startWorker = nodeWorkers(join(__dirname, 'analysis-worker.cjs'), { givesWay: true });
serve(createConnection(process.stdin, process.stdout), startWorker, {
  disk: { ...DISK, isLink, watch },
  manual: pathToFileURL(join(__dirname, '..', 'docs', 'diagnostics.md')).href,
});
