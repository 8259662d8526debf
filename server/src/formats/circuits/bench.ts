import type { Circuit } from '../../logic/circuit.js';
import type { GateFunction } from '../../logic/schematic.js';
import { counted, grouped } from '../../protocol/wording.js';
import { BUFFER, Netlist } from './netlist.js';
import { Malformed, pieceOf, quoted, truncated, unexpected, type Piece, type Warn } from './scanning.js';

const STATEMENT = '`INPUT(name)`, `OUTPUT(name)` or `name = GATE(inputs)`';
const LARGEST_TABLE = 16;

const inverted =
  (compute: GateFunction): GateFunction =>
  (builder, operands) =>
    builder.not(compute(builder, operands));
const AND: GateFunction = (builder, operands) => builder.and(operands);
const OR: GateFunction = (builder, operands) => builder.or(operands);
const XOR: GateFunction = (builder, operands) => builder.xor(operands);

const WIDE_GATES = new Map(
  Object.entries({ AND, OR, XOR, NAND: inverted(AND), NOR: inverted(OR), XNOR: inverted(XOR) }),
);
const UNARY_GATES = new Map(
  Object.entries({ BUF: BUFFER, BUFF: BUFFER, NOT: inverted(BUFFER), INV: inverted(BUFFER) }),
);
const CONSTANTS = new Map(Object.entries({ VDD: AND, GND: OR }));

/** The ISCAS format, with the constants, tables and flip-flops that ABC adds. */
export function readBench(text: string, warn: Warn): Circuit {
  const tokens = new Tokens(text);
  const netlist = new Netlist();
  do {
    const first = tokens.name(STATEMENT);
    const keyword = first.text.toUpperCase();
    if (tokens.accept('=')) readGate(first, tokens, netlist);
    else if (keyword === 'INPUT') for (const name of tokens.list()) netlist.input(name);
    else if (keyword === 'OUTPUT') for (const name of tokens.list()) netlist.output(name);
    else throw unexpected(first, STATEMENT);
  } while (!tokens.atEnd);
  return netlist.lower(warn);
}

function readGate(name: Piece, tokens: Tokens, netlist: Netlist): void {
  const type = tokens.name('a kind of gate, such as `AND`');
  const kind = type.text.toUpperCase();
  const constant = CONSTANTS.get(kind);
  if (constant) {
    if (tokens.accept('(')) tokens.expect(')');
    netlist.gate(name, [], constant);
    return;
  }
  const table = kind === 'LUT' ? tokens.name('a truth table, such as `0x8`') : undefined;
  const fanins = tokens.list();
  const hasIdleControls = kind === 'DFFRSE' && fanins.slice(1).every(({ text }) => text === 'gnd');
  if (fanins.length > 1 && (kind === 'DFF' || UNARY_GATES.has(kind))) {
    throw new Malformed('malformed-file', `${quoted(type.text)} takes one input, not ${grouped(fanins.length)}.`, type);
  }
  const compute = table ? lookUp(table, fanins.length) : (WIDE_GATES.get(kind) ?? UNARY_GATES.get(kind));
  if (compute) netlist.gate(name, fanins, compute);
  else if (kind === 'DFF' || hasIdleControls) netlist.latch(name, fanins[0], false);
  else {
    const known = [...WIDE_GATES.keys(), ...UNARY_GATES.keys(), 'DFF'].join(', ');
    throw new Malformed('unknown-gate', `${quoted(type.text)} is no known gate. The gates are ${known} and LUT.`, type);
  }
}

/** Bit `n` of the table is the value where the inputs, lowest first, spell `n`. */
function lookUp(table: Piece, width: number): GateFunction {
  const bits = /^0x[\da-f]+$/i.test(table.text) ? BigInt(table.text).toString(2) : undefined;
  if (!bits || width > LARGEST_TABLE || bits.length > 2 ** width) {
    throw unexpected(table, `a hexadecimal truth table of ${counted(Math.min(width, LARGEST_TABLE), 'input')}`);
  }
  return (builder, operands) => {
    let rows = Array.from(bits, (bit) => builder.constant(bit === '1')).reverse();
    for (const operand of operands) {
      rows = rows.flatMap((low, i, all) => (i % 2 ? [] : [builder.ite(operand, all.at(i + 1) ?? builder.false, low)]));
    }
    return rows[0];
  };
}

/** Names and punctuation, without the comments. A statement may run over several lines. */
class Tokens {
  private readonly pattern = /#[^\r\n]*|[(),=]|[^\s(),=#]+/g;
  private ahead?: Piece;

  constructor(private readonly text: string) {
    this.advance();
  }

  get atEnd(): boolean {
    return !this.ahead;
  }

  accept(symbol: string): boolean {
    const found = this.ahead?.text === symbol;
    if (found) this.advance();
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.failure(quoted(symbol));
  }

  name(expected: string): Piece {
    const token = this.ahead;
    if (!token || '(),='.includes(token.text)) throw this.failure(expected);
    this.advance();
    return token;
  }

  /** One or more names in brackets. */
  list(): Piece[] {
    this.expect('(');
    const names = [this.name('the name of a signal')];
    while (this.accept(',')) names.push(this.name('the name of a signal'));
    if (!this.accept(')')) throw this.unclosed(names[names.length - 1]);
    return names;
  }

  /** The token after a forgotten bracket is on the next line, which is not at fault. */
  private unclosed(last: Piece): Malformed {
    if (!this.ahead) return this.failure('`)`');
    return new Malformed('malformed-file', `Expected \`,\` or \`)\` after ${quoted(last.text)}.`, last);
  }

  private failure(expected: string): Malformed {
    return this.ahead ? unexpected(this.ahead, expected) : truncated(this.text, expected);
  }

  private advance(): void {
    let match = this.pattern.exec(this.text);
    while (match?.[0].startsWith('#')) match = this.pattern.exec(this.text);
    this.ahead = match ? pieceOf(match) : undefined;
  }
}
