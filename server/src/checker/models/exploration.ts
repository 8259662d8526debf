import type { Bdd } from '../../bdd/bdd.js';
import type { Run } from '../../logic/model.js';
import { Closure } from '../temporal/closure.js';
import { RunBuilder } from '../temporal/run-builder.js';
import { StateGraph } from '../temporal/state-graph.js';
import type { SymbolicSystem } from '../temporal/symbolic-system.js';

/** Proving that no state at all is stuck is a short cut, and worth only this much. */
const STEPS_FOR_TOTALITY = 2_000_000;
/** Exploring forwards usually pays, so it goes first, and working backwards gets a share of as much work. */
const FIRST_TURN = 1_000_000;
const BACKWARD_SHARE = 0.5;

/** What has been learned about a system, for all of its properties to share. It lasts as long as the system's scope. */
export class Exploration {
  private readonly forward: Closure;
  private knownReachableGraph?: StateGraph;
  private knownWholeGraph?: StateGraph;
  private knownTotal?: boolean;
  private knownDeadlocks?: Bdd;
  private backwardsHasWon = false;

  constructor(readonly system: SymbolicSystem) {
    this.forward = new Closure(system, system.relation, 'forward', system.initial, system.workshop.manager.true);
  }

  get reachable(): Bdd {
    this.explore(this.system.workshop.manager.false);
    return this.forward.all();
  }

  get reachableGraph(): StateGraph {
    const { system, reachable } = this;
    return (this.knownReachableGraph ??= system.inOwnScope(
      () =>
        new StateGraph(
          system,
          reachable,
          system.relation.simplified?.(reachable) ?? system.relation,
          this.isPlainlyFair,
        ),
    ));
  }

  /** With the states that cannot be reached, and the bit patterns that are no states. */
  get wholeGraph(): StateGraph {
    const { system } = this;
    return (this.knownWholeGraph ??= new StateGraph(
      system,
      system.workshop.manager.true,
      system.relation,
      this.isPlainlyFair,
    ));
  }

  /** True only if every state is known to start a fair path, without exploring any. */
  get isPlainlyFair(): boolean {
    return this.system.justice.length + this.system.compassion.length === 0 && this.isPlainlyTotal;
  }

  get hasFairPath(): boolean {
    return this.isPlainlyFair
      ? !this.system.initial.isFalse
      : this.onQuickerGraph((graph) => graph.fairStates.intersects(this.system.initial));
  }

  /** The reachable states without a successor. */
  get deadlocks(): Bdd {
    const { workshop, hold } = this.system;
    const stuck = ({ states, relation }: StateGraph): Bdd => states.without(relation.image('backward', states));
    return (this.knownDeadlocks ??= this.isPlainlyTotal
      ? workshop.manager.false
      : hold(workshop.during('looking for deadlocks', () => stuck(this.reachableGraph))));
  }

  /** `body` on the reachable graph, or on the whole if that is quicker than exploring. It may be run several times. */
  onQuickerGraph<Result extends object | boolean>(body: (graph: StateGraph) => Result): Result {
    return this.byTurns(
      () => this.explore(this.system.workshop.manager.false),
      () => body(this.reachableGraph),
      () => body(this.wholeGraph),
    );
  }

  /** Stops as soon as it knows, from either end. */
  canReach(targets: Bdd): boolean {
    const { system } = this;
    const { manager } = system.workshop;
    return manager.scope(() => {
      const backward = new Closure(system, system.relation, 'backward', targets, manager.true);
      const forwards = (): boolean => this.explore(targets);
      return this.byTurns(forwards, forwards, () => backward.meets(system.initial));
    });
  }

  /** A shortest run into `targets`, which can be reached. It can be carried on. */
  runTo(targets: Bdd): RunBuilder {
    const { system } = this;
    const { states, relation } = this.forward.isComplete ? this.reachableGraph : this.wholeGraph;
    const run = new RunBuilder(system, system.initial, relation);
    const arrives = system.workshop.during('finding the shortest run', () => run.goTo(targets.and(states), states));
    if (!arrives) throw new Error('No run leads to a state that was found reachable');
    return run;
  }

  /** A fair lasso from an initial state, if there is one. */
  fairLasso(): Required<Run> | undefined {
    const { system } = this;
    const { run } = this.onQuickerGraph(({ fairStates, relation }) => {
      if (!fairStates.intersects(system.initial)) return {};
      const builder = new RunBuilder(system, system.initial.and(fairStates), relation);
      system.workshop.during('finding a fair loop', () => builder.loopWithin(fairStates));
      return { run: builder.finish() as Required<Run> };
    });
    return run;
  }

  private explore(targets: Bdd): boolean {
    return this.system.workshop.during('exploring the reachable states', () => this.forward.meets(targets));
  }

  /** Which direction is cheap cannot be told beforehand, so they take turns, each twice as long as the last. */
  private byTurns<Result>(explore: () => boolean, afterExploring: () => Result, backwards: () => Result): Result {
    const { workshop } = this.system;
    for (let turn = FIRST_TURN; !this.forward.isComplete; turn *= 2) {
      const [forwardShare, backwardShare] = this.backwardsHasWon ? [BACKWARD_SHARE / 8, 1] : [1, BACKWARD_SHARE];
      if (workshop.attempt(turn * forwardShare, explore) !== undefined) break;
      const result = workshop.attempt(turn * backwardShare, backwards);
      this.backwardsHasWon ||= result !== undefined;
      if (result !== undefined) return result;
    }
    return afterExploring();
  }

  private get isPlainlyTotal(): boolean {
    const { workshop, relation } = this.system;
    const isTotal = (): boolean => this.system.allStates().entails(relation.image('backward', workshop.manager.true));
    return (this.knownTotal ??= workshop.attempt(STEPS_FOR_TOTALITY, isTotal) ?? false);
  }
}
