import type { Bdd } from '../../bdd/bdd.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression } from '../../logic/expression.js';
import type { Run } from '../../logic/model.js';
import { not, type Existential, type Walk } from './existential-form.js';
import type { Labelling } from './labelling.js';
import { RunBuilder } from './run-builder.js';

/** What a run is meant to show about some of its states, in a form that needs no BDDs to confirm. */
export interface Assertion {
  readonly condition: Expression;
  readonly from: number;
  /** Exclusive. Absent for the whole rest of the run. */
  readonly to?: number;
}

export interface Witness {
  readonly run: Run;
  readonly assertions: readonly Assertion[];
}

/** A run from one of `starts` that shows as much of `formula` as one path can. The formula holds in some of them. */
export function findWitness(
  labelling: Labelling,
  builder: ExpressionBuilder,
  formula: Existential,
  starts: Bdd,
): Witness {
  const { graph } = labelling;
  const run = new RunBuilder(graph.system, starts, graph.relation);
  const assertions: Assertion[] = [];
  const assert = (what: Existential, from: number, to?: number): void =>
    void assertions.push({ condition: necessaryCondition(builder, what), from, to });
  const fairlySatisfying = (what: Existential): Bdd => labelling.satisfying(what).and(graph.fairStates);

  /** Extends the run, and returns what must be shown next from where it then stands. */
  const show = (what: Existential): Existential | undefined => {
    const from = run.position;
    assert(what, from, from + 1);
    // A search for the goal finds its own start, which saves computing where the until holds.
    if (what.op !== 'EU') run.tryToBeIn(labelling.satisfying(what));
    switch (what.op) {
      case 'atom':
        return undefined;
      case 'not':
        return disjunctsOf(what)?.find((disjunct) => run.tryToBeIn(labelling.satisfying(disjunct)));
      case 'and':
        return what.operands.find(needsPath);
      case 'EU':
        run.goTo(fairlySatisfying(what.goal), labelling.satisfying(what.stay));
        assert(what.stay, from, run.position);
        return what.goal;
      case 'EG':
        run.loopWithin(labelling.satisfying(what));
        assert(what.stay, from);
        return undefined;
      case 'walk': {
        const ending = takeWalk(what);
        assert(what.stay, from, run.position);
        return ending;
      }
    }
  };

  const takeWalk = (walk: Walk): Existential => {
    const { manager } = graph.system.workshop;
    const layers = [fairlySatisfying(walk.goal)];
    const layer = (stepsLeft: number): Bdd => layers[Math.min(stepsLeft, layers.length - 1)];
    while (layers.length <= walk.steps && !(layers.length > 1 && layer(Infinity).equals(layer(layers.length - 2)))) {
      layers.push(manager.scope(() => labelling.oneStepEarlier(walk, layer(Infinity))));
    }
    const exits = fairlySatisfying(walk.exit);
    // Where leaving early is the point, as in a bounded until, the nearest exit is the clearest.
    if (walk.exit === walk.goal && run.goTo(exits, labelling.satisfying(walk.stay))) return walk.exit;
    for (let stepsLeft = walk.steps; stepsLeft > 0; stepsLeft--) {
      if (run.tryToBeIn(exits)) return walk.exit;
      run.stepTo(layer(stepsLeft - 1));
    }
    return walk.goal;
  };

  for (let rest: Existential | undefined = formula; rest;) rest = show(rest);
  return { run: run.finish(), assertions };
}

function disjunctsOf(formula: Existential): Existential[] | undefined {
  return formula.op === 'not' && formula.operand.op === 'and' ? formula.operand.operands.map(not) : undefined;
}

/** Whether a path can show something about `formula` that its first state does not. */
export function needsPath(formula: Existential): boolean {
  if (formula.op === 'not') return disjunctsOf(formula)?.some(needsPath) ?? false;
  return formula.op === 'and' ? formula.operands.some(needsPath) : formula.op !== 'atom';
}

/** What `root` implies about the present state alone. */
function necessaryCondition(builder: ExpressionBuilder, root: Existential): Expression {
  const known = new Map<Existential, { necessary: Expression; sufficient: Expression }>();
  const boundsOf = (formula: Existential): { necessary: Expression; sufficient: Expression } => {
    const bounds = known.get(formula) ?? computeBounds(formula);
    known.set(formula, bounds);
    return bounds;
  };
  const computeBounds = (formula: Existential): ReturnType<typeof boundsOf> => {
    switch (formula.op) {
      case 'atom':
        return { necessary: formula.condition, sufficient: formula.condition };
      case 'not': {
        const { necessary, sufficient } = boundsOf(formula.operand);
        return { necessary: builder.not(sufficient), sufficient: builder.not(necessary) };
      }
      case 'and': {
        const all = formula.operands.map(boundsOf);
        const [necessary, sufficient] = [all.map((of) => of.necessary), all.map((of) => of.sufficient)];
        return { necessary: builder.and(necessary), sufficient: builder.and(sufficient) };
      }
      default:
        return { necessary: builder.true, sufficient: builder.false };
    }
  };
  return boundsOf(root).necessary;
}
