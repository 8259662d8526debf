import type { Bdd } from '../../bdd/bdd.js';
import type { Existential, Walk } from './existential-form.js';
import type { StateGraph } from './state-graph.js';

/** The states that satisfy each subformula. They are remembered for as long as the present scope lasts. */
export class Labelling {
  private readonly labels = new Map<Existential, Bdd>();
  private readonly hold: (bdd: Bdd) => Bdd;

  constructor(readonly graph: StateGraph) {
    this.hold = graph.system.workshop.manager.holder();
  }

  satisfying(formula: Existential): Bdd {
    const { manager } = this.graph.system.workshop;
    const states = this.labels.get(formula) ?? this.hold(manager.scope(() => this.compute(formula)));
    this.labels.set(formula, states);
    return states;
  }

  /** Where `walk` holds with one more step to take, given where it holds now. */
  oneStepEarlier({ stay, exit }: Walk, later: Bdd): Bdd {
    const { graph } = this;
    return this.satisfying(exit)
      .and(graph.fairStates)
      .or(this.satisfying(stay).and(graph.predecessors(later)));
  }

  private compute(formula: Existential): Bdd {
    const { graph } = this;
    const { encoder, workshop } = graph.system;
    switch (formula.op) {
      case 'atom':
        return graph.states.and(encoder.encode(formula.condition));
      case 'not':
        return graph.states.without(this.satisfying(formula.operand));
      case 'and':
        return workshop.manager.fold(formula.operands, graph.states, (states, operand) =>
          states.isFalse ? states : states.and(this.satisfying(operand)),
        );
      case 'EU':
        return graph.existsUntil(this.satisfying(formula.stay), this.satisfying(formula.goal));
      case 'EG':
        return graph.existsGlobally(this.satisfying(formula.stay));
      case 'walk': {
        const arrived = this.satisfying(formula.goal).and(graph.fairStates);
        return workshop.fixpoint(arrived, (later) => this.oneStepEarlier(formula, later), formula.steps);
      }
    }
  }
}
