import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Requirement } from '../../logic/model.js';
import type { Formula } from '../../logic/temporal.js';
import { conditionOf, conjunctsOf, fused, occurrencesWithin, rootOccurrence, type Occurrence } from './occurrences.js';

/** Whether a requirement holds. Nothing if that is too costly to tell. */
export type Ask = (requirement: Requirement) => boolean | undefined;

/** A part of a formula whose value leaves others untested. */
export interface Cause {
  readonly formula: Formula;
  readonly value: boolean;
  /** Where it is known to have no other value: in reachable states, in initial ones, or along fair paths. */
  readonly extent?: 'reachable' | 'initial' | 'fair';
}

/** Operands of `within` that do not affect the verdict: any formulas could stand in their place. */
export interface Triviality {
  readonly within: Occurrence;
  readonly untested: readonly Formula[];
  readonly cause: Cause;
}

const FUTURE_PREFIXES = ['X', 'F', 'G', 'EX', 'EF', 'EG', 'AX', 'AF', 'AG'];
const WEAK_UNTILS = ['W', 'EW', 'AW'];
const UNTILS = ['U', 'S', 'EU', 'AU', ...WEAK_UNTILS];

/**
 * Looks for vacuity, as Beer, Ben-David, Eisner and Rodeh define it, in a property that holds. Many good properties
 * have a part that they could do without, so it reports only those for which it can name a cause.
 */
export class TrivialitySearch {
  private readonly conjuncts: readonly Formula[];
  private readonly explained = new Set<Formula>();

  /** `formula` is the requirement as it is written, with a node for every connective. */
  constructor(
    private readonly builder: ExpressionBuilder,
    private readonly requirement: Requirement,
    formula: Formula,
    private readonly ask: Ask,
  ) {
    this.conjuncts = conjunctsOf(formula);
  }

  /** Operators that are settled by a condition with one value in all reachable states. This takes no fixpoint. */
  byConstants(): Triviality[] {
    return this.search((within) => {
      for (const [operand, value] of decidersOf(within)) {
        const untested = within.operands.filter((other) => other !== operand && !isConstantAtom(other));
        const cause = untested.length > 0 ? this.constantIn(operand, value) : undefined;
        if (cause) return { within, untested, cause };
      }
      return undefined;
    });
  }

  /** The rest of the implications that ask nothing, and of the untils that never wait. Each takes a check. */
  byContext(): Triviality[] {
    return this.search((within, conjunct) => {
      const { formula, op, operands, helpful } = within;
      if (!helpful || (op !== 'implies' && !UNTILS.includes(op))) return undefined;
      const [trigger, untested] = op === 'implies' ? operands : operands.toReversed();
      if (isConstantAtom(untested) || !this.holds(conjunct, untested)) return undefined;
      // If the whole operator makes no difference, the cause lies elsewhere.
      if (this.holds(conjunct, formula) !== false) return undefined;
      const extent = op === 'implies' ? this.whereFalse(trigger, within) : undefined;
      return { within, untested: [untested], cause: { formula: trigger, value: op !== 'implies', extent } };
    });
  }

  /** From the top down, and not into what is explained. */
  private search(explain: (occurrence: Occurrence, conjunct: Formula) => Triviality | undefined): Triviality[] {
    const visit = (occurrence: Occurrence, conjunct: Formula): Triviality[] => {
      if (this.explained.has(occurrence.formula)) return [];
      const found = explain(occurrence, conjunct);
      if (!found) return occurrencesWithin(occurrence).flatMap((inner) => visit(inner, conjunct));
      this.explained.add(occurrence.formula);
      return [found];
    };
    return this.conjuncts.flatMap((conjunct) => visit(rootOccurrence(conjunct), conjunct));
  }

  /** The smallest condition in `formula` that gives it `value` in every reachable state. */
  private constantIn(formula: Formula, value: boolean): Cause | undefined {
    const { builder } = this;
    const { op, operands } = formula;
    if (op === 'not') return this.constantIn(operands[0], !value);
    if (FUTURE_PREFIXES.includes(op)) return this.constantIn(operands[0], value);
    const condition = conditionOf(builder, formula);
    if (condition && !this.ask({ kind: 'invariant', condition: value ? condition : builder.not(condition) }))
      return undefined;
    for (const [operand, deciding] of decidersOf({ ...rootOccurrence(formula), helpful: value })) {
      const cause = this.constantIn(operand, deciding);
      if (cause) return cause;
    }
    return condition && { formula, value, extent: 'reachable' };
  }

  private whereFalse(formula: Formula, { isAtStart }: Occurrence): Cause['extent'] {
    const { kind } = this.requirement;
    if (kind === 'invariant') return undefined;
    const { span } = formula;
    const negation: Formula = { op: 'not', operands: [formula], span };
    if (isAtStart) return this.holds(negation) ? 'initial' : undefined;
    return this.holds({ op: kind === 'ctl' ? 'AG' : 'G', operands: [negation], span }) ? 'fair' : undefined;
  }

  /** With `FALSE` in place of `dropped`. */
  private holds(written: Formula, dropped?: Formula): boolean | undefined {
    const { requirement } = this;
    const formula = fused(this.builder, written, dropped);
    if (requirement.kind !== 'invariant') return this.ask({ kind: requirement.kind, formula });
    return formula.op === 'atom' ? this.ask({ ...requirement, condition: formula.condition }) : undefined;
  }
}

/** The operands that, by having one value for ever, would alone give the occurrence its helpful one. */
function decidersOf({ formula, op, operands, helpful }: Occurrence): [operand: Formula, value: boolean][] {
  if (op === (helpful ? 'or' : 'and') || (helpful && WEAK_UNTILS.includes(op)))
    return operands.map((operand) => [operand, helpful]);
  if (op === 'implies') return helpful ? operands.map((operand, i) => [operand, i === 1]) : [];
  const isBounded = 'bounds' in formula && formula.bounds !== undefined;
  return ['U', 'S', 'EU', 'AU', 'V', 'T'].includes(op) && !isBounded ? [[operands[1], helpful]] : [];
}

/** Such as the `FALSE` of `p -> FALSE`, which was never meant to be tested. */
export function isConstantAtom(formula: Formula): boolean {
  return formula.op === 'atom' && formula.condition.op === 'constant';
}
