import { Evaluator } from '../../server/src/logic/evaluator.js';
import type { TransitionSystem } from '../../server/src/logic/model.js';
import { allValuations } from './random-expressions.js';
import type { Random } from './random.js';

const allTrue = (constraints) => {
  const evaluator = new Evaluator(constraints.map(({ condition }) => condition));
  return (environment) => evaluator.evaluate(environment).every((outcome) => outcome === true);
};

/**
 * A system as a list of states and steps, labelled by the definitions of CTL: the oracle for the symbolic checker.
 * It shares only the plain evaluator with it. States are numbers, and sets are arrays of Booleans.
 */
export class ExplicitModel {
  readonly states;
  readonly steps = [];
  readonly initial: number[];
  readonly fair: boolean[];
  readonly distance: number[];

  constructor(readonly system: TransitionSystem) {
    const [isState, isInitial, isStep] = [system.invariants, system.initial, system.transitions].map(allTrue);
    const ofRole = (...roles) => system.variables.filter(({ role }) => roles.includes(role));
    this.states = allValuations(ofRole('state', 'frozen')).filter((current) => isState({ current }));
    this.initial = this.members(this.states.map((current) => isInitial({ current })));
    this.states.forEach((state, from) => {
      for (const inputs of allValuations(ofRole('input'))) {
        const current = Object.assign([], state, inputs);
        this.states.forEach((next, to) => {
          const staysFrozen = ofRole('frozen').every(({ index }) => state[index] === next[index]);
          if (staysFrozen && isStep({ current, next })) this.steps.push({ from, to, inputs, current, next });
        });
      }
    });
    this.distance = this.distancesFrom(this.initial, this.steps);
    this.fair = this.existsGlobally(this.states.map(() => true));
  }

  get reachable(): number[] {
    return this.members(this.distance.map(Number.isFinite));
  }

  get fairStarts(): number[] {
    return this.initial.filter((state) => this.fair[state]);
  }

  members(set: boolean[]): number[] {
    return set.flatMap((isIn, state) => (isIn ? [state] : []));
  }

  stepsFrom(state: number) {
    return this.steps.filter(({ from }) => from === state);
  }

  distancesFrom(starts: number[], steps): number[] {
    const distance = this.states.map((_, state) => (starts.includes(state) ? 0 : Infinity));
    for (let changed = true; changed;) {
      changed = false;
      for (const { from, to } of steps) {
        if (distance[from] + 1 < distance[to]) [distance[to], changed] = [distance[from] + 1, true];
      }
    }
    return distance;
  }

  satisfying(formula): boolean[] {
    const each = (holds) => this.states.map((_, state) => holds(state));
    if (formula.op === 'atom') {
      const holds = allTrue([formula]);
      return this.states.map((current) => holds({ current }));
    }
    const operands = formula.operands.map((operand) => this.satisfying(operand));
    const [p, q] = operands;
    const not = (set) => set.map((isIn) => !isIn);
    const everywhere = each(() => true);
    if (formula.bounds) return this.bounded(formula, operands);
    const neither = () => each((s) => !p[s] && !q[s]);
    const either = (a, b) => each((s) => a[s] || b[s]);
    return {
      not: () => not(p),
      and: () => each((s) => operands.every((set) => set[s])),
      or: () => each((s) => operands.some((set) => set[s])),
      implies: () => each((s) => !p[s] || q[s]),
      iff: () => each((s) => p[s] === q[s]),
      xor: () => each((s) => p[s] !== q[s]),
      EX: () => each((s) => this.fairSuccessors(s).some((t) => p[t])),
      AX: () => each((s) => this.fairSuccessors(s).every((t) => p[t])),
      EF: () => this.existsUntil(everywhere, p),
      AG: () => not(this.existsUntil(everywhere, not(p))),
      EG: () => this.existsGlobally(p),
      AF: () => not(this.existsGlobally(not(p))),
      EU: () => this.existsUntil(p, q),
      EW: () => either(this.existsUntil(p, q), this.existsGlobally(p)),
      AW: () => not(this.existsUntil(not(q), neither())),
      AU: () => not(either(this.existsUntil(not(q), neither()), this.existsGlobally(not(q)))),
    }[formula.op]();
  }

  fairSuccessors(state: number): number[] {
    return [...new Set(this.stepsFrom(state).map(({ to }) => to))].filter((to) => this.fair[to]);
  }

