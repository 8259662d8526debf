import type { Expression, Variable } from '../../../logic/expression.js';
import type { Compassion, Constraint, TransitionSystem } from '../../../logic/model.js';
import type { Span } from '../../../protocol/problem.js';
import { nameOf, type Instance } from '../names/entity.js';
import type { Hierarchy } from '../names/hierarchy.js';
import { PLACES, type Place } from '../syntax/placement.js';
import type { Identifier, Kripke, Statement } from '../syntax/statement.js';
import type { Term } from '../syntax/term.js';
import { Assignments, type Assignment } from './assignments.js';
import { certainFaultReporter } from './certain-faults.js';
import { reportCircularAssignments } from './circular-assignments.js';
import type { TermLowering } from './term-lowering.js';

export function lowerSystem(lowering: TermLowering, hierarchy: Hierarchy): TransitionSystem {
  return new SystemLowering(lowering).lower(hierarchy);
}

class SystemLowering {
  private readonly constraints: Record<'INIT' | 'INVAR' | 'TRANS' | 'fairness', Constraint[]> = {
    INIT: [],
    INVAR: [],
    TRANS: [],
    fairness: [],
  };
  private readonly compassion: Compassion[] = [];
  private readonly reportCertainFaults: (expression: Expression) => void;
  private readonly assignments: Assignments;

  constructor(private readonly lowering: TermLowering) {
    this.reportCertainFaults = certainFaultReporter(lowering.problems);
    this.assignments = new Assignments(lowering, this.reportCertainFaults);
  }

  lower(hierarchy: Hierarchy): TransitionSystem {
    const { problems, variables } = this.lowering;
    const { kripke } = hierarchy.instances[0].module;
    if (kripke) this.addKripke(kripke, variables.all[0]);
    for (const instance of hierarchy.instances) {
      for (const statement of instance.statements) problems.attempt(() => this.add(statement, instance));
    }
    const scheduler = hierarchy.scheduler && variables.byName.get(nameOf(hierarchy.scheduler));
    const assignments = variables.all.map((variable) => this.assignments.byVariable.get(variable) ?? []);
    for (const ofVariable of assignments) this.addAssignments(ofVariable, scheduler);
    reportCircularAssignments(assignments.flat(), problems);
    const { INIT: initial, INVAR: invariants, TRANS: transitions, fairness: justice } = this.constraints;
    const { compassion } = this;
    return {
      variables: variables.all,
      initial,
      invariants,
      transitions,
      justice,
      compassion,
      ...(scheduler && { scheduler }),
    };
  }

  private add(statement: Statement, scope: Instance): void {
    if (statement.kind === 'assignment') this.assignments.add(statement, scope);
    if (statement.kind === 'compassion') {
      const [request, response] = this.lowering.each([statement.request, statement.response], (term) =>
        this.constraint(term, scope, PLACES.fairness, term.span),
      );
      this.compassion.push({ request, response });
    }
    if (!('condition' in statement)) return;
    const { kind, span } = statement;
    // NuSMV takes `TRANS` apart at each written `&`, so there no conjunct can excuse a fault in another.
    const terms = kind === 'TRANS' ? writtenConjuncts(statement.condition) : [statement.condition];
    const constraints = this.lowering.each(terms, (term) => this.constraint(term, scope, PLACES[kind], span));
    for (const constraint of constraints) this.constraints[kind].push(constraint);
  }

  private constraint(term: Term, scope: Instance, place: Place, span: Span): Constraint {
    const condition = this.lowering.typing.boolean(this.lowering.operand(term, { scope, place }), place.name);
    this.reportCertainFaults(condition);
    return { condition, span };
  }

  /** With processes, a variable keeps its value while no process that assigns it moves. */
  private addAssignments(assignments: readonly Assignment[], scheduler: Variable | undefined): void {
    const { builder } = this.lowering.typing;
    for (const {
      statement: { moment, span },
      condition,
      variable: assigns,
    } of assignments) {
      if (moment !== 'next') this.constraints[moment === 'init' ? 'INIT' : 'INVAR'].push({ condition, span, assigns });
    }
    const steps = assignments.filter(({ statement }) => statement.moment === 'next');
    if (steps.length === 0) return;
    const [{ variable, statement }] = steps;
    const condition = scheduler
      ? steps.reduceRight(
          (otherwise, step) =>
            builder.ite(
              builder.equal(builder.current(scheduler), builder.constant(step.process)),
              step.condition,
              otherwise,
            ),
          builder.equal(builder.next(variable), builder.current(variable)),
        )
      : steps[0].condition;
    this.constraints.TRANS.push({ condition, span: statement.span, assigns: variable });
  }

  private addKripke({ initial, states, span }: Kripke, state: Variable): void {
    const { builder } = this.lowering.typing;
    const isOneOf = (value: Expression, names: readonly Identifier[]): Expression =>
      builder.or(names.map(({ text }) => builder.equal(value, builder.constant(text))));
    if (initial.length > 0) this.constraints.INIT.push({ condition: isOneOf(builder.current(state), initial), span });
    const steps = states.map(({ name, successors }) =>
      builder.and([isOneOf(builder.current(state), [name]), isOneOf(builder.next(state), successors)]),
    );
    this.constraints.TRANS.push({ condition: builder.or(steps), span });
  }
}

function writtenConjuncts(term: Term): Term[] {
  return term.kind === 'run' && term.level === 'and' ? term.operands.flatMap(writtenConjuncts) : [term];
}
