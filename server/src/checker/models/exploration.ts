import type { Bdd } from '../../bdd/bdd.js';
import type { Run } from '../../logic/model.js';
import { RunBuilder } from '../temporal/run-builder.js';
import { StateGraph } from '../temporal/state-graph.js';
import type { SymbolicSystem } from '../temporal/symbolic-system.js';
import { Reachability } from './reachability.js';

/** Proving that no state at all is stuck is a short cut, and worth only this much. */
const STEPS_FOR_TOTALITY = 500_000;

/** What has been learned about a system, for all of its properties to share. */
export class Exploration {
  readonly reachability: Reachability;
  private knownGraph?: StateGraph;
  private knownTotal?: boolean;
  private knownDeadlocks?: Bdd;

  /** With `labelsAllStates`, formulas are evaluated on the states that cannot be reached too. */
  constructor(
    readonly system: SymbolicSystem,
    private readonly labelsAllStates = false,
  ) {
    this.reachability = new Reachability(system);
  }

  get graph(): StateGraph {
    const { system } = this;
    const states = (): Bdd => (this.labelsAllStates ? system.hold(system.allStates()) : this.reachability.all());
    return (this.knownGraph ??= new StateGraph(system, states()));
  }

  /** True only if every state is known to start a fair path, without exploring any. */
  get isPlainlyFair(): boolean {
    return this.system.justice.length + this.system.compassion.length === 0 && this.isPlainlyTotal;
  }

  /** The initial states that start a fair path: those that temporal properties speak of. */
  get fairStarts(): Bdd {
    const { initial } = this.system;
    return this.isPlainlyFair ? initial : initial.and(this.graph.fairStates);
  }

  /** The reachable states without a successor. */
  get deadlocks(): Bdd {
    const { workshop, hold } = this.system;
    return (this.knownDeadlocks ??= this.isPlainlyTotal
      ? workshop.manager.false
      : hold(workshop.during('looking for deadlocks', () => this.stuckAmong(this.reachability.all()))));
  }

  /** A shortest run into `targets`, begun so that it can be carried on. Undefined if they cannot be reached. */
  runTo(targets: Bdd): RunBuilder | undefined {
    const { system, reachability } = this;
    if (!reachability.reaches(targets)) return undefined;
    const run = new RunBuilder(system, system.initial);
    system.workshop.during('finding the shortest run', () => run.goTo(targets, system.workshop.manager.true));
    return run;
  }

  /** A fair lasso from an initial state, if there is one. */
  fairLasso(): Required<Run> | undefined {
    const { system, fairStarts } = this;
    if (fairStarts.isFalse) return undefined;
    const run = new RunBuilder(system, fairStarts);
    system.workshop.during('finding a fair loop', () => run.loopWithin(this.graph.fairStates));
    return run.finish() as Required<Run>;
  }

  private get isPlainlyTotal(): boolean {
    const { system } = this;
    const isTotal = (): boolean => this.stuckAmong(system.allStates()).isFalse;
    return (this.knownTotal ??= system.workshop.attempt(STEPS_FOR_TOTALITY, isTotal) ?? false);
  }

  private stuckAmong(states: Bdd): Bdd {
    const { relation, workshop } = this.system;
    return states.without(relation.image('backward', workshop.manager.true));
  }
}
