import { STEPS_PER_NODE, type Effort } from '../../checker/effort.js';
import { ModelChecker } from '../../checker/models/model-checker.js';
import { TRIVIALITY } from '../../checker/triviality/budget.js';
import { trivialProperties } from '../../checker/triviality/trivial-properties.js';
import type { Expression } from '../../logic/expression.js';
import type { Model, Property } from '../../logic/model.js';
import { atom } from '../../logic/temporal.js';
import type { Answer } from '../../protocol/result.js';

/** Ordering the variables and building the relation take several passes over a model. */
const PASSES_TO_BUILD = 5;

/** Checks a model again and again under further fairness constraints. */
export class FairnessTrials {
  private readonly original: ModelChecker;
  private readonly fairStates: bigint;
  private readonly answers = new Map<Property, Answer>();

  constructor(
    private readonly model: Model,
    private readonly effort: Effort,
  ) {
    this.original = this.checkerOf(model);
    this.fairStates = countFairStates(model, this.original);
  }

  /** In the model as it stands. */
  answerTo(property: Property): Answer {
    const answer = this.answers.get(property) ?? this.original.check(property);
    this.answers.set(property, answer);
    return answer;
  }

  /** The answer to the first of `targets` that fails even with `conditions`, or why there is none. */
  attempt(conditions: readonly Expression[], targets: readonly Property[]): Answer | 'holds' | 'too strong' {
    const { model } = this;
    const justice = [...model.system.justice, ...conditions.map((condition) => ({ condition, span: model.span }))];
    const checker = this.checkerOf({ ...model, system: { ...model.system, justice } }, this.original.order());
    if (!this.keepsEveryRun(model, checker)) return 'too strong';
    for (const target of targets) {
      const answer = checker.check(target);
      if (answer.verdict !== 'holds') return answer;
    }
    return 'holds';
  }

  /** Whether `edited`, which has the same properties, mends `targets` and spoils no other. */
  confirms(edited: Model, targets: readonly Property[]): boolean {
    const { properties } = this.model;
    const checker = this.checkerOf(edited, this.original.order());
    if (checker.faults().length > 0 || !this.keepsEveryRun(edited, checker)) return false;
    return edited.properties.every((property, i) => {
      const before = properties[i];
      if (property.kind === 'invariant' || property.kind === 'compute' || property.kind === 'psl') return true;
      const held = (): boolean => !targets.includes(before) && this.answerTo(before).verdict === 'holds';
      if (checker.check(property).verdict !== 'holds') return !targets.includes(before) && !held();
      const trivial = countTrivialParts(property, checker);
      return trivial === 0 || (held() && trivial <= countTrivialParts(before, this.original));
    });
  }

  /** Fairness may rule out what goes on for ever, but no finite run: that would hide a state in which things go wrong. */
  private keepsEveryRun(model: Model, checker: ModelChecker): boolean {
    return countFairStates(model, checker) === this.fairStates;
  }

  private checkerOf(model: Model, order?: readonly string[]): ModelChecker {
    this.effort.spend(PASSES_TO_BUILD * STEPS_PER_NODE * model.builder.size);
    return new ModelChecker(model, { ...this.effort.options, order });
  }
}

function countTrivialParts(property: Property, checker: ModelChecker): number {
  return checker.inquire(TRIVIALITY, (inquiry) => trivialProperties(inquiry, [property], Infinity).length);
}

/** The reachable states that start a fair path. */
function countFairStates({ builder, span }: Model, checker: ModelChecker): bigint {
  return checker.describe({ op: 'EF', operands: [atom(builder.true, span)], span }).satisfying;
}
