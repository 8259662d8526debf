import { withImports } from '../../analysis/imports.js';
import { DISK, readText } from '../../analysis/node-files.js';
import { languageOf, type Source } from '../../analysis/requests.js';
import { CI_FLAGS } from '../ci/reports.js';
import { UsageError } from '../flags.js';
import { OUTPUT_FLAGS } from '../output-files.js';
import { Run, RUN_FLAGS } from '../run.js';
import { readNetworkSource } from './network-files.js';
import { STRATEGY_FLAGS, strategyOf } from './strategy-flags.js';
import type { Verb } from './verb.js';

export const check: Verb = {
  name: 'check',
  operands: 'FILE...',
  summary: 'Answer every question in .bdd, .ctl and .smv files, and the properties of netlists',
  flags: [
    { name: 'states', help: "Also count a model's reachable states" },
    { name: 'as', value: 'KIND', help: 'With `parity_obdd`, also check CTL with ⊕-OBDDs, and compare their size' },
    ...RUN_FLAGS,
    ...CI_FLAGS,
    ...OUTPUT_FLAGS,
    ...STRATEGY_FLAGS,
    { name: 'jobs', value: 'N', help: 'The most cores to use (default 2): with 1, no second strategy races the first' },
  ],
  examples: [
    ['check full-adder.bdd water-jugs.ctl', 'Check two files'],
    ['check *.ctl --junit report.xml --sarif report.sarif', 'Check every model, with reports for CI'],
    ['check gray-counter.ctl --states --timeout 60 --json', 'For a script, with a time limit'],
    ['check shared-printer.ctl --traces out --trace-format vcd', 'Save counterexamples as waveforms'],
  ],

  run(call, terminal) {
    if (call.inputs.length === 0) throw new UsageError('Name at least one file to check.');
    const jobs = call.positiveNumber('jobs');
    if (jobs !== undefined && !Number.isInteger(jobs))
      throw new UsageError(`\`--jobs\` takes a whole number, not \`${jobs}\`.`);
    const withParity = call.choice('as', ['obdd', 'parity_obdd']) === 'parity_obdd';
    const choices = { strategy: strategyOf(call), jobs, withStateSpace: call.has('states'), withParity };
    return new Run(call, terminal).reportEach(call.inputs, (input, { analyzer, sources, settings, control }) => {
      const source = sources.add(readSource(input));
      return analyzer.check({ source, ...settings, ...choices }, control);
    });
  },
};

function readSource(path: string): Source {
  const language = languageOf(path);
  return language
    ? withImports({ ...readText(path), language }, DISK)
    : readNetworkSource(path, 'check', ['.bdd', '.ctl', '.smv']);
}
