import { variablesOf, type Latch } from '../../../logic/circuit.js';
import { Evaluator } from '../../../logic/evaluator.js';
import type { Expression, Variable } from '../../../logic/expression.js';
import { referenceRewriter } from '../../../logic/rewrite.js';
import type { CheckerOptions } from '../../options.js';
import { randomBits } from '../../../logic/random.js';
import { isFree, type Product } from './product.js';
import { findWitness } from './witness.js';

/** Simulation hands over to proof after this many steps that tell no latches apart. */
const IDLE_STEPS = 8;

/**
 * Van Eijk's register correspondence: finds latches that are constant, equal or opposite in every reachable state.
 * It assumes all that the initial states allow, and drops what a step can break, until the rest is inductive.
 * The result rewrites an expression so that it reads one latch of each class.
 */
export function mergeLatches({ machine, twins }: Product, options: CheckerOptions): (value: Expression) => Expression {
  const { builder, latches } = machine;
  const variables = variablesOf(machine);
  const latchOf = new Map(latches.map((latch) => [latch.variable, latch]));
  const twinOf = new Map(twins.map(([first, second]) => [second, latchOf.get(first)]));
  /** A latch follows its leader, or stays at its initial value if it has none. It is opposite if they start so. */
  const leaders = new Map(
    latches.map((latch) => [latch, isFree(latch) ? (twinOf.get(latch.variable) ?? latch) : undefined]),
  );
  const follow = (latch: Latch, valueOf: (leader: Latch) => Expression): Expression => {
    const leader = leaders.get(latch);
    const isOpposite = builder.constant(Boolean(latch.initial) !== Boolean(leader?.initial));
    return builder.xor([leader ? valueOf(leader) : builder.false, isOpposite]);
  };
  const standIn = (variable: Variable): Expression => {
    const latch = latchOf.get(variable);
    return latch ? follow(latch, (leader) => builder.current(leader.variable)) : builder.current(variable);
  };

  const nextState = new Evaluator(latches.map(({ next }) => next));
  const random = randomBits();
  let state = latches.map(({ initial }) => Boolean(initial));
  const randomInputs = (): boolean[] => machine.inputs.map(() => random() < 0);
  for (let current = [...randomInputs(), ...state]; ;) {
    // Each state on the way keeps to the classes, so whatever a step from it breaks is not inductive.
    for (let idle = 0; idle < IDLE_STEPS; current = [...randomInputs(), ...state]) {
      state = nextState.evaluate({ current }) as boolean[];
      idle = splitClasses(leaders, state) ? 0 : idle + 1;
    }
    const merge = referenceRewriter(builder, ({ variable }) => standIn(variable));
    const breaks = latches.map((latch) => builder.xor([merge(latch.next), follow(latch, ({ next }) => merge(next))]));
    const witness = findWitness(breaks, variables, options);
    if (!witness) return merge;
    current = new Evaluator(variables.map(standIn)).evaluate({ current: witness }) as boolean[];
  }
}

/** Parts the latches that `state`, in the order of `leaders`, shows to differ. Returns whether there were any. */
function splitClasses(leaders: Map<Latch, Latch | undefined>, state: readonly boolean[]): boolean {
  const hasMoved = new Map([...leaders.keys()].map((latch, i) => [latch, state[i] !== Boolean(latch.initial)]));
  const successors = new Map<Latch | undefined, Latch>();
  for (const [latch, leader] of leaders) {
    if (hasMoved.get(latch) === (leader ? hasMoved.get(leader) : false)) continue;
    if (!successors.has(leader)) successors.set(leader, latch);
    leaders.set(latch, successors.get(leader));
  }
  return successors.size > 0;
}
