import type { Expression, Variable } from '../../../logic/expression.js';
import type { ExpressionBuilder } from '../../../logic/builder.js';
import { Refusal, errorAt } from '../../shared/problem-list.js';
import { spanOf, type Source } from '../../shared/source.js';
import { quoted } from '../../shared/syntax-errors.js';
import type { SyntaxNode } from '../syntax-tree.js';
import type { Chain } from '../terms.js';

export interface Range {
  readonly op: 'range';
  readonly first: bigint;
  readonly last: bigint;
}

/** Indexed variables that still lack indices: `q`, or its row `q[3]`. */
export interface Slice {
  readonly op: 'slice';
  readonly name: string;
  readonly dimensions: readonly Range[];
  /** In row-major order, they are the `size` variables from the one with the index `start` on. */
  readonly start: number;
  readonly size: number;
}

/** What a term means. A constant integer is always a `bigint`, never an expression. */
export type Meaning = bigint | Expression | Range | Slice;

/** The text that a meaning comes from, and that is blamed if it does not fit. */
export type Origin = SyntaxNode | Chain;

export function sizeOf({ first, last }: Range): bigint {
  return last < first ? 0n : last - first + 1n;
}

export function isExpression(meaning: Meaning): meaning is Expression {
  return typeof meaning !== 'bigint' && meaning.op !== 'range' && meaning.op !== 'slice';
}

export function isFormula(meaning: Meaning): meaning is Expression & { type: { sort: 'boolean' } } {
  return isExpression(meaning) && meaning.type.sort === 'boolean';
}

export function isSlice(meaning: Meaning): meaning is Slice {
  return typeof meaning !== 'bigint' && meaning.op === 'slice';
}

export function meaningOf(expression: Expression): Meaning {
  return expression.op === 'constant' && typeof expression.value === 'bigint' ? expression.value : expression;
}

export function refuse(origin: Origin, code: string, message: string): never {
  throw new Refusal(errorAt(origin.$type === 'Chain' ? origin.span : spanOf(origin), code, message));
}

/** Takes each meaning as what its place calls for, or refuses it. */
export class Conversions {
  constructor(
    private readonly builder: ExpressionBuilder,
    private readonly source: Source,
  ) {}

  /** 1 and 0 are truth values too. */
  formula(meaning: Meaning, origin: Origin): Expression {
    if (isFormula(meaning)) return meaning;
    if (meaning === 0n || meaning === 1n) return this.builder.constant(meaning === 1n);
    if (isExpression(meaning) && meaning.type.sort === 'integer' && meaning.type.min >= 0n && meaning.type.max <= 1n) {
      return this.builder.equal(meaning, this.builder.constant(1n));
    }
    return this.mismatch(meaning, origin, 'a formula');
  }

  integer(meaning: Meaning, origin: Origin, advice?: string): Expression {
    if (typeof meaning === 'bigint') return this.builder.constant(meaning);
    return isExpression(meaning) && !isFormula(meaning) ? meaning : this.mismatch(meaning, origin, 'a number', advice);
  }

  /** Formulas if any is one, else integers. */
  alike(meanings: readonly Meaning[], origins: readonly Origin[]): Expression[] {
    const areFormulas = meanings.some((meaning) => isFormula(meaning) || isSlice(meaning));
    return meanings.map((meaning, i) => this[areFormulas ? 'formula' : 'integer'](meaning, origins[i]));
  }

  constantInteger(meaning: Meaning, origin: Origin): bigint {
    if (typeof meaning === 'bigint') return meaning;
    this.integer(meaning, origin);
    return this.notConstant(origin);
  }

  constantTruth(meaning: Meaning, origin: Origin): boolean {
    const formula = this.formula(meaning, origin);
    return formula.op === 'constant' ? formula.value === true : this.notConstant(origin);
  }

  range(meaning: Meaning, origin: Origin): Range {
    if (typeof meaning !== 'bigint' && meaning.op === 'range') return meaning;
    const advice = typeof meaning === 'bigint' ? `Write both ends, as in \`1..${String(meaning)}\`.` : undefined;
    return this.mismatch(meaning, origin, 'a range', advice);
  }

  variable(meaning: Meaning, origin: Origin): Variable {
    return isExpression(meaning) && meaning.op === 'current'
      ? meaning.variable
      : this.mismatch(meaning, origin, 'a variable');
  }

  mismatch(meaning: Meaning, origin: Origin, wanted: string, advice = ''): never {
    const message = `Expected ${wanted}, but ${this.quote(origin)} is ${describe(meaning)}. ${advice}`;
    return refuse(origin, 'wrong-type', message.trim());
  }

  quote(origin: Origin): string {
    return quoted(this.source.oneLine(origin.$type === 'Chain' ? origin.span : spanOf(origin)));
  }

  notConstant(origin: Origin, advice = ''): never {
    const message = `Expected a constant, but ${this.quote(origin)} depends on variables. ${advice}`;
    return refuse(origin, 'not-constant', message.trim());
  }
}

function describe(meaning: Meaning): string {
  if (isSlice(meaning)) return `a whole array, which needs ${meaning.dimensions.length > 1 ? 'indices' : 'an index'}`;
  if (isFormula(meaning)) return meaning.op === 'current' ? 'a variable, which is true or false' : 'a formula';
  return typeof meaning === 'bigint' || meaning.op !== 'range' ? 'a number' : 'a range';
}
