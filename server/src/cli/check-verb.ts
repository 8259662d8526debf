import { languageOf, type Source } from '../analysis/requests.js';
import { type ExitCode, gravest } from './exit-code.js';
import { ensureReadable, FileError, readText } from './files.js';
import { UsageError } from './flags.js';
import { OUTPUT_FLAGS } from './output-files.js';
import { Run, RUN_FLAGS } from './run.js';
import type { Verb } from './verb.js';

export const check: Verb = {
  name: 'check',
  operands: 'FILE...',
  summary: 'Answer every question in .bdd, .ctl and .smv files',
  flags: [{ name: 'states', help: "Also count a model's reachable states" }, ...RUN_FLAGS, ...OUTPUT_FLAGS],
  examples: [
    ['check adder.bdd mutex.ctl', 'Check two files'],
    ['check lift.smv --states --timeout 60 --json', 'For a script, with a time limit'],
    ['check lift.smv --traces out --trace-format vcd', 'Save counterexamples as waveforms'],
  ],

  async run(call, terminal) {
    if (call.inputs.length === 0) throw new UsageError('Name at least one file to check.');
    const run = new Run(call, terminal);
    const codes: ExitCode[] = [];
    for (const input of call.inputs) {
      const code = await run.report(input, ({ analyzer, sources, settings, control }) => {
        const source = sources.add(readSource(input));
        return analyzer.check({ source, ...settings, withStateSpace: call.has('states') }, control);
      });
      codes.push(code);
    }
    return gravest(codes);
  },
};

function readSource(path: string): Source {
  const language = languageOf(path);
  if (language) return { ...readText(path), language };
  ensureReadable(path);
  throw new FileError(
    'unknown-file-type',
    `\`check\` reads .bdd, .ctl and .smv files, and \`${path}\` is none of them.`,
  );
}
