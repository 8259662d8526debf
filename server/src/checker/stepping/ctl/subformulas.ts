import type { Formula } from '../../../logic/temporal.js';
import type { Span } from '../../../protocol/problem.js';
import type { Row } from '../../../protocol/stepper.js';
import type { Recorder } from '../recorder.js';
import { SYMBOLS, subscript } from '../wording.js';

/** A longer subformula gets a Greek letter, so that the equations stay short. */
const LONGEST_NAME = 20;

export interface Subformula {
  readonly formula: Formula;
  /** Its text, or `φ₂`. */
  readonly name: string;
  /** The same, fit to stand as an operand. */
  readonly operandName: string;
  readonly operands: readonly Subformula[];
  /** Its last cell awaits its states. */
  readonly row: Row;
}

/** Lists the tree of `root`, in which each subformula is written with the names of its operands. */
export function listSubformulas(recorder: Recorder, root: Formula, textOf: (span: Span) => string): Subformula {
  const ledger = recorder.ledger('Subformulas', ['formula', 'Sat']);
  let letters = 0;
  const list = (formula: Formula, depth: number): Subformula => {
    const row = recorder.addRow(ledger, [], depth);
    const operands = formula.operands.map((operand) => list(operand, depth + 1));
    const text = formula.op === 'atom' ? textOf(formula.span) : spell(formula, operands);
    const name = text.length > LONGEST_NAME ? `φ${subscript(++letters)}` : text;
    recorder.fill(row, name === text ? text : `${name} = ${text}`);
    const isTight = name !== text || (formula.op === 'atom' ? isOneOperand(text) : !(formula.op in SYMBOLS));
    return { formula, name, operandName: isTight ? name : `(${name})`, operands, row };
  };
  return list(root, 0);
}

function spell(formula: Exclude<Formula, { op: 'atom' }>, operands: readonly Subformula[]): string {
  const { op } = formula;
  const [p, q] = operands.map(({ operandName }) => operandName);
  if (op === 'not') return `!${p}`;
  if (op in SYMBOLS) return operands.map((it) => it.operandName).join(` ${SYMBOLS[op as keyof typeof SYMBOLS]} `);
  const bounds = 'bounds' in formula ? formula.bounds : undefined;
  const [quantifier, letter] = op;
  const path = bounds ? `B${letter} ${bounds.from}..${bounds.to}` : letter;
  return operands.length === 1 ? `${quantifier}${path} ${p}` : `${quantifier}[${p} ${path} ${q}]`;
}

/** A name, or text in one pair of brackets, perhaps negated. */
function isOneOperand(text: string): boolean {
  return /^[!¬]*([\p{L}\p{N}_.$#[\]]+|\([^()]*\))$/u.test(text);
}
