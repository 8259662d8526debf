import { quoted } from '../../../protocol/wording.js';
import type { Recorder } from '../recorder.js';
import { isFork, type Expansion, type Tree } from './decision-tree.js';
import { GrowingDiagram } from './growing-diagram.js';
import type { Rooted } from './node-table.js';
import { textOf } from './term-text.js';

/** Depth first over the cofactors, with every node made by `Mk`, so that the diagram is reduced all along. */
export function build(recorder: Recorder, { name, variables, root: whole }: Expansion): Rooted {
  const calls = recorder.ledger(
    'Calls',
    ['with', 'Build of', 'returns'],
    ['Build(t) = Mk(x, Build(t[0/x]), Build(t[1/x]))'],
  );
  const result = new GrowingDiagram(recorder, recorder.figure(variables));

  /** `premise` is the assignment that leads to it from its caller. */
  const visit = (tree: Tree, depth: number, premise?: string): number => {
    const formula = isFork(tree) ? textOf(tree.term) : String(tree.value);
    const call = recorder.addRow(calls, [premise ?? '–', formula], depth);
    const opening = premise ? `With \`${premise}\` the formula is` : 'The formula is';
    if (!isFork(tree)) {
      result.pointAt(tree.value);
      recorder.fill(call, tree.value);
      recorder.say(`${opening} the constant ${tree.value}, so Build returns that leaf.`);
      return tree.value;
    }
    const x = variables[tree.rank];
    recorder.say(`${opening} ${quoted(formula)}, which Build splits on \`${x}\`.`);
    const low = visit(tree.low, depth + 1, `${x} = 0`);
    const high = visit(tree.high, depth + 1, `${x} = 1`);
    const { node, sentence } = result.mk(tree.rank, low, high);
    recorder.fill(call, node);
    recorder.say(sentence);
    return node;
  };

  const root = visit(whole, 0);
  result.addRoot(name, root);
  return { table: result.table, root };
}
