import { START_OF_FILE } from '../analysis/interruptions.js';
import { EXIT, type ExitCode } from './exit-code.js';
import { Call, UsageError } from './flags.js';
import { generalHelp, verbHelp } from './help.js';
import { JsonPrinter } from './printing/json-printer.js';
import { RUN_FLAGS } from './run.js';
import { Sources } from './sources.js';
import type { Terminal } from './terminal.js';
import { check } from './verbs/check.js';
import { exportVerb } from './verbs/export.js';
import { lsp } from './verbs/lsp.js';
import { count, equiv, size } from './verbs/networks.js';
import type { Verb } from './verbs/verb.js';
import { version } from './version.js';
import { expandWildcards } from './wildcards.js';

const VERBS: readonly Verb[] = [check, count, size, equiv, exportVerb, lsp];

/** Gives no exit code if the process is to live on. */
export async function runCommand(words: readonly string[], terminal: Terminal): Promise<ExitCode | undefined> {
  const name = words.at(0);
  const verb = verbNamed(name);
  const call = new Call(words.slice(verb ? 1 : 0), verb?.flags ?? RUN_FLAGS);
  if (name === 'help' || call.has('help') || call.has('h')) {
    const subject = verb ?? verbNamed(words.at(1));
    terminal.print(subject ? verbHelp(subject) : generalHelp(VERBS));
    return EXIT.holds;
  }
  if (call.has('version')) {
    terminal.print([version()]);
    return EXIT.holds;
  }
  try {
    if (!verb) throw new UsageError(unknownVerb(name));
    if (call.mistake) throw new UsageError(call.mistake);
    call.inputs = call.inputs.flatMap(expandWildcards);
    return await verb.run(call, terminal);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    terminal.complain(`${error.message} See \`cofactor ${verb ? `${verb.name} ` : ''}--help\`.`);
    if (call.has('json')) refuseInJson(verb ? call.inputs : call.inputs.slice(1), error.message, terminal);
    return EXIT.cannotCheck;
  }
}

function verbNamed(name: string | undefined): Verb | undefined {
  return VERBS.find((verb) => verb.name === name);
}

function unknownVerb(word: string | undefined): string {
  const advice = `Start with one of the verbs ${VERBS.map(({ name }) => name).join(', ')}`;
  return word === undefined ? `${advice}.` : `${advice}, not with \`${word}\`.`;
}

function refuseInJson(inputs: readonly string[], message: string, terminal: Terminal): void {
  const problems = [{ severity: 'error', code: 'usage', message, span: START_OF_FILE } as const];
  for (const input of inputs.length > 0 ? inputs : ['']) {
    new JsonPrinter(terminal, new Sources(input)).finish({ problems, questions: [], results: [] });
  }
}
