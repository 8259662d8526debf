import type { Row } from '../../../protocol/stepper.js';
import { quoted, shortened } from '../../../protocol/wording.js';
import type { Recorder } from '../recorder.js';
import { isFork, subtreesOf, type Expansion, type Tree } from './decision-tree.js';
import { DrawnTree } from './figures.js';
import { NodeTable, type Rooted } from './node-table.js';
import { textOf } from './term-text.js';

const LONGEST_NORMAL_FORM = 160;

/** Splits one formula at each step, breadth first, and writes down its equation. */
export function shannon(recorder: Recorder, expansion: Expansion): Rooted {
  const { variables, root } = expansion;
  const drawn = new DrawnTree(recorder, expansion);
  const equations = recorder.ledger('Equations', ['name', 'formula', 'expansion'], ['t = x → t[1/x], t[0/x]']);
  const rows = new Map<Tree, Row>();
  const introduce = (tree: Tree): void => {
    drawn.nodeOf(tree).since = recorder.now;
    if (isFork(tree)) rows.set(tree, recorder.addRow(equations, [tree.name, textOf(tree.term)]));
  };
  introduce(root);
  recorder.say('Each step splits a formula on its next variable `x`, into `x → t1, t0`: if `x` then `t1`, else `t0`.');

  for (const fork of subtreesOf(root).filter(isFork)) {
    const { name, rank, low, high } = fork;
    const x = variables[rank];
    drawn.nodeOf(fork).expanded = recorder.now;
    recorder.pointAt(drawn.nodeOf(fork));
    recorder.fill(rows.get(fork) as Row, `${x} → ${nameOf(high)}, ${nameOf(low)}`);
    [low, high].forEach(introduce);
    recorder.say(
      `Split \`${name}\` on \`${x}\`: \`${x} = 0\` leaves ${formulaOf(low)}, and \`${x} = 1\` leaves ${formulaOf(high)}.`,
    );
  }

  const normalForm = shortened(normalFormOf(root, variables), LONGEST_NORMAL_FORM);
  recorder.say(`Nothing is left to split. The if-then-else normal form is \`${normalForm}\`.`);
  const table = new NodeTable();
  const share = (tree: Tree): number =>
    isFork(tree) ? table.mk(tree.rank, share(tree.low), share(tree.high)).node : tree.value;
  return { table, root: share(root) };
}

function nameOf(tree: Tree): string {
  return isFork(tree) ? tree.name : String(tree.value);
}

function formulaOf(tree: Tree): string {
  return quoted(isFork(tree) ? textOf(tree.term) : nameOf(tree));
}

function normalFormOf(tree: Tree, variables: readonly string[]): string {
  if (!isFork(tree)) return nameOf(tree);
  const branch = (child: Tree): string => (isFork(child) ? `(${normalFormOf(child, variables)})` : nameOf(child));
  return `${variables[tree.rank]} → ${branch(tree.high)}, ${branch(tree.low)}`;
}
