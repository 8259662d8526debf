import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Expression, Variable } from '../../../logic/expression.js';
import type { Schematic } from '../../../logic/schematic.js';
import type { Type, Value } from '../../../logic/types.js';
import type { Span } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { errorAt, Refusal } from '../../shared/problem-list.js';
import { spanOf, type Source } from '../../shared/source.js';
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

/** An imported file. Its `advice`, like that of a bus, is for whoever takes it for a formula. */
export interface Module {
  readonly op: 'module';
  readonly name: string;
  readonly advice: string;
  member(name: string, isQuoted: boolean): Meaning | undefined;
  /** All that may follow the dot. */
  spellings(): Iterable<string>;
  /** The gates of a netlist whose inputs are variables. */
  schematic?(): Schematic | undefined;
  /** The same network with these formulas at its inputs. */
  withInputs?(inputs: readonly Expression[], origin: Origin): Module;
}

/** Imported signals that still lack an index: `m.out`. */
export interface Bus {
  readonly op: 'bus';
  readonly name: string;
  readonly advice: string;
  /** Ascending. */
  readonly indices: readonly bigint[];
  readonly at: (index: bigint) => Meaning | undefined;
}

/** An imported definition that still lacks its arguments. */
export interface ImportedFunction {
  readonly op: 'function';
  readonly name: string;
  readonly arity: number;
  call(values: readonly Meaning[], origin: Origin): Meaning;
}

type Compound = Range | Slice | Module | Bus | ImportedFunction;

const COMPOUNDS: ReadonlySet<string> = new Set<Compound['op']>(['range', 'slice', 'module', 'bus', 'function']);

/** What a term means. A constant integer is always a `bigint`, never an expression. */
export type Meaning = bigint | Expression | Compound;

/** The text that a meaning comes from, and that is blamed if it does not fit. */
export type Origin = SyntaxNode | Chain;

export function sizeOf({ first, last }: Range): bigint {
  return last < first ? 0n : last - first + 1n;
}

export function isExpression(meaning: Meaning): meaning is Expression {
  return typeof meaning !== 'bigint' && !COMPOUNDS.has(meaning.op);
}

export function isFormula(meaning: Meaning): meaning is Expression & { type: { sort: 'boolean' } } {
  return isExpression(meaning) && meaning.type.sort === 'boolean';
}

export function isSymbolic(meaning: Meaning): boolean {
  return isExpression(meaning) && meaning.type.sort === 'symbolic';
}

export function isSlice(meaning: Meaning): meaning is Slice {
  return typeof meaning !== 'bigint' && meaning.op === 'slice';
}

export function isOf<Op extends Compound['op']>(op: Op, meaning: Meaning): meaning is Extract<Compound, { op: Op }> {
  return typeof meaning !== 'bigint' && meaning.op === op;
}

export function spanOfOrigin(origin: Origin): Span {
  return origin.$type === 'Chain' ? origin.span : spanOf(origin);
}

export function meaningOf(expression: Expression): Meaning {
  return expression.op === 'constant' && typeof expression.value === 'bigint' ? expression.value : expression;
}

export function refuse(origin: Origin, code: string, message: string): never {
  throw new Refusal(errorAt(spanOfOrigin(origin), code, message));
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
    return isExpression(meaning) && meaning.type.sort === 'integer'
      ? meaning
      : this.mismatch(meaning, origin, 'a number', advice);
  }

  ofSort(sort: Type['sort'], meaning: Meaning, origin: Origin): Expression {
    if (sort !== 'symbolic') return this[sort === 'boolean' ? 'formula' : 'integer'](meaning, origin);
    return isExpression(meaning) && isSymbolic(meaning) ? meaning : this.mismatch(meaning, origin, 'a named value');
  }

  /** Named values if any is one, else formulas if any is one, else integers. */
  alike(meanings: readonly Meaning[], origins: readonly Origin[]): Expression[] {
    const areFormulas = meanings.some((meaning) => isFormula(meaning) || isSlice(meaning));
    const sort = meanings.some(isSymbolic) ? 'symbolic' : areFormulas ? 'boolean' : 'integer';
    return meanings.map((meaning, i) => this.ofSort(sort, meaning, origins[i]));
  }

  constantOf(sort: Type['sort'], meaning: Meaning, origin: Origin): Value {
    const expression = this.ofSort(sort, meaning, origin);
    return expression.op === 'constant' ? expression.value : this.notConstant(origin);
  }

  constantInteger(meaning: Meaning, origin: Origin): bigint {
    if (typeof meaning === 'bigint') return meaning;
    this.integer(meaning, origin);
    return this.notConstant(origin);
  }

  constantTruth(meaning: Meaning, origin: Origin): boolean {
    return this.constantOf('boolean', meaning, origin) === true;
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

  mismatch(meaning: Meaning, origin: Origin, wanted: string, advice = adviceOn(meaning)): never {
    const message = `Expected ${wanted}, but ${this.quote(origin)} is ${describe(meaning)}. ${advice}`;
    return refuse(origin, 'wrong-type', message.trim());
  }

  quote(origin: Origin): string {
    return quoted(this.source.oneLine(spanOfOrigin(origin)));
  }

  notConstant(origin: Origin, advice = ''): never {
    const message = `Expected a constant, but ${this.quote(origin)} depends on variables. ${advice}`;
    return refuse(origin, 'not-constant', message.trim());
  }
}

function adviceOn(meaning: Meaning): string {
  return isOf('module', meaning) || isOf('bus', meaning) ? meaning.advice : '';
}

function describe(meaning: Meaning): string {
  if (isOf('module', meaning)) return 'a whole imported file';
  if (isOf('bus', meaning)) return 'a whole list, which needs an index';
  if (isOf('function', meaning)) return 'a definition that needs arguments';
  if (isSlice(meaning)) return `a whole array, which needs ${meaning.dimensions.length > 1 ? 'indices' : 'an index'}`;
  if (isSymbolic(meaning)) return 'a named value';
  if (isFormula(meaning)) return meaning.op === 'current' ? 'a variable, which is true or false' : 'a formula';
  return typeof meaning === 'bigint' || meaning.op !== 'range' ? 'a number' : 'a range';
}
