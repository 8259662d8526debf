// The forms that spell out every assignment: the decision tree and the truth table. A text says why there is none.
import type { NamedBdd } from '../../bdd/manager.js';
import type { Literals } from '../../bdd/solutions.js';
import { sizeOfDomain } from '../../logic/types.js';
import type { Diagram, DiagramNode } from '../../protocol/diagram.js';
import type { TruthTable } from '../../protocol/figure.js';
import { LIMITS } from '../../protocol/limits.js';
import { grouped } from '../../protocol/wording.js';
import { valueOfCode } from '../encoding/codes.js';
import { assignmentsTo, literalsOf, type Row } from './rows.js';

const MOST_TABLE_ROWS = 65_536;
const ADVICE = 'Give some variables a value to see a part of it.';

/** The functions are false on the patterns that spell no value, so the leaves that are 1 count values. */
export function treeOf(
  functions: readonly NamedBdd[],
  digits: readonly number[],
  nameOf: (digit: number) => string,
  withCounts: boolean,
): Diagram | string {
  const nodeCount = functions.length * (2 ** digits.length - 1);
  if (nodeCount > LIMITS.nodesDrawn) return `A decision tree is drawn up to ${LIMITS.nodesDrawn} nodes. ${ADVICE}`;
  const nodes: DiagramNode[] = [];
  const values: boolean[] = [];
  const grow = (bdd: NamedBdd['bdd'], rank: number): { target: number; ones: number } => {
    if (rank === digits.length) {
      const ones = Number(bdd.evaluate((digit) => values[digit]));
      return { target: nodes.push({ rank, value: String(ones) }) - 1, ones };
    }
    const [low, high] = [false, true].map((value) => {
      values[digits[rank]] = value;
      return grow(bdd, rank + 1);
    });
    const ones = low.ones + high.ones;
    const node = { rank, branches: { low: low.target, high: high.target }, ...(withCounts && { count: String(ones) }) };
    return { target: nodes.push(node) - 1, ones };
  };
  const roots = functions.map(({ name, bdd }) => ({ name, target: grow(bdd, 0).target }));
  return { variables: digits.map(nameOf), roots, nodes, nodeCount };
}

export function tableOf(functions: readonly NamedBdd[], rows: readonly Row[]): TruthTable | string {
  if (assignmentsTo(rows) > MOST_TABLE_ROWS)
    return `A truth table is listed up to ${grouped(MOST_TABLE_ROWS)} rows. ${ADVICE}`;
  const codes = rows.map(({ domain }) => Array.from({ length: Number(sizeOfDomain(domain)) }, (_, i) => BigInt(i)));
  const spellings: Literals[][] = rows.map((row, i) => codes[i].map((code) => literalsOf(row, code)));
  const columns = functions.map(() => '');
  const values: boolean[] = [];
  const list = (depth: number): void => {
    if (depth === rows.length)
      functions.forEach(({ bdd }, i) => (columns[i] += bdd.evaluate((digit) => values[digit]) ? '1' : '0'));
    for (const literals of spellings.at(depth) ?? []) {
      for (const [digit, value] of literals) values[digit] = value;
      list(depth + 1);
    }
  };
  list(0);
  const variables = rows.map(({ name, domain }, i) => ({
    name,
    values: codes[i].map((code) => String(domain.sort === 'boolean' ? code : valueOfCode(domain, code))),
  }));
  return { variables, columns };
}
