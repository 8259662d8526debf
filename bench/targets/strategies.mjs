import { spawnSync } from 'node:child_process';
import { ensureRight } from '../corpus.mjs';
import { COFACTOR, measureCofactor } from '../processes.mjs';
import { cpuOf, printTable } from '../tables.mjs';

/** Two synchronous designs of several modules, and a disjunction of steps. `--only` picks others. */
const MODELS = /\/(guidance|pci4p|over12)\.smv$/;
const FLAGS = ['--partition', '--reorder', '--start-order'];

/** Each row names one choice and leaves the others to `auto`. It sets no target. */
export function strategies({ corpus, cap = 8 }) {
  const cases = corpus.cases(['speed'], ({ args }) => args[0] === 'check' && (corpus.only || MODELS.test(args[1])));
  const rows = [[], ['--jobs', '1'], ...namedStrategies()].map((flags) => [
    flags.join(' ') || 'The defaults',
    ...cases.map((entry) => {
      const run = measureCofactor([...entry.call, ...flags], cap);
      if (run.finished) ensureRight({ ...entry, name: [entry.name, ...flags].join(' ') }, run.report);
      return cpuOf(run);
    }),
  ]);
  printTable(`Strategies, CPU seconds, stopped after ${cap} s`, ['Strategy', ...cases.map(({ name }) => name)], rows);
  return [];
}

/** As the command's help lists them. */
function namedStrategies() {
  const { stdout } = spawnSync(process.execPath, [COFACTOR, 'check', '--help'], { encoding: 'utf8' });
  return FLAGS.flatMap((flag) => {
    const names = new RegExp(`${flag} METHOD.*: auto, (.*)`).exec(stdout)[1].split(', ');
    return names.map((name) => [flag, name]);
  });
}
