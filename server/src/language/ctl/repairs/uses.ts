import type { Expression } from '../../../logic/expression.js';
import type { Domain } from '../../../logic/types.js';
import { Clues } from '../../shared/repairs/clues.js';
import { lastIndex, sortOfWord, type Meaning } from '../lowering/meaning.js';
import type { TermLowering } from '../lowering/term-lowering.js';
import type { Instance, VariableEntity } from '../names/entity.js';
import { findMiss } from '../names/unknown-name.js';
import { PLACES } from '../syntax/placement.js';
import { termsOf, type Module } from '../syntax/statement.js';
import { forEachTerm, type OperatorRun, type Term } from '../syntax/term.js';
import { wordOf } from './passages.js';

/** What the uses of an undeclared name show. */
export class Evidence {
  readonly clues = new Clues();
  /** The variables that it stands beside as a value would. */
  readonly partners = new Set<VariableEntity>();
  /** Uses such as that of `red` in `light = red`, where neither is declared. */
  readonly valuesOfStrangers = new Set<Term>();
}

/** Gathers the evidence in one instance on `word`, which `module` does not declare. */
export class Uses {
  constructor(
    private readonly lowering: TermLowering,
    private readonly scope: Instance,
    private readonly wanted: { readonly module: Module; readonly word: string },
    private readonly evidence: Evidence,
  ) {}

  gather(): void {
    for (const statement of this.scope.statements) {
      if (statement.kind === 'assignment') this.compare(valuesIn(statement.target), valuesIn(statement.value), '=');
      for (const root of termsOf(statement)) forEachTerm(root, (term) => this.read(term));
    }
  }

  private read(term: Term): void {
    const { clues } = this.evidence;
    const [first, second] = term.operands;
    if (term.kind === 'name')
      this.indicesOf(term)?.forEach((index, i) => index !== undefined && clues.index(i).numbers.add(index));
    else if (term.kind === 'index') this.readIndex(first, second);
    else if (term.kind === 'case' || term.kind === 'set') this.compare([], valuesIn(term), '=');
    else if (term.kind !== 'run') return;
    else if (isArithmetic(term)) this.readArithmetic(term);
    else if (term.level === 'comparison' || term.level === 'in')
      this.compare(valuesIn(first), valuesIn(second), term.operators[0].symbol);
  }

  private readIndex(array: Term, index: Term): void {
    const { clues } = this.evidence;
    const earlier = this.indicesOf(array);
    if (earlier) this.note(clues.index(earlier.length), index);
    const meaning = this.isAmong(valuesIn(index)) ? this.meaningOf(array) : undefined;
    if (meaning?.kind === 'array') clues.types.add(`${meaning.first}..${lastIndex(meaning)}`);
  }

  private readArithmetic(term: OperatorRun): void {
    const { clues } = this.evidence;
    if (!this.isAmong(term.operands.flatMap(valuesIn))) return;
    clues.isNumber = true;
    term.operands.forEach((operand, i) => {
      const type = this.expressionOf(operand)?.type;
      if (type?.sort === 'word') clues.types.add(spellDomain(type));
      if (type?.sort === 'integer' && term.operators[i - 1]?.symbol === 'mod') clues.numbers.add(type.max - 1n);
    });
  }

  private compare(left: readonly Term[], right: readonly Term[], relation: string): void {
    const { names } = this.lowering;
    const { clues, partners, valuesOfStrangers } = this.evidence;
    const isOnRight = !this.isAmong(left);
    if (isOnRight && !this.isAmong(right)) return;
    const isEquation = !/[<>]/.test(relation);
    clues.isNumber ||= !isEquation;
    for (const other of [...left, ...right].filter((term) => !this.indicesOf(term))) {
      const entity = other.kind === 'name' ? names.resolve(other, this.scope)?.entity : undefined;
      const target = entity && names.target(entity);
      if (other.kind !== 'name' || entity || names.constants.has(other.parts[0].text))
        this.note(clues, other, relation, isOnRight);
      else if (!isOnRight && other.parts.length === 1) clues.strangers.add(other.parts[0].text);
      else if (isEquation && left.includes(other)) right.forEach((value) => valuesOfStrangers.add(value));
      if (target?.kind === 'variable' && isOnRight && left.includes(other)) partners.add(target);
    }
  }

  private note(clues: Clues, term: Term, relation = '=', isOnRight = false): void {
    const expression = this.expressionOf(term);
    if (!expression || expression.type.sort === 'boolean') return;
    const { type } = expression;
    if ('variable' in expression) clues.types.add(spellDomain(expression.variable.domain));
    else if (type.sort === 'word') clues.types.add(spellDomain(type));
    else if (type.sort === 'integer') for (const end of [type.min, type.max]) clues.addBound(end, relation, isOnRight);
    else if (expression.op === 'constant') clues.symbols.add(String(expression.value));
  }

  private isAmong(terms: readonly Term[]): boolean {
    return terms.some((term) => this.indicesOf(term));
  }

  /** If `term` is the wanted name or an element of it, its indices, as far as they are literals. */
  private indicesOf(term: Term): (bigint | undefined)[] | undefined {
    if (term.kind === 'index') return this.indicesOf(term.operands[0])?.concat(undefined);
    const { names } = this.lowering;
    const { module, word } = this.wanted;
    if (term.kind !== 'name' || !term.parts.map(wordOf).includes(word) || names.resolve(term, this.scope))
      return undefined;
    const { owner, part } = findMiss(names, term, this.scope);
    const isWanted = owner.kind === 'instance' && owner.module === module && wordOf(part) === word;
    return isWanted ? term.parts.slice(term.parts.indexOf(part) + 1).map(({ index }) => index) : undefined;
  }

  private expressionOf(term: Term): Expression | undefined {
    const meaning = this.meaningOf(term);
    return meaning?.kind === 'scalar' ? meaning.expression : undefined;
  }

  private meaningOf(term: Term): Meaning | undefined {
    const { lowering, scope } = this;
    return lowering.problems.attempt(() => lowering.operand(term, { scope, place: PLACES.definition }).meaning);
  }
}

function isArithmetic({ level }: OperatorRun): boolean {
  return level === 'sum' || level === 'product';
}

/** The parts that give `term` its value, and so have its type. */
function valuesIn(term: Term): Term[] {
  const { operands } = term;
  if (term.kind === 'case') return armsOf(term).flatMap(valuesIn);
  const passesValues =
    term.kind === 'set' ||
    (term.kind === 'call' && ['next', 'min', 'max', 'abs'].includes(term.callee.symbol)) ||
    (term.kind === 'run' && ['union', 'range'].includes(term.level));
  if (passesValues) return operands.flatMap(valuesIn);
  // The constants of a sum say nothing of the range of its other operands.
  const isSum = term.kind === 'run' && isArithmetic(term);
  return isSum ? [term, ...operands.flatMap(valuesIn).filter(({ kind }) => kind !== 'literal')] : [term];
}

/** The values of a `case`, without their conditions. */
export function armsOf({ operands }: Term): Term[] {
  return operands.filter((_, i) => i % 2 === 1 || i === operands.length - 1);
}

function spellDomain(domain: Domain): string {
  if (domain.sort === 'enumeration') return `{${domain.values.join(', ')}}`;
  if (domain.sort === 'integer') return `${domain.min}..${domain.max}`;
  return domain.sort === 'word' ? sortOfWord(domain) : domain.sort;
}
