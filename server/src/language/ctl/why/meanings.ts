import type { Expression } from '../../../logic/expression.js';
import type { Meaning } from '../lowering/meaning.js';
import type { TermLowering } from '../lowering/term-lowering.js';
import type { Instance } from '../names/entity.js';
import { PLACES } from '../syntax/placement.js';
import type { Call, Term } from '../syntax/term.js';

/** Where a term is read: in which instance, and whether it stands within `next(…)`. */
export interface Setting {
  readonly scope: Instance;
  readonly isNext?: boolean;
}

/** Remembers something for each term in each setting. */
export class TermCache<Item> {
  private readonly items = new Map<Term, Map<string, Item>>();

  get(term: Term, { scope, isNext }: Setting, make: () => Item): Item {
    const ofTerm = this.items.get(term) ?? new Map<string, Item>();
    const key = `${isNext ? 'next' : ''}${scope.key}`;
    this.items.set(term, ofTerm);
    if (!ofTerm.has(key)) ofTerm.set(key, make());
    return ofTerm.get(key) as Item;
  }
}

export function isNextCall(term: Term): term is Call {
  return term.kind === 'call' && term.callee.symbol === 'next';
}

/** What any term of a valid model means. */
export class Meanings {
  private readonly known = new TermCache<Meaning | undefined>();

  constructor(readonly lowering: TermLowering) {}

  /** None for a temporal formula or a module instance. */
  of(term: Term, setting: Setting): Meaning | undefined {
    if (term.temporal) return undefined;
    const { lowering } = this;
    const { span } = term;
    const whole: Term = setting.isNext
      ? { kind: 'call', callee: { symbol: 'next', span }, operands: [term], temporal: false, span }
      : term;
    const site = { scope: setting.scope, place: PLACES.definition };
    return this.known.get(term, setting, () => lowering.problems.attempt(() => lowering.operand(whole, site).meaning));
  }

  /** None for a set or an array either. */
  expressionOf(term: Term, setting: Setting): Expression | undefined {
    const meaning = this.of(term, setting);
    return meaning?.kind === 'scalar' ? meaning.expression : undefined;
  }
}
