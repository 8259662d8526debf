import { REORDERINGS } from '../../protocol/circuit-results.js';
import { FAMILY_KINDS } from '../../protocol/families.js';
import { REORDERING_METHOD_NAMES } from '../../protocol/strategy.js';
import { CI_FLAGS } from '../ci/reports.js';
import { UsageError, type Call } from '../flags.js';
import { OUTPUT_FLAGS } from '../output-files.js';
import { Run, RUN_FLAGS } from '../run.js';
import { readNetworkSource } from './network-files.js';
import { REORDER_FLAG, STRATEGY_FLAGS, strategyOf } from './strategy-flags.js';
import type { Verb } from './verb.js';

const SECONDS_FOR_BEST = 10;

export const count: Verb = {
  name: 'count',
  operands: 'FILE...',
  summary: 'Count the solutions of a DIMACS file, or of each output of a netlist',
  flags: [...RUN_FLAGS, REORDER_FLAG],
  examples: [['count cargo-bike.dimacs', 'Count the products of a feature model']],

  run(call, terminal) {
    const inputs = inputsOf(call);
    const strategy = strategyOf(call);
    return new Run(call, terminal).reportEach(inputs, (input, { analyzer, sources, settings, control }) => {
      const source = sources.add(readNetworkSource(input, 'count'));
      return analyzer.examine({ verb: 'count', source, strategy, ...settings }, control);
    });
  },
};

export const size: Verb = {
  name: 'size',
  operands: 'FILE...',
  summary: 'Count the nodes of the shared diagram of a netlist or a DIMACS file',
  flags: [
    {
      name: 'reorder',
      value: 'METHOD',
      help: `\`none\` (the default), ${REORDERING_METHOD_NAMES.join(', ')}, or the \`best\` found in the time limit (${SECONDS_FOR_BEST} s without one)`,
    },
    { name: 'as', value: 'KIND', help: `The family of diagrams: ${FAMILY_KINDS.join(', ')}` },
    ...RUN_FLAGS,
    ...outputFlags('write-order', 'overwrite'),
  ],
  examples: [
    ['size turnstile.bench', 'Measure a circuit in its own order'],
    ['size turnstile.bench --as okfdd', 'Measure it in another family of diagrams'],
    ['size turnstile.bench --reorder best --write-order turnstile.ord', 'Find a good variable order, and keep it'],
  ],

  run(call, terminal) {
    const inputs = inputsOf(call);
    const reordering = call.choice('reorder', REORDERINGS) ?? 'none';
    const kind = call.choice('as', FAMILY_KINDS);
    const family = kind === 'obdd' ? undefined : kind;
    if (family && reordering === 'best') {
      throw new UsageError(
        '`--reorder best` is for OBDDs. Save its order with `--write-order`, then pass that as `--order`.',
      );
    }
    let waiting = inputs.length;
    return new Run(call, terminal).reportEach(inputs, (input, { analyzer, sources, settings, control }) => {
      // A search would take all the time there is, and leave none for the next file.
      const share = control.seconds === undefined ? SECONDS_FOR_BEST : control.seconds / waiting--;
      const source = sources.add(readNetworkSource(input, 'size'));
      const seconds = reordering === 'best' ? share : control.seconds;
      return analyzer.examine({ verb: 'size', source, reordering, family, ...settings }, { ...control, seconds });
    });
  },
};

export const equiv: Verb = {
  name: 'equiv',
  operands: 'A B',
  summary: 'Tell whether two netlists or DIMACS files are equivalent, and show where they differ',
  flags: [
    { name: 'by-position', help: 'Pair the inputs and the outputs in the order of declaration, not by name' },
    ...RUN_FLAGS,
    ...CI_FLAGS,
    ...outputFlags('traces', 'trace-format', 'overwrite'),
    ...STRATEGY_FLAGS,
  ],
  examples: [['equiv turnstile.bench turnstile-lamps.blif', 'Compare two circuits with latches']],

  run(call, terminal) {
    if (call.inputs.length !== 2) throw new UsageError('Name the two files to compare.');
    const strategy = strategyOf(call);
    return new Run(call, terminal).report(call.inputs[0], ({ analyzer, sources, settings, control }) => {
      const [source, other] = call.inputs.map((input) => sources.add(readNetworkSource(input, 'equiv')));
      return analyzer.examine(
        { verb: 'equiv', source, other, strategy, byPosition: call.has('by-position'), ...settings },
        control,
      );
    });
  },
};

function inputsOf(call: Call): string[] {
  if (call.inputs.length === 0) throw new UsageError('Name at least one file.');
  return call.inputs;
}

function outputFlags(...names: string[]): Verb['flags'] {
  return OUTPUT_FLAGS.filter(({ name }) => names.includes(name));
}
