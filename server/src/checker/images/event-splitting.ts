import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression, Variable } from '../../logic/expression.js';
import type { TransitionSystem } from '../../logic/model.js';
import { nextStateRewriter, referenceRewriter } from '../../logic/rewrite.js';
import { flatten, postOrder } from '../../logic/traversal.js';
import { sizeOfDomain } from '../../logic/types.js';
import { valueOfCode } from '../encoding/codes.js';

/** One way to step: the conjunction of `conditions`, which leaves alone every variable but those `changed`. */
export interface EventDescription {
  readonly changed: readonly Variable[];
  readonly conditions: readonly Expression[];
}

const MOST_CHOICES = 1024n;
const MOST_CANDIDATES = 3;
const MOST_CHANGED_BY_A_MOVE = 4;

/** Whether the events are the moves of communicating state machines, rather than of whole subsystems. */
export function areFineGrained(events: readonly Pick<EventDescription, 'changed'>[]): boolean {
  return events.every(({ changed }) => changed.length <= MOST_CHANGED_BY_A_MOVE);
}

/** What a step must satisfy: the transition constraints, and the invariants in the state that it leads to. */
export function stepConditions(builder: ExpressionBuilder, system: TransitionSystem): Expression[] {
  const inNextState = nextStateRewriter(builder);
  return conjunctsOf([
    ...system.transitions.map(({ condition }) => condition),
    ...system.invariants.map(({ condition }) => inNextState(condition)),
  ]);
}

/** Guards are opened too, since no step is taken until they are known to hold. */
export function conjunctsOf(conditions: readonly Expression[]): Expression[] {
  const partsOf = ({ op, operands }: Expression): readonly Expression[] =>
    op === 'and' ? operands : op === 'guard' ? [operands[1]] : [];
  return postOrder(conditions, partsOf).filter((node) => partsOf(node).length === 0);
}

/**
 * The steps as a disjunction of events, where the system interleaves: an input picks who moves, as with processes, or
 * a TRANS lists the moves. Undefined where the events would not be much more local than the whole.
 */
export function splitIntoEvents(builder: ExpressionBuilder, system: TransitionSystem): EventDescription[] | undefined {
  const conditions = stepConditions(builder, system);
  const stateVariables = system.variables.filter(({ role }) => role === 'state');
  const invariants = new Set(conjunctsOf(system.invariants.map(({ condition }) => condition)));
  for (const cases of candidateSplits(builder, system, conditions)) {
    const changedSets = cases.map((conjuncts) => {
      const kept = new Set(conjuncts.map(keptVariable));
      return stateVariables.filter((variable) => !kept.has(variable));
    });
    const changes = changedSets.reduce((sum, changed) => sum + changed.length, 0);
    if (changes > 0.6 * cases.length * stateVariables.length) continue;
    return cases.map((conjuncts, i) => {
      const changed = new Set(changedSets[i]);
      const withoutFrame = referenceRewriter(builder, (reference) =>
        changed.has(reference.variable) ? reference : builder.current(reference.variable),
      );
      const local = conjuncts.filter((conjunct) => !keptVariable(conjunct)).map(withoutFrame);
      // An invariant over kept variables held before the step.
      return { changed: changedSets[i], conditions: local.filter((condition) => !invariants.has(condition)) };
    });
  }
  return undefined;
}

/** Each split lists its cases, and each case its conjuncts. */
function* candidateSplits(
  builder: ExpressionBuilder,
  { variables, scheduler }: TransitionSystem,
  conditions: readonly Expression[],
): Generator<Expression[][]> {
  const choosers = variables
    .filter(({ role, domain }) => role === 'input' && domain.sort !== 'word' && sizeOfDomain(domain) <= MOST_CHOICES)
    .sort((a, b) => Number(sizeOfDomain(b.domain) - sizeOfDomain(a.domain)));
  for (const chooser of scheduler ? [scheduler] : choosers.slice(0, MOST_CANDIDATES)) {
    yield Array.from({ length: Number(sizeOfDomain(chooser.domain)) }, (_, code) => {
      const choice = builder.constant(valueOfCode(chooser.domain, BigInt(code)));
      const chosen = referenceRewriter(builder, (reference) => (reference.variable === chooser ? choice : reference));
      return [builder.equal(builder.current(chooser), choice), ...conjunctsOf(conditions.map(chosen))];
    });
  }
  const disjunctions = conditions
    .filter(({ op }) => op === 'or')
    .map((disjunction) => ({ disjunction, moves: flatten('or', [disjunction]) }))
    .sort((a, b) => b.moves.length - a.moves.length);
  for (const { disjunction, moves } of disjunctions.slice(0, MOST_CANDIDATES)) {
    const others = conditions.filter((condition) => condition !== disjunction);
    yield moves.map((move) => [...conjunctsOf([move]), ...others]);
  }
}

/** The `x` of `next(x) = x`. */
function keptVariable(condition: Expression): Variable | undefined {
  const isEquivalence = condition.op === 'not' && condition.operands[0].op === 'xor';
  const sides = isEquivalence ? condition.operands[0].operands : condition.op === 'equal' ? condition.operands : [];
  if (sides.length !== 2) return undefined;
  const [left, right] = sides;
  const isFrame = 'variable' in left && 'variable' in right && left.variable === right.variable && left.op !== right.op;
  return isFrame ? left.variable : undefined;
}
