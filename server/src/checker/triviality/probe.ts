import type { Expression } from '../../logic/expression.js';
import { conditionsOfProperty, type Requirement } from '../../logic/model.js';
import { postOrder, readsStep } from '../../logic/traversal.js';
import { STEPS_PER_NODE, type Budget } from '../effort.js';
import type { Inquiry } from '../models/inquiry.js';
import { tryVerdict } from '../models/verdict.js';

/** What a question costs at least, in steps that take as long. */
const STEPS_TO_ASK = 500;

/** Asks a model further questions, on a budget. One that is too costly gets no answer. */
export class Probe {
  constructor(
    private readonly inquiry: Inquiry,
    private readonly budget: Budget,
  ) {}

  holds(requirement: Requirement): boolean | undefined {
    const { model, exploration } = this.inquiry;
    // A tableau, or a cone of influence, has the system built again.
    const rebuilds = requirement.kind === 'ltl' || !exploration.isExplored;
    const nodes = rebuilds ? model.builder.size : postOrder(conditionsOfProperty(requirement)).length;
    return this.ask(nodes, (steps) => tryVerdict(this.inquiry, requirement, steps));
  }

  /** Whether `condition` is false in all initial states, and not only in those that start a fair path. */
  isFalseAtFirst(condition: Expression): boolean | undefined {
    if (readsStep(condition)) return undefined;
    const { workshop, encoder, initial } = this.inquiry.exploration.system;
    const isFalse = (): boolean => !initial.intersects(encoder.encode(condition));
    return this.ask(postOrder([condition]).length, (steps) => workshop.attempt(steps, isFalse));
  }

  /** A question gets half of what is left, so that one that is too hard leaves something for the others. */
  private ask(nodes: number, question: (steps: number) => boolean | undefined): boolean | undefined {
    const { workshop } = this.inquiry.encoded;
    this.budget.spend(STEPS_TO_ASK + STEPS_PER_NODE * nodes);
    const before = workshop.steps;
    const answer = question(this.budget.left / 2);
    this.budget.spend(Math.min(workshop.steps - before, this.budget.left));
    return answer;
  }
}
