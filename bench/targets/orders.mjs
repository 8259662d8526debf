import { measureCofactor } from '../processes.mjs';
import { geometricMean, printTable, shown } from '../tables.mjs';

/** A size does not depend on the machine, so CUDD's is the one that the corpus records. */
const CUDD_SIZE = /^CUDD sifts to (\d+)/;

export function orders({ corpus, cap = 10 }) {
  const runs = corpus
    .cases(['speed'], ({ peer = '' }) => CUDD_SIZE.test(peer))
    .map(({ name, call, peer }) => {
      const { report, cpu } = measureCofactor([...call, '--timeout', String(cap)], cap + 10);
      const theirs = Number(CUDD_SIZE.exec(peer)[1]);
      return { name, ours: report?.stored, cpu, theirs, ratio: report?.stored / theirs };
    });
  printTable(
    `Stored nodes with --reorder best, in at most ${cap} s`,
    ['Circuit', 'Nodes', 'CPU s', 'CUDD nodes', 'Ratio'],
    runs.map(({ name, ours, cpu, theirs, ratio }) => [name, shown(ours, 0), shown(cpu), theirs, shown(ratio)]),
  );
  const ratios = runs.map(({ ratio }) => ratio);
  const peer = "CUDD's sifting, as recorded";
  return [
    { work: `Circuits (${runs.length}), nodes, worst`, peer, ratio: Math.max(...ratios), atMost: 1.1 },
    { work: `Circuits (${runs.length}), nodes, geometric mean`, peer, ratio: geometricMean(ratios), atMost: 0.9 },
  ];
}
