import { MaxHeap } from './max-heap.js';
import { FALSE, OPEN, Propagator, TRUE, type Literal } from './propagator.js';

interface Search {
  /** The search gives up after this many conflicts. */
  readonly conflicts?: number;
  /** The variables to decide, if any solution over these extends to the rest. Otherwise all. */
  readonly variables?: readonly number[];
}

const RESTART_UNIT = 100;
const ACTIVITY_GROWTH = 1.05;

/** Finds solutions of clauses under assumptions, by conflict-driven clause learning. What it learns is kept. */
export class Solver {
  private readonly state: Propagator;
  /** By variable, its last value. After a search that succeeds, the solution. */
  readonly solution: Uint8Array;
  /** How many literals have been assigned so far, as a measure of work. */
  steps = 0;
  private readonly levels: Int32Array;
  /** Where each decision level starts on the trail. */
  private readonly decisions: number[] = [];
  private readonly activity: Float64Array;
  private readonly undecided: MaxHeap;
  /** By variable, the last search that was to decide it. */
  private readonly wantedBy: Int32Array;
  private searches = 0;
  /** Absent while the search is over all variables. */
  private isWanted?: (variable: number) => boolean;
  private increment = 1;
  private learned: { clause: Literal[]; levels: number }[] = [];
  private mostLearned = 4000;

  constructor(variableCount: number) {
    this.state = new Propagator(variableCount);
    this.solution = new Uint8Array(variableCount);
    this.levels = new Int32Array(variableCount);
    this.wantedBy = new Int32Array(variableCount);
    this.activity = new Float64Array(variableCount);
    this.undecided = new MaxHeap(this.activity);
  }

  add(clause: readonly Literal[]): void {
    this.state.add(clause);
  }

  /** Whether there is a solution in which all `assumptions` are true, or nothing if the search gave up. */
  solve(assumptions: readonly Literal[], { conflicts = Infinity, variables }: Search = {}): boolean | undefined {
    this.searches++;
    this.undecided.clear();
    for (const variable of variables ?? []) this.wantedBy[variable] = this.searches;
    this.isWanted = variables && ((variable): boolean => this.wantedBy[variable] === this.searches);
    let outcome: boolean | undefined;
    for (let round = 1, left = conflicts; outcome === undefined && left > 0; round++) {
      const patience = Math.min(left, RESTART_UNIT * (round & -round));
      outcome = this.search(assumptions, patience, round === 1 ? (variables ?? this.solution.keys()) : []);
      this.backjump(0);
      if (this.learned.length > this.mostLearned) this.forget();
      left -= patience;
    }
    return outcome;
  }

  private search(
    assumptions: readonly Literal[],
    patience: number,
    newlyWanted: Iterable<number>,
  ): boolean | undefined {
    const { state, decisions } = this;
    // Many searches end while the assumptions propagate, so the variables are queued only when needed.
    let unqueued = newlyWanted;
    for (let conflicts = 0; !state.isRefuted;) {
      const conflict = this.propagate();
      if (conflict) {
        if (decisions.length === 0) state.isRefuted = true;
        else this.learn(conflict);
        conflicts++;
        continue;
      }
      let literal = assumptions.at(decisions.length);
      if (literal === undefined) {
        for (const variable of unqueued) this.undecided.add(variable);
        unqueued = [];
        if (conflicts >= patience) return undefined;
        literal = this.nextDecision();
      }
      if (literal === undefined) {
        for (const assigned of state.trail) this.solution[assigned >> 1] = ~assigned & 1;
        return true;
      }
      if (state.values[literal] === FALSE) return false;
      decisions.push(state.trail.length);
      if (state.values[literal] === OPEN) this.assign(literal);
    }
    return false;
  }

  private nextDecision(): Literal | undefined {
    for (let variable = this.undecided.pop(); variable !== undefined; variable = this.undecided.pop()) {
      if (this.state.values[2 * variable] === OPEN) return 2 * variable + 1 - this.solution[variable];
    }
    return undefined;
  }

  private assign(literal: Literal, reason?: Literal[]): void {
    this.state.assign(literal, reason);
    this.levels[literal >> 1] = this.decisions.length;
  }

  private propagate(): Literal[] | undefined {
    const { trail } = this.state;
    const from = trail.length;
    const conflict = this.state.propagate(this.decisions.length > 0 ? this.isWanted : undefined);
    for (let i = from; i < trail.length; i++) this.levels[trail[i] >> 1] = this.decisions.length;
    this.steps += trail.length - from + 1;
    return conflict;
  }

  /** Resolves back to the first literal that the whole conflict passes through, and jumps to where that is forced. */
  private learn(conflict: Literal[]): void {
    const { levels, state } = this;
    const seen = new Set<number>();
    const earlier: Literal[] = [];
    let place = state.trail.length;
    let pending = 0;
    let clause: readonly Literal[] = conflict;
    do {
      for (const literal of clause) {
        const variable = literal >> 1;
        if (seen.has(variable) || levels[variable] === 0) continue;
        seen.add(variable);
        this.bump(variable);
        if (levels[variable] === this.decisions.length) pending++;
        else earlier.push(literal);
      }
      do place--;
      while (!seen.has(state.trail[place] >> 1));
      clause = state.reasons[state.trail[place] >> 1] ?? [];
    } while (--pending > 0);

    const isImplied = (literal: Literal): boolean =>
      state.reasons[literal >> 1]?.every((cause) => seen.has(cause >> 1) || levels[cause >> 1] === 0) ?? false;
    const rest = earlier.filter((literal) => !isImplied(literal)).sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    const lesson = [state.trail[place] ^ 1, ...rest];
    if (rest.length > 0) {
      this.learned.push({ clause: lesson, levels: new Set(rest.map((literal) => levels[literal >> 1])).size });
      state.watch(lesson);
    }
    this.backjump(rest.length > 0 ? levels[rest[0] >> 1] : 0);
    this.assign(lesson[0], lesson);
    this.increment *= ACTIVITY_GROWTH;
  }

  private bump(variable: number): void {
    this.activity[variable] += this.increment;
    this.undecided.update(variable);
    if (this.increment < 1e100) return;
    this.activity.set(this.activity.map((activity) => activity / 1e100));
    this.increment /= 1e100;
  }

  private backjump(level: number): void {
    const { trail, values } = this.state;
    const length = this.decisions.at(level) ?? trail.length;
    for (let i = length; i < trail.length; i++) {
      const variable = trail[i] >> 1;
      this.solution[variable] = Number(values[2 * variable] === TRUE);
      this.levels[variable] = 0;
      if (this.isWanted?.(variable) ?? true) this.undecided.add(variable);
    }
    this.state.backtrack(length);
    this.decisions.length = level;
  }

  /** Keeps the half of the learned clauses that span the fewest levels. */
  private forget(): void {
    this.learned.sort((a, b) => a.levels - b.levels);
    for (const { clause } of this.learned.splice(this.learned.length >> 1)) clause.length = 0;
    this.state.dropEmptied();
    this.mostLearned += 300;
  }
}
