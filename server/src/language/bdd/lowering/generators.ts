import { descend, type Computation } from '../../shared/trampoline.js';
import type { Call, Formula, Repetition } from '../generated/ast.js';
import type { FormulaLowering } from './formulas.js';
import { bind, conditionally, type Frame, type TermBudget } from './frames.js';
import { sizeOf, type Conversions, type Meaning } from './values.js';

type Loops = Pick<Repetition, 'loops' | 'condition'>;

/** What expanding a generator needs from the lowering of formulas. */
interface LoopContext {
  readonly as: Conversions;
  readonly budget: TermBudget;
  /** Goes up whenever a parameter or a counter is read. */
  readonly localReads: number;
  formula(formula: Formula, frame: Frame): Computation<Meaning>;
}

/**
 * Runs `body` for each combination of the counters that the `where` allows; without a generator, once. Where calls
 * are many, `body` should be an arrow: a `function*` is slow to create.
 */
export function* repeat(
  context: LoopContext,
  generator: Loops | undefined,
  frame: Frame,
  body: (frame: Frame) => Computation<void>,
  depth = 0,
): Computation<void> {
  const { as, budget } = context;
  const { loops = [], condition } = generator ?? {};
  if (depth === loops.length) {
    if (!condition) yield* body(frame);
    else if (as.constantTruth(yield* context.formula(condition, frame), condition)) yield* body(conditionally(frame));
    return;
  }
  const loop = loops[depth];
  const readsBefore = context.localReads;
  const range = as.range(yield* context.formula(loop.range, frame), loop.range);
  const isAlwaysTheSame = context.localReads === readsBefore;
  const repeats = Number(sizeOf(range)) * (isAlwaysTheSame ? frame.repeats : 1);
  budget.foresee(repeats, loop);
  for (let counter = range.first; counter <= range.last; counter++) {
    const inner = repeat(context, generator, bind(frame, loop.name, counter, repeats), body, depth + 1);
    yield* depth + 1 < loops.length ? descend(inner) : inner;
  }
}

export function* lowerArguments(lowering: FormulaLowering, call: Call, frame: Frame): Computation<Meaning[]> {
  const { items, repetition } = call.arguments;
  const values: Meaning[] = [];
  yield* repeat(lowering, repetition, frame, (inner) => lowerEach(lowering, items, inner, values));
  return values;
}

function* lowerEach(context: LoopContext, items: readonly Formula[], frame: Frame, into: Meaning[]): Computation<void> {
  for (const item of items) into.push(yield* context.formula(item, frame));
}
