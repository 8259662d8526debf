import type { Span } from '../protocol/problem.js';
import type { ExpressionBuilder } from './builder.js';
import type { Expression, Reference, Variable } from './expression.js';
import type { Constraint, TransitionSystem } from './model.js';
import { BOOLEAN } from './types.js';

/** A system to which Boolean state variables and constraints can be added. */
export class Extension {
  private readonly variables: Variable[];
  private readonly added: Record<'initial' | 'transitions' | 'justice', Constraint[]> = {
    initial: [],
    transitions: [],
    justice: [],
  };

  constructor(
    private readonly builder: ExpressionBuilder,
    private readonly base: TransitionSystem,
    private readonly span: Span,
  ) {
    this.variables = [...base.variables];
  }

  get system(): TransitionSystem {
    const { base, added, variables } = this;
    return {
      ...base,
      variables,
      initial: [...base.initial, ...added.initial],
      transitions: [...base.transitions, ...added.transitions],
      justice: [...base.justice, ...added.justice],
    };
  }

  /** Returns its present value. */
  addVariable(): Reference {
    const index = this.variables.length;
    const draft: Variable = { index, name: `#${index}`, domain: BOOLEAN, role: 'state', span: this.span };
    // The builder knows variables by index, so it hands back the one of an earlier extension if there was one.
    const reference = this.builder.current(draft) as Reference;
    this.variables.push(reference.variable);
    return reference;
  }

  require(section: keyof Extension['added'], condition: Expression): void {
    this.added[section].push({ condition, span: this.span });
  }
}
