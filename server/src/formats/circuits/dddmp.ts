import { ExpressionBuilder } from '../../logic/builder.js';
import { NO_PROPERTIES, type Circuit } from '../../logic/circuit.js';
import type { Expression } from '../../logic/expression.js';
import type { Span } from '../../protocol/problem.js';
import { readDddmpHeader, type DddmpHeader } from './dddmp-header.js';
import { Cursor, Malformed, natural, spanOf, unexpected, wordsOf } from './scanning.js';

/** `rank` counts the support from the top. An edge is a node's number from 1, negative if it is complemented. */
type StoredNode = Span &
  ({ readonly constant: boolean } | { readonly rank: number; readonly high: number; readonly low: number });

/** A BDD as CUDD's DDDMP stores it, in text or binary mode. Each node becomes a multiplexer. */
export function readDddmp(text: string): Circuit {
  const cursor = new Cursor(text);
  const header = readDddmpHeader(cursor);
  const builder = new ExpressionBuilder();
  const values: Expression[] = [];
  const ranks: number[] = [];
  const follow = (edge: number, span: Span): Expression => {
    const value = edge === 0 ? undefined : values.at(Math.abs(edge) - 1);
    if (!value)
      throw new Malformed('literal-out-of-range', `There is no node ${Math.abs(edge)} to refer to here.`, span);
    return edge < 0 ? builder.not(value) : value;
  };
  while (values.length < header.nodeCount) {
    const node = header.isBinary ? binaryNode(cursor, ranks, header) : textNode(cursor, values.length + 1, header);
    if ('constant' in node) {
      values.push(builder.constant(node.constant));
      ranks.push(header.support.length);
      continue;
    }
    const variable = node.rank >= 0 ? header.support.at(node.rank) : undefined;
    if (!variable) throw new Malformed('literal-out-of-range', "This node's variable is past `.nsuppvars`.", node);
    values.push(builder.ite(builder.current(variable), follow(node.high, node), follow(node.low, node)));
    ranks.push(node.rank);
  }
  const last = cursor.filledLine('`.end`');
  if (last.text.trim() !== '.end') throw unexpected(last, '`.end` after as many nodes as `.nnodes` declares');
  const outputs = header.roots.map(({ name, edge }) => ({
    name,
    value: follow(Number(edge.text), edge),
    span: spanOf(edge),
  }));
  const { variables: inputs, order } = header;
  const sources = inputs.map((input) => ({ name: input.name, value: builder.current(input), span: input.span }));
  return {
    kind: 'circuit',
    builder,
    inputs,
    latches: [],
    outputs,
    signals: [...sources, ...outputs],
    order,
    ...NO_PROPERTIES,
  };
}

/** `NUMBER [LABEL] RANK HIGH LOW`, where a terminal has its value for a rank and no edges. */
function textNode(cursor: Cursor, number: number, header: DddmpHeader): StoredNode {
  const line = cursor.filledLine('its last node');
  const words = wordsOf(line);
  const shaped =
    words.length === (header.hasLabels ? 5 : 4) && words.slice(-2).every(({ text }) => /^-?\d+$/.test(text));
  if (!shaped || Number(words[0].text) !== number) throw unexpected(line, `node ${number}`);
  const [rank, high, low] = words.slice(-3);
  if (high.text !== '0' || low.text !== '0') {
    return { ...spanOf(line), rank: natural(rank, 'a variable'), high: Number(high.text), low: Number(low.text) };
  }
  if (rank.text !== '0' && rank.text !== '1') throw unexpected(rank, 'a terminal `0` or `1`');
  return { ...spanOf(line), constant: rank.text === '1' };
}

/** How each of a binary node's three fields is written. Any other code is "one step back". */
const [TERMINAL, ABSOLUTE, RELATIVE] = [0, 1, 2];
/** A zero byte and the index of one of these stand for it, so that the file survives being copied as text. */
const ESCAPED = [0x00, 0x0a, 0x0d, 0x1a];

/** A byte `0VVHHCLL` says how the variable, the high edge and the low edge follow, and whether the last is complemented. */
function binaryNode(cursor: Cursor, ranks: readonly number[], header: DddmpHeader): StoredNode {
  const start = cursor.offset;
  const byte = (): number => cursor.byte('its last node') || ESCAPED[cursor.byte('its last node') & 3];
  const integer = (): number => {
    for (let value = 0; ;) {
      const part = byte();
      value = value * 0x80 + (part >> 1);
      if (part % 2 === 0) return value;
    }
  };
  const field = (mode: number): ((base: number) => number) => {
    const written = mode === ABSOLUTE || mode === RELATIVE ? integer() : 1;
    return (base) => (mode === TERMINAL || mode === ABSOLUTE ? written : base - written);
  };
  const code = byte();
  if (((code >> 5) & 3) === TERMINAL) return { start, end: cursor.offset, constant: true };
  const rankBelow = field((code >> 5) & 3);
  const [high, low] = [code >> 3, code].map((mode) => Math.max(field(mode & 3)(ranks.length + 1), 0));
  const highest = Math.min(...[high, low].map((edge) => ranks.at(edge - 1) ?? header.support.length));
  return { start, end: cursor.offset, rank: rankBelow(highest), high, low: code & 4 ? -low : low };
}
