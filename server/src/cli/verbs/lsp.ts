import { createRequire } from 'node:module';
import { UsageError } from '../flags.js';
import type { Verb } from './verb.js';

export const lsp: Verb = {
  name: 'lsp',
  operands: '',
  summary: 'Run the language server on standard input and output, for any editor',
  // Language clients add these by themselves.
  flags: [
    { name: 'stdio', help: 'Use standard input and output, as without it' },
    { name: 'clientProcessId', value: 'PID', help: 'Exit when this process has ended' },
  ],
  examples: [['lsp --stdio', 'What an editor is told to run']],

  run(call) {
    if (call.inputs.length > 0) throw new UsageError('`lsp` takes no files: the editor sends them.');
    // The server is a bundle of its own, which starts as it loads.
    createRequire(__filename)('./server.cjs');
    return Promise.resolve(undefined);
  },
};
