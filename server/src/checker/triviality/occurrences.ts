import type { Formula } from '../../logic/temporal.js';

/** A subformula that has one polarity, with its operator and operands as they were written. */
export interface Occurrence {
  readonly formula: Formula;
  readonly op: Formula['op'] | 'W';
  readonly operands: readonly Formula[];
  /** The value of it that can only help the whole to hold. */
  readonly helpful: boolean;
  /** Whether no temporal operator stands above it. */
  readonly isAtStart: boolean;
}

export function rootOccurrence(formula: Formula): Occurrence {
  return occurrenceOf(formula, true, true);
}

/** None under `<->` and `xor`, where either value of an operand can help. */
export function occurrencesWithin({ op, operands, helpful, isAtStart }: Occurrence): Occurrence[] {
  if (op === 'iff' || op === 'xor') return [];
  const staysAtStart = isAtStart && ['not', 'and', 'or', 'implies'].includes(op);
  const flips = (i: number): boolean => op === 'not' || (op === 'implies' && i === 0);
  return operands.map((operand, i) => occurrenceOf(operand, helpful !== flips(i), staysAtStart));
}

function occurrenceOf(formula: Formula, helpful: boolean, isAtStart: boolean): Occurrence {
  const { op, operands } = formula;
  const common = { formula, helpful, isAtStart };
  // LTL's `p W q` comes as `q V (p | q)`.
  if (op === 'V' && operands[1].operands.at(1) === operands[0])
    return { ...common, op: 'W', operands: operands[1].operands };
  return isSpelledOut(formula) ? { ...common, op: 'atom', operands: [] } : { ...common, op, operands };
}

/** LTL's bounded until comes as a conjunction of parts that nobody wrote, which all have its span. */
function isSpelledOut({ op, operands }: Formula): boolean {
  return op === 'and' && operands[0].span === operands[1].span;
}

/** Formulas that all hold just if `formula` does. */
export function conjunctsOf(formula: Formula): Formula[] {
  const { op, operands } = formula;
  if (op === 'and' && !isSpelledOut(formula)) return operands.flatMap(conjunctsOf);
  if (op !== 'AG' && op !== 'G') return [formula];
  return conjunctsOf(operands[0]).map((conjunct) => ({ ...formula, operands: [conjunct] }));
}
