import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Requirement } from '../../logic/model.js';
import type { Formula } from '../../logic/temporal.js';
import { conditionOf, fused } from './fusing.js';
import { conjunctsOf, occurrencesWithin, rootOccurrence, type Occurrence } from './occurrences.js';
import type { Probe } from './probe.js';

/** A part of a formula whose value leaves others untested. */
export interface Cause {
  readonly formula: Formula;
  readonly value: boolean;
  /** Where it is known to have no other value: in reachable or in initial states, or where fair paths start or go. */
  readonly extent?: 'reachable' | 'initial' | 'start' | 'fair';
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
    private readonly probe: Probe,
  ) {
    this.conjuncts = conjunctsOf(formula);
  }

  /** Operators that are settled by a condition with one value in all reachable states. This takes no fixpoint. */
  byConstants(): Iterable<Triviality> {
    return this.search((within) => {
      const meant = within.operands.filter((operand) => !isConstantAtom(operand));
      for (const [operand, value] of decidersOf(within)) {
        const cause = meant.some((other) => other !== operand) && this.constantIn(operand, value);
        if (cause) return { within, untested: meant.filter((other) => other !== operand), cause };
      }
      return undefined;
    });
  }

  /** The rest of the implications that ask nothing, and of the untils that never wait. Each takes a check. */
  byContext(): Iterable<Triviality> {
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
  private *search(
    explain: (occurrence: Occurrence, conjunct: Formula) => Triviality | undefined,
  ): Generator<Triviality> {
    for (const conjunct of this.conjuncts) {
      const open = [rootOccurrence(conjunct)];
      for (const occurrence of open) {
        if (this.explained.has(occurrence.formula)) continue;
        const found = explain(occurrence, conjunct);
        if (found) {
          this.explained.add(occurrence.formula);
          yield found;
        } else for (const inner of occurrencesWithin(occurrence)) open.push(inner);
      }
    }
  }

  /** The smallest condition in `formula` that gives it `value` in every reachable state. */
  private constantIn(formula: Formula, value: boolean): Cause | undefined {
    const { builder } = this;
    const { op, operands } = formula;
    if (op === 'not') return this.constantIn(operands[0], !value);
    if (FUTURE_PREFIXES.includes(op)) return this.constantIn(operands[0], value);
    const condition = conditionOf(builder, formula);
    if (condition && !this.probe.holds({ kind: 'invariant', condition: value ? condition : builder.not(condition) }))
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
    const condition = isAtStart ? conditionOf(this.builder, formula) : undefined;
    if (condition && this.probe.isFalseAtFirst(condition)) return 'initial';
    if (isAtStart) return this.holds(negation) ? 'start' : undefined;
    return this.holds({ op: kind === 'ctl' ? 'AG' : 'G', operands: [negation], span }) ? 'fair' : undefined;
  }

  /** With `FALSE` in place of `dropped`. */
  private holds(written: Formula, dropped?: Formula): boolean | undefined {
    const { requirement } = this;
    const formula = fused(this.builder, written, dropped);
    if (requirement.kind !== 'invariant') return this.probe.holds({ kind: requirement.kind, formula });
    return formula.op === 'atom' ? this.probe.holds({ ...requirement, condition: formula.condition }) : undefined;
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
