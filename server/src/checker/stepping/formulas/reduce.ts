import { counted } from '../../../protocol/wording.js';
import type { Row } from '../../../protocol/stepper.js';
import type { Recorder } from '../recorder.js';
import { isFork, subtreesOf, type Expansion, type Tree } from './decision-tree.js';
import { DrawnTree } from './figures.js';
import { NodeTable, type Rooted } from './node-table.js';

const RULES = { redundant: 'redundant test', found: 'duplicate', added: 'kept' } as const;

/** Bryant's reduction: from the leaves up, nodes get the same label exactly if they have the same function. */
export function reduce(recorder: Recorder, expansion: Expansion): Rooted {
  const { variables, root } = expansion;
  const drawn = new DrawnTree(recorder, expansion);
  const ledger = recorder.ledger('Labels', ['node', 'var', 'low', 'high', 'rule', 'label']);
  const trees = subtreesOf(root);
  const forks = trees.filter(isFork);
  const table = new NodeTable();
  const labels = new Map<Tree, number>();
  const labelOf = (tree: Tree): number => (isFork(tree) ? (labels.get(tree) as number) : tree.value);
  /** By label, the node that stays. */
  const keepers: { tree: Tree; row: Row }[] = [];
  const replace = (tree: Tree, label: number): void => {
    const { tree: keeper, row } = keepers[label];
    drawn.nodeOf(tree).removed = { step: recorder.now, into: drawn.indexOf(keeper) };
    recorder.pointAt(drawn.nodeOf(keeper), row);
  };
  recorder.say(
    `Reduce starts from the decision tree, with ${counted(forks.length, 'test')}, and works up from its leaves.`,
  );

  for (const value of [0, 1]) {
    const leaves = trees.filter((tree) => !isFork(tree) && tree.value === value);
    if (leaves.length === 0) continue;
    // 0 stays left of the middle and 1 right of it, so that the edges to one keep clear of the other.
    const [keeper] = leaves.splice(Math.floor(leaves.length * (value === 0 ? 0.25 : 0.75)), 1);
    const rule = leaves.length > 0 ? 'duplicate leaves' : RULES.added;
    keepers[value] = { tree: keeper, row: recorder.addRow(ledger, [value, '–', '–', '–', rule, `#${value}`]) };
    recorder.pointAt(drawn.nodeOf(keeper));
    for (const leaf of leaves) replace(leaf, value);
    recorder.say(
      leaves.length > 0
        ? `Duplicate leaves: the ${leaves.length + 1} leaves that hold ${value} merge into one, labelled #${value}.`
        : `Only one leaf holds ${value}, so it stays, labelled #${value}.`,
    );
  }

  for (const fork of forks.toSorted((a, b) => b.rank - a.rank)) {
    const [x, low, high] = [variables[fork.rank], labelOf(fork.low), labelOf(fork.high)];
    const { node: label, outcome } = table.mk(fork.rank, low, high);
    labels.set(fork, label);
    const row = recorder.addRow(ledger, [fork.name, x, `#${low}`, `#${high}`, RULES[outcome], `#${label}`]);
    if (outcome === 'added') {
      keepers[label] = { tree: fork, row };
      drawn.nodeOf(fork).renamed = { step: recorder.now, name: `#${label}` };
      recorder.pointAt(drawn.nodeOf(fork));
      recorder.say(`No rule applies to \`${fork.name}\`, so it stays, with the new label #${label}.`);
      continue;
    }
    replace(fork, label);
    recorder.say(
      outcome === 'redundant'
        ? `Redundant test: both edges of \`${fork.name}\` lead to #${label}, so it is removed.`
        : `Duplicate node: \`${fork.name}\` has the same test and children as #${label}, so they merge.`,
    );
  }
  return { table, root: labelOf(root) };
}