  /** The value of a `COMPUTE`. */
  delay({ extreme, from, to }): string {
    // Where no path is fair, NuSMV's `MAX` is 0 if both formulas hold in reachable states.
    const counts = (s) => this.fair[s] || (extreme === 'max' && this.fairStarts.length === 0);
    const [starts, goals] = [from, to].map((formula) =>
      this.members(this.satisfying(formula)).filter((s) => counts(s) && this.distance[s] < Infinity),
    );
    const spell = (steps) => (steps === Infinity ? 'infinity' : String(steps));
    const away = this.distancesFrom(starts, this.steps);
    if (extreme === 'min') return spell(Math.min(...goals.map((s) => away[s])));
    if (starts.length === 0 || goals.length === 0) return 'undefined';
    let longest = 0;
    for (let open = starts.filter((s) => this.fair[s] && !goals.includes(s)); open.length > 0 && longest < Infinity;) {
      open = [...new Set(open.flatMap((s) => this.fairSuccessors(s)))].filter((s) => !goals.includes(s));
      longest = longest > this.states.length ? Infinity : longest + 1;
    }
    return spell(longest);
  }

  /** Up to `count` walks from an initial state that end by returning to a state on them. They may be unfair. */
  randomLassos(random: Random, count: number) {
    const walk = () => {
      const path = [random.pick(this.initial)];
      const inputs = [];
      for (;;) {
        const step = random.pick(this.stepsFrom(path.at(-1)));
        if (!step) return [];
        inputs.push(step.inputs);
        const loop = path.indexOf(step.to);
        if (loop >= 0 && random.chance(0.4)) return [{ states: path.map((state) => this.states[state]), inputs, loop }];
        path.push(step.to);
      }
    };
    return random.list(count, count, walk).flat();
  }

  /** By going through every path of the bound's length. */
  private bounded({ op, bounds: { from, to } }, [p, q]): boolean[] {
    const holdsOn = (path: number[]) => {
      const window = path.slice(from);
      if (op[1] === 'F') return window.some((s) => p[s]);
      if (op[1] === 'G') return window.every((s) => p[s]);
      return window.some((s, i) => q[s] && path.slice(0, from + i).every((earlier) => p[earlier]));
    };
    const quantifier = op[0] === 'E' ? 'some' : 'every';
    const holdsAfter = (path: number[]) =>
      path.length > to ? holdsOn(path) : this.fairSuccessors(path.at(-1))[quantifier]((t) => holdsAfter([...path, t]));
    return this.states.map((_, state) => (this.fair[state] ? holdsAfter([state]) : op[0] === 'A'));
  }

  private existsUntil(safe: boolean[], goal: boolean[]): boolean[] {
    return this.canReach(
      this.members(goal).filter((state) => this.fair[state]),
      safe,
    );
  }

  private existsGlobally(safe: boolean[]): boolean[] {
    return this.canReach(this.onFairCycles(this.steps.filter(({ from, to }) => safe[from] && safe[to])), safe);
  }

  private canReach(targets: number[], safe: boolean[]): boolean[] {
    const backwards = this.steps.filter(({ from }) => safe[from]).map(({ from, to }) => ({ from: to, to: from }));
    return this.distancesFrom(targets, backwards).map(Number.isFinite);
  }

  /** By strongly connected components: one with a request and no response loses its requests, and is split again. */
  private onFairCycles(steps): number[] {
    const reaches = this.states.map((_, state) => this.distancesFrom([state], steps).map(Number.isFinite));
    const componentOf = (state) => reaches[state].findIndex((reached, other) => reached && reaches[other][state]);
    return [...new Set(steps.map(({ from }) => componentOf(from)))].flatMap((component) => {
      const inner = steps.filter(({ from, to }) => componentOf(from) === component && componentOf(to) === component);
      const isMet = (constraint) => inner.some(allTrue([constraint]));
      if (inner.length === 0 || !this.system.justice.every(isMet)) return [];
      const unmet = this.system.compassion.find(({ request, response }) => isMet(request) && !isMet(response));
      if (!unmet) return inner.map(({ from }) => from);
      const isRequest = allTrue([unmet.request]);
      return this.onFairCycles(inner.filter((step) => !isRequest(step)));
    });
  }
}
