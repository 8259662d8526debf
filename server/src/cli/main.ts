#!/usr/bin/env node
import { explainSetback } from '../analysis/interruptions.js';
import { runCommand } from './command.js';
import { EXIT, type ExitCode } from './exit-code.js';
import { inPlainWords } from '../analysis/node-files.js';
import { Terminal } from './terminal.js';

const terminal = new Terminal(process.stdout, process.stderr, process.env);

async function exit(code: ExitCode): Promise<never> {
  await terminal.flush();
  // A reader that has seen enough, such as `head`, is no fault. A full disk is.
  const failure = terminal.closed.reason as NodeJS.ErrnoException | undefined;
  if (!failure || failure.code === 'EPIPE') process.exit(code);
  terminal.complain(`Cannot write the report: ${inPlainWords(failure)}.`);
  await terminal.flush();
  process.exit(EXIT.cannotCheck);
}

function crash(error: unknown): void {
  terminal.complain(explainSetback({ interruption: { cause: 'exception', detail: String(error) } }));
  void exit(EXIT.cannotCheck);
}

process.on('uncaughtException', crash);
runCommand(process.argv.slice(2), terminal).then((code) => (code === undefined ? undefined : exit(code)), crash);
