// The language server as a Node program, on standard input and output. It exits when they close.
import { join } from 'node:path';
import { createConnection } from 'vscode-languageserver/node.js';
import { nodeWorkers } from '../analysis/node-thread.js';
import { serve } from './server.js';

serve(createConnection(process.stdin, process.stdout), nodeWorkers(join(__dirname, 'analysis-worker.cjs')));
