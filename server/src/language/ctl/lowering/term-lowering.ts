import type { Expression } from '../../../logic/expression.js';
import { nextStateRewriter } from '../../../logic/rewrite.js';
import { LIMITS } from '../../../protocol/limits.js';
import { quoted } from '../../../protocol/wording.js';
import { Refusal, type ProblemList } from '../../shared/problem-list.js';
import { didYouMean } from '../../shared/suggestions.js';
import type { Entity, Instance } from '../names/entity.js';
import type { NameTable } from '../names/name-table.js';
import { asSubtraction } from '../names/unknown-name.js';
import { PLACES, type Place } from '../syntax/placement.js';
import type { Call, Literal, Term } from '../syntax/term.js';
import { minusInName, refuse, tooManyTerms } from '../wording.js';
import { arrayOf, elementOf } from './arrays.js';
import { caseOf, unionOf } from './choices.js';
import { Definitions } from './definitions.js';
import { applyFunction, checkArity, FUNCTION_NAMES } from './functions.js';
import { scalar, type Meaning, type Operand } from './meaning.js';
import { applyPrefix, applyRun } from './operators.js';
import { lowerName } from './references.js';
import { mapSet } from './sets.js';
import type { Typing } from './typing.js';
import type { Variables } from './variables.js';
import { bitsOf } from './words.js';

/** What a term reads beyond the present state, even where folding drops it. */
export interface Uses {
  next?: boolean;
  /** The name of one input. */
  input?: string;
}

/** Where a term is read. */
export interface Site {
  readonly scope: Instance;
  readonly place: Place;
  /** Gathers what the term uses. */
  readonly uses?: Uses;
}

/** Gives terms their meanings. A term that has none throws a `Refusal`, after the errors of all its operands. */
export class TermLowering {
  readonly definitions: Definitions;
  /** The meanings of the labels met so far. A label of a `KRIPKE` can hold in any number of states. */
  readonly tests = new Map<Entity, Meaning>();
  private readonly toNext: (expression: Expression) => Expression;

  constructor(
    readonly typing: Typing,
    readonly names: NameTable,
    readonly variables: Variables,
    readonly problems: ProblemList,
  ) {
    this.definitions = new Definitions(names, problems, (term, site) => this.meaning(term, site));
    this.toNext = nextStateRewriter(typing.builder);
  }

  operand(term: Term, site: Site): Operand {
    return { meaning: this.meaning(term, site), span: term.span };
  }

  operands(terms: readonly Term[], site: Site): Operand[] {
    return this.each(terms, (term) => this.operand(term, site));
  }

  /** Maps `items`, and goes on after a refusal so that every error is found. */
  each<Item, Result>(items: readonly Item[], lower: (item: Item) => Result): Result[] {
    const results = items.map((item) => this.problems.attempt(() => lower(item)));
    if (results.includes(undefined)) throw new Refusal();
    return results as Result[];
  }

  private meaning(term: Term, site: Site): Meaning {
    // An operation on a whole array makes many terms out of one.
    if (this.typing.builder.size > LIMITS.terms) tooManyTerms(site.scope.module.name.span);
    if (term.kind === 'name') return lowerName(this, term, site);
    if (term.kind === 'literal') return this.literal(term);
    if (term.kind === 'call') return this.call(term, site);
    const { typing } = this;
    const operands = this.operands(term.operands, site);
    // A temporal operator that gets here has been reported as misplaced.
    if (term.temporal || term.kind === 'until') throw new Refusal();
    switch (term.kind) {
      case 'prefix':
        return applyPrefix(typing, term.operator, operands[0]);
      case 'run':
        return applyRun(typing, term, operands);
      case 'case':
        return caseOf(typing, operands, term.span);
      case 'set':
        return unionOf(typing, operands);
      case 'array':
        return arrayOf(typing, operands);
      case 'index':
        return elementOf(typing, operands[0], operands[1]);
      case 'bits':
        return scalar(bitsOf(typing, operands));
    }
  }

  private literal({ value, word, span }: Literal): Meaning {
    const { builder } = this.typing;
    if (word) return scalar(builder.constantOf(value, word));
    const meaning = scalar(builder.constant(value));
    return value === 0n || value === 1n ? { ...meaning, digits: { span, truth: value === 1n } } : meaning;
  }

  private call({ callee, operands }: Call, site: Site): Meaning {
    const { symbol, span } = callee;
    if (symbol === 'next') {
      checkArity(callee, 1, operands.length);
      if (site.uses) site.uses.next = true;
      return this.inNextState(this.meaning(operands[0], { ...site, place: PLACES.withinNext }));
    }
    if (FUNCTION_NAMES.includes(symbol)) return applyFunction(this.typing, callee, this.operands(operands, site));
    const spaced = asSubtraction(this.names, symbol, site.scope, site.scope);
    if (spaced !== undefined) throw new Refusal(minusInName(span, symbol, spaced));
    if (symbol === 'CONSTARRAY')
      refuse(span, 'not-supported', '`CONSTARRAY` is not supported. List the elements in a `DEFINE`.');
    const { hint, fixes } = didYouMean(symbol, span, [...FUNCTION_NAMES, 'AG', 'AF', 'AX', 'EG', 'EF', 'EX']);
    return refuse(span, 'unknown-name', `There is no function ${quoted(symbol)}.${hint}`, fixes);
  }

  private inNextState(meaning: Meaning): Meaning {
    const { toNext } = this;
    if (meaning.kind === 'array') return { ...meaning, elements: meaning.elements.map((e) => this.inNextState(e)) };
    if (meaning.kind === 'scalar') return { ...meaning, expression: toNext(meaning.expression) };
    const set = mapSet(
      meaning.set,
      (leaf) => (leaf.kind === 'member' ? { ...leaf, value: toNext(leaf.value) } : leaf),
      toNext,
    );
    return { ...meaning, set };
  }
}
