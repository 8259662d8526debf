import type { Expression } from '../../../logic/expression.js';
import { Refusal } from '../../shared/problem-list.js';
import type { Computation } from '../../shared/trampoline.js';
import type { Conditional, Formula } from '../generated/ast.js';
import type { FormulaLowering } from './formulas.js';
import { conditionally, type Frame } from './frames.js';
import { meaningOf, type Meaning } from './values.js';

interface Branch {
  readonly condition: Expression;
  readonly arm: Formula;
  readonly meaning: Meaning;
  /** Whether no constant condition rules it out. */
  readonly isLive: boolean;
}

/** These hold for the whole file, wherever they are met. */
const LIMIT_CODES = ['too-many-terms', 'too-many-variables'];

/**
 * An arm that a constant condition rules out still mentions its variables. But if it has no meaning, as with an index
 * out of range, it is left out and is no error.
 */
export function* lowerConditional(lowering: FormulaLowering, node: Conditional, outer: Frame): Computation<Meaning> {
  const { builder } = lowering;
  const frame = conditionally(outer);
  const branches: Branch[] = [];
  let isSettled = false;
  for (const [i, arm] of [...node.arms, node.otherwise].entries()) {
    const test = node.conditions.at(i);
    const condition: Expression | undefined = test
      ? yield* attempt(!isSettled, lowering.truth(test, frame))
      : builder.true;
    if (!condition) continue;
    const isLive = !isSettled && condition !== builder.false;
    const meaning = yield* attempt(isLive, lowering.formula(arm, frame));
    if (meaning !== undefined) branches.push({ condition, arm, meaning, isLive });
    isSettled ||= condition === builder.true;
  }
  try {
    return choose(lowering, branches);
  } catch (error) {
    if (!isExcusable(error)) throw error;
    return choose(
      lowering,
      branches.filter(({ isLive }) => isLive),
    );
  }
}

/** The last branch is taken if no other is. */
function choose({ builder, as }: FormulaLowering, branches: readonly Branch[]): Meaning {
  if (branches.length === 1) return branches[0].meaning;
  const choices = as.alike(
    branches.map(({ meaning }) => meaning),
    branches.map(({ arm }) => arm),
  );
  return meaningOf(choices.reduceRight((otherwise, then, i) => builder.ite(branches[i].condition, then, otherwise)));
}

/** What is not needed may be refused, and then gives nothing. */
function* attempt<Result>(isNeeded: boolean, computation: Computation<Result>): Computation<Result | undefined> {
  try {
    return yield* computation;
  } catch (error) {
    if (isNeeded || !isExcusable(error)) throw error;
    return undefined;
  }
}

function isExcusable(error: unknown): boolean {
  return error instanceof Refusal && error.problem !== undefined && !LIMIT_CODES.includes(error.problem.code);
}
