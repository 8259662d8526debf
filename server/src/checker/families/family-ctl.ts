import { build } from '../../diagrams/build.js';
import type { Edge, Family } from '../../diagrams/family.js';
import { sizeOf } from '../../diagrams/shape.js';
import type { Expression, Variable } from '../../logic/expression.js';
import type { Constraint, TransitionSystem } from '../../logic/model.js';
import type { Existential } from '../temporal/existential-form.js';
import type { BitLevel } from './bit-level.js';

/**
 * CTL under justice as a textbook has it, with one transition relation and no tuning, in any family.
 * It serves to compare families on the same work.
 */
export class FamilyCtl {
  /** The most nodes that the relation and one set of states have taken together. */
  peak = 0;
  private readonly states: Edge;
  private readonly relation: Edge;
  private readonly toNext: (readonly [level: number, by: Edge])[];
  /** The levels of the inputs and the next state, bottom first. */
  private readonly hidden: number[];
  private readonly justice: Edge[];
  private readonly fair: Edge;
  private readonly labels = new Map<Existential, Edge>();

  constructor(
    private readonly family: Family,
    private readonly level: BitLevel,
    private readonly system: TransitionSystem,
  ) {
    const withRole = (...roles: Variable['role'][]): Variable[] =>
      system.variables.filter(({ role }) => roles.includes(role));
    const [present, next] = (['current', 'next'] as const).map((time) =>
      withRole('state').flatMap((v) => level.bitsOf(v, time)),
    );
    const inputs = withRole('input').flatMap((variable) => level.bitsOf(variable));
    this.toNext = present.map(({ index }, i) => [index, family.variable(next[i].index)]);
    this.hidden = [...inputs, ...next].map(({ index }) => index).sort((a, b) => b - a);
    this.states = this.conjunction(system.invariants, level.areValid(withRole('state', 'frozen')));
    this.relation = family.and(this.conjunction(system.transitions, level.areValid(withRole('input'))), this.states);
    this.justice = system.justice.map((constraint) => this.conjunction([constraint]));
    this.fair = this.existsGlobally(this.states);
  }

  /** In every initial state that starts a fair path. */
  holds(formula: Existential): boolean {
    const { family } = this;
    const starts = family.and(this.conjunction(this.system.initial), this.fair);
    return family.and(starts, family.not(this.satisfying(formula))) === family.zero;
  }

  private satisfying(formula: Existential): Edge {
    const states = this.labels.get(formula) ?? this.compute(formula);
    this.labels.set(formula, states);
    return states;
  }

  private compute(formula: Existential): Edge {
    const { family, states } = this;
    const fairly = (goal: Existential): Edge => family.and(this.satisfying(goal), this.fair);
    switch (formula.op) {
      case 'atom':
        return family.and(states, this.conjunction([formula]));
      case 'not':
        return family.and(states, family.not(this.satisfying(formula.operand)));
      case 'and':
        return formula.operands.reduce((sofar, operand) => family.and(sofar, this.satisfying(operand)), states);
      case 'EU':
        return this.existsUntil(this.satisfying(formula.stay), fairly(formula.goal));
      case 'EG':
        return this.existsGlobally(this.satisfying(formula.stay));
      case 'walk': {
        const [stay, exit] = [this.satisfying(formula.stay), fairly(formula.exit)];
        const earlier = (later: Edge): Edge => family.or(exit, family.and(stay, this.predecessors(later)));
        return this.fixpoint(fairly(formula.goal), earlier, formula.steps);
      }
    }
  }

  private existsUntil(stay: Edge, goal: Edge): Edge {
    const { family } = this;
    return this.fixpoint(goal, (reached) => family.or(reached, family.and(stay, this.predecessors(reached))));
  }

  private existsGlobally(stay: Edge): Edge {
    const { family } = this;
    const canMeet = (kept: Edge, condition: Edge): Edge =>
      this.existsUntil(kept, family.and(kept, this.predecessors(kept, condition)));
    return this.fixpoint(stay, (kept) => this.justice.reduce(canMeet, family.and(kept, this.predecessors(kept))));
  }

  /** By a step that satisfies `condition`. */
  private predecessors(targets: Edge, condition = this.family.one): Edge {
    const { family } = this;
    const steps = family.and(family.and(this.relation, condition), family.compose(targets, this.toNext));
    return family.exists(steps, this.hidden);
  }

  private fixpoint(start: Edge, step: (sofar: Edge) => Edge, times = Infinity): Edge {
    const { family } = this;
    for (let sofar = start, round = 0; ; round++) {
      family.budget.spend();
      this.peak = Math.max(this.peak, sizeOf({ family, roots: [this.relation, sofar] }));
      const next = round < times ? step(sofar) : sofar;
      if (next === sofar) return sofar;
      sofar = next;
    }
  }

  private conjunction(constraints: readonly Pick<Constraint, 'condition'>[], ...lowered: Expression[]): Edge {
    const { level } = this;
    const conditions = level.lower(constraints.map(({ condition }) => condition));
    return build(this.family, { roots: [level.builder.and([...lowered, ...conditions])] })[0];
  }
}
