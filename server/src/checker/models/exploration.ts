import type { Bdd } from '../../bdd/bdd.js';
import type { Run } from '../../logic/model.js';
import { Closure } from '../temporal/closure.js';
import { RunBuilder } from '../temporal/run-builder.js';
import { StateGraph } from '../temporal/state-graph.js';
import type { SymbolicSystem } from '../temporal/symbolic-system.js';

/** Proving that no state at all is stuck is a short cut, and worth this much, or a share of the work so far. */
const STEPS_FOR_TOTALITY = 200_000;
/** Exploring forwards usually pays, so it goes first, and working backwards gets a share of as much work. */
const BACKWARD_SHARE = 0.5;
/** What exploring still gets once another way has answered a question first. */
const LOSER_SHARE = 1 / 16;

/** What has been learned about a system, for all of its properties to share. It lasts as long as the system's scope. */
export class Exploration {
  private readonly forward: Closure;
  private knownReachableGraph?: StateGraph;
  private knownWholeGraph?: StateGraph;
  private knownTotal?: boolean;
  private stepsAtTotalityCheck = 0;
  private knownDeadlocks?: Bdd;

  /** Parts of one model share their `experience`. */
  constructor(
    readonly system: SymbolicSystem,
    readonly experience = { backwardsHasWon: false },
  ) {
    this.forward = new Closure(system, system.relation, 'forward', system.initial, system.workshop.manager.true);
  }

  get reachable(): Bdd {
    this.explore(this.system.workshop.manager.false);
    return this.forward.all();
  }

  /** Whether `reachable` is known, and costs nothing more. */
  get isExplored(): boolean {
    return this.forward.isComplete;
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

  /** States without a successor: none, or else all the reachable ones and perhaps others. */
  get deadlocks(): Bdd {
    const { workshop, relation, hold } = this.system;
    const { manager } = workshop;
    const find = (): Bdd => {
      if (this.exploreAwhile()) {
        const { states, relation: simplified } = this.reachableGraph;
        return states.without(simplified.image('backward', states));
      }
      const stuck = relation.image('backward', manager.true).not();
      return this.canReach(stuck) ? stuck : manager.false;
    };
    return (this.knownDeadlocks ??= this.isPlainlyTotal
      ? manager.false
      : hold(workshop.during('looking for deadlocks', find)));
  }

  /** Explores a little further, and tells whether that was all. Over many calls it gets a fixed share of the work. */
  private exploreAwhile(): boolean {
    const { workshop } = this.system;
    const due = workshop.firstTurn + LOSER_SHARE * workshop.steps - this.forward.cost;
    workshop.attempt(due, () => this.reachable);
    return this.forward.isComplete;
  }

  /** Explores a little further. False if states remain, or lie so deep that a loop through them may be far too long. */
  isEasilyExplored(): boolean {
    return this.exploreAwhile() && !this.forward.isDeep;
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
    const meets = (): boolean => this.forward.meets(targets);
    return this.forward.isComplete ? meets() : this.system.workshop.during('exploring the reachable states', meets);
  }

  /** Which direction is cheap cannot be told beforehand, so they take turns, each twice as long as the last. */
  private byTurns<Result>(explore: () => boolean, afterExploring: () => Result, backwards: () => Result): Result {
    const { workshop } = this.system;
    for (let turn = workshop.firstTurn; !this.forward.isComplete; turn = 2 * turn + 1) {
      const [forwardShare, backwardShare] = this.experience.backwardsHasWon ? [LOSER_SHARE, 1] : [1, BACKWARD_SHARE];
      if (workshop.attempt(turn * forwardShare, explore) !== undefined) {
        this.experience.backwardsHasWon = false;
        break;
      }
      const result = workshop.attempt(1 + turn * backwardShare, backwards);
      this.experience.backwardsHasWon ||= result !== undefined;
      if (result !== undefined) return result;
    }
    return afterExploring();
  }

  private get isPlainlyTotal(): boolean {
    const { system } = this;
    const { workshop, relation } = system;
    if (system.hasOnlyAssignments) return true;
    const isTotal = (): boolean => system.allStates().entails(relation.image('backward', workshop.manager.true));
    if (this.knownTotal === undefined && !this.forward.isComplete && workshop.steps >= 4 * this.stepsAtTotalityCheck) {
      this.knownTotal = workshop.attempt(STEPS_FOR_TOTALITY + workshop.steps / 4, isTotal);
      this.stepsAtTotalityCheck = workshop.steps;
    }
    return this.knownTotal ?? false;
  }
}
