import type { Expression } from '../../../logic/expression.js';
import { nextStateRewriter } from '../../../logic/rewrite.js';
import type { Span } from '../../../protocol/problem.js';
import { Refusal, errorAt, type ProblemList } from '../../shared/problem-list.js';
import { didYouMean } from '../../shared/suggestions.js';
import { quoted } from '../../shared/syntax-errors.js';
import { NOUNS, isDefinition, nameOf, type Entity, type Instance, type VariableEntity } from '../names/entity.js';
import type { NameTable } from '../names/name-table.js';
import { asSubtraction, explainMiss, findMiss } from '../names/unknown-name.js';
import { PLACES, type Place } from '../syntax/placement.js';
import { type Call, type Literal, type Name, type Term } from '../syntax/term.js';
import { MOST_SUGGESTIONS, minusInName, refuse } from '../wording.js';
import { arrayOf, elementOf } from './arrays.js';
import { caseOf, unionOf } from './choices.js';
import { Definitions } from './definitions.js';
import { FUNCTION_NAMES, applyFunction, checkArity } from './functions.js';
import { scalar, type Meaning, type Operand, type Scalar } from './meaning.js';
import { applyPrefix, applyRun } from './operators.js';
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
    if (term.kind === 'name') return this.name(term, site);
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

  private name(name: Name, site: Site): Meaning {
    const { names, typing } = this;
    const resolution = names.resolve(name, site.scope);
    const last = name.parts[name.parts.length - 1];
    const symbol = last.text.replace('.', '');
    const isConstant = names.constants.has(symbol);
    if (!resolution) {
      return isConstant && name.parts.length === 1 ? scalar(typing.builder.constant(symbol)) : this.unknown(name, site);
    }
    const { entity, indices } = resolution;
    if (isConstant) {
      const message = `${quoted(symbol)} is both ${NOUNS[entity.kind]} and a symbolic constant. Rename one of them.`;
      refuse(last.span, 'ambiguous-name', message);
    }
    const span = indices.length > 0 ? name.parts[0].span : name.span;
    return indices.reduce(
      (array, { index, span: indexSpan }) =>
        elementOf(
          typing,
          { meaning: array, span },
          { meaning: scalar(typing.builder.constant(index ?? 0n)), span: indexSpan },
        ),
      this.entity(entity, name.span, site),
    );
  }

  private unknown(name: Name, { scope }: Site): never {
    const miss = findMiss(this.names, name, scope);
    if (miss.owner.kind === 'broken') throw new Refusal();
    // An argument that is itself unknown is the better thing to report.
    if (miss.owner.kind === 'parameter') this.definitions.valueOf(miss.owner);
    throw new Refusal(explainMiss(this.names, miss, scope, this.problems.errorCount < MOST_SUGGESTIONS));
  }

  private entity(entity: Entity, span: Span, site: Site): Meaning {
    const { builder } = this.typing;
    const target = this.names.target(entity);
    if (target.kind === 'broken') throw new Refusal();
    if (target.kind === 'instance') {
      if (target.key && target.process === nameOf(target)) return scalar(builder.constant(target.process));
      const message = `${this.typing.quote(span)} is a module instance, not a value. Name one of its parts after a dot.`;
      refuse(span, 'type-mismatch', message);
    }
    if (isDefinition(entity)) {
      const { meaning, uses } = this.definitions.valueOf(entity);
      this.use(uses, span, site);
      return meaning;
    }
    const variable = target.kind === 'test' ? target.variable : (target as VariableEntity);
    if (variable.role === 'input') this.use({ input: nameOf(variable) }, span, site);
    const meaning = this.variables.meaningOf(variable, span);
    if (target.kind !== 'test') return meaning;
    const { expression } = meaning as Scalar;
    return scalar(builder.or(target.values.map((value) => builder.equal(expression, builder.constant(value)))));
  }

  private use({ next, input }: Uses, span: Span, { place, uses }: Site): void {
    if (uses) Object.assign(uses, { next: uses.next ?? next, input: uses.input ?? input });
    const report = (code: string, what: string): void =>
      this.problems.add(
        errorAt(span, code, `${this.typing.quote(span)} ${what}, so it cannot be used in ${place.name}.`),
      );
    if (next && !place.next) report('misplaced-next', 'contains `next`');
    if (input === undefined || place.inputs) return;
    const isInput = this.typing.quote(span) === quoted(input);
    report(
      'misplaced-input',
      isInput ? 'is an input, which belongs to a step and not to a state' : `depends on the input ${quoted(input)}`,
    );
  }
}
