import type { Connective } from '../../../logic/connectives.js';
import type { Row } from '../../../protocol/stepper.js';
import { counted } from '../../../protocol/wording.js';
import { STEPPER_LIMITS, tooLarge } from '../limits.js';
import type { Recorder } from '../recorder.js';
import { SYMBOLS } from '../wording.js';
import { DrawnTable } from './figures.js';
import { GrowingDiagram } from './growing-diagram.js';
import type { Rooted } from './node-table.js';

export const FEWER_NODES = 'Try a smaller formula, or another `order`.';

/** Bit `2a + b` is the value at `a` and `b`. */
export const TRUTH_TABLES: Readonly<Record<Connective, number>> = {
  and: 0b1000,
  or: 0b1110,
  xor: 0b0110,
  implies: 0b1011,
  iff: 0b1001,
};

/** As the textbooks have it: the cache is asked first, and the recursion ends only where both nodes are leaves. */
export function apply(
  recorder: Recorder,
  variables: readonly string[],
  connective: Connective,
  operands: readonly Rooted[],
): Rooted {
  const symbol = SYMBOLS[connective];
  const figure = recorder.figure(variables);
  const [f, g] = ['f', 'g'].map((name, i) => {
    const drawn = new DrawnTable(recorder, figure, operands[i].table, name);
    drawn.addRoot(name, operands[i].root);
    return drawn;
  });
  const calls = recorder.ledger('Calls', ['Apply to', 'returns']);
  const cacheRows = recorder.ledger('Cache', ['pair', 'node']);
  const result = new GrowingDiagram(recorder, figure);
  const cache = new Map<string, { node: number; row: Row }>();
  recorder.say(`Apply makes the diagram of \`f ${symbol} g\` by walking down those of \`f\` and \`g\` together.`);

  const visit = (u: number, v: number, depth: number): number => {
    const pair = `(${f.nameOf(u)}, ${g.nameOf(v)})`;
    const call = recorder.addRow(calls, [pair], depth);
    const pointAtPair = (): void => recorder.pointAt(f.nodeOf(u), g.nodeOf(v));
    const remember = (node: number): void =>
      void cache.set(pair, { node, row: recorder.addRow(cacheRows, [pair, node]) });
    pointAtPair();

    const known = cache.get(pair);
    if (known) {
      result.pointAt(known.node);
      recorder.pointAt(known.row);
      recorder.fill(call, `${known.node} (hit)`);
      recorder.say(`Cache hit: \`${pair}\` has been worked out before, so Apply returns ${known.node} at once.`);
      return known.node;
    }

    const [s, t] = [f.table.testAt(u), g.table.testAt(v)];
    if (!s && !t) {
      const value = (TRUTH_TABLES[connective] >> (2 * u + v)) & 1;
      result.pointAt(value);
      recorder.fill(call, value);
      remember(value);
      recorder.say(`Both are leaves, and \`${u} ${symbol} ${v}\` is ${value}.`);
      return value;
    }

    const rank = Math.min(s?.rank ?? Infinity, t?.rank ?? Infinity);
    const x = `\`${variables[rank]}\``;
    const [left, right] = [s, t].map((test) => (test?.rank === rank ? test : undefined));
    const names = [`\`${f.nameOf(u)}\``, `\`${g.nameOf(v)}\``];
    const [mover, waiter] = left ? names : names.toReversed();
    recorder.say(
      left && right
        ? `${mover} and ${waiter} both test ${x}, so Apply pairs their low children, and then their high ones.`
        : `Only ${mover} tests ${x}, the earliest variable here, so Apply pairs each of its children with ${waiter}.`,
    );
    const low = visit(left?.low ?? u, right?.low ?? v, depth + 1);
    const high = visit(left?.high ?? u, right?.high ?? v, depth + 1);
    const { node, sentence } = result.mk(rank, low, high);
    pointAtPair();
    recorder.fill(call, node);
    remember(node);
    recorder.say(sentence);
    if (result.table.innerNodes > STEPPER_LIMITS.resultNodes) {
      throw tooLarge(`the result has more than ${STEPPER_LIMITS.resultNodes} nodes, the limit`, FEWER_NODES);
    }
    return node;
  };

  const root = visit(operands[0].root, operands[1].root, 0);
  result.addRoot(`f ${symbol} g`, root);
  const hits = calls.rows.length - cache.size;
  recorder.say(`Apply is done after ${counted(calls.rows.length, 'call')}, of which the cache answered ${hits}.`);
  return { table: result.table, root };
}
