import type { Expression, Variable } from '../../../logic/expression.js';
import { quoted } from '../../../protocol/wording.js';
import { Refusal } from '../../shared/problem-list.js';
import { NOUNS, type Instance } from '../names/entity.js';
import { PLACES } from '../syntax/placement.js';
import type { AssignStatement } from '../syntax/statement.js';
import type { Term } from '../syntax/term.js';
import { refuse } from '../wording.js';
import { sameShape } from './choices.js';
import { guardDomain } from './domains.js';
import { joinSorts, type ArrayMeaning, type Operand, type Scalar, type SetMeaning } from './meaning.js';
import { contains, type ValueSet } from './sets.js';
import type { TermLowering } from './term-lowering.js';

/** What an `ASSIGN` says of one scalar variable. */
export interface Assignment {
  readonly statement: AssignStatement;
  readonly process: string;
  readonly variable: Variable;
  readonly condition: Expression;
  readonly values: ValueSet;
}

export function spellTarget({ statement: { moment }, variable: { name } }: Assignment): string {
  return moment === 'always' ? name : `${moment}(${name})`;
}

/** Gathers the assignments of a model, and holds them to the rule that each variable has one. */
export class Assignments {
  readonly byVariable = new Map<Variable, Assignment[]>();
  /** A variable has room for one initial value, and one next value in each process. */
  private readonly bySlot = new Map<string, Assignment>();

  constructor(
    private readonly lowering: TermLowering,
    private readonly reportCertainFaults: (expression: Expression) => void,
  ) {}

  add(statement: AssignStatement, scope: Instance): void {
    const { lowering } = this;
    const [target, value] = lowering.each([statement.target, statement.value], (term) =>
      term === statement.target
        ? this.target(term, scope)
        : lowering.operand(term, { scope, place: PLACES[statement.moment] }),
    );
    this.assign(target, value, statement, scope.process);
  }

  private target(term: Term, scope: Instance): Operand {
    const { names, typing } = this.lowering;
    let base = term;
    while (base.kind === 'index') base = base.operands[0];
    const entity = base.kind === 'name' ? names.resolve(base, scope)?.entity : undefined;
    const { kind } = entity ? names.target(entity) : { kind: 'variable' as const };
    if (kind === 'definition' || kind === 'instance' || kind === 'test') {
      refuse(
        term.span,
        'invalid-target',
        `${typing.quote(base.span)} is ${NOUNS[kind]}. Only a variable can be assigned.`,
      );
    }
    return this.lowering.operand(term, { scope, place: PLACES.target });
  }

  private assign(target: Operand, value: Operand, statement: AssignStatement, process: string): void {
    const { typing } = this.lowering;
    const consequence = 'one cannot be assigned to the other';
    if (!sameShape(target.meaning, value.meaning)) typing.clash(target, value, consequence);
    if (target.meaning.kind === 'array') {
      const values = (value.meaning as ArrayMeaning).elements;
      target.meaning.elements.forEach((meaning, i) =>
        this.assign({ ...target, meaning }, { ...value, meaning: values[i] }, statement, process),
      );
      return;
    }
    const variable = this.variableOf(target, statement);
    const [{ meaning: left }, { meaning: right }] = typing.align([target, value]) as Operand<Scalar | SetMeaning>[];
    if (joinSorts(left.sort, right.sort) !== left.sort) typing.clash(target, value, consequence);

    const { builder } = typing;
    const values: ValueSet = right.kind === 'set' ? right.set : { kind: 'member', value: right.expression };
    const subject = statement.moment === 'next' ? builder.next(variable) : builder.current(variable);
    const condition = guardDomain(builder, variable, values, contains(builder, values, subject), value.span);
    this.reportCertainFaults(condition);
    this.record({ statement, process, variable, condition, values });
  }

  private variableOf({ meaning, span }: Operand, { moment }: AssignStatement): Variable {
    const invalid = (reason: string): never =>
      refuse(span, 'invalid-target', `${this.lowering.typing.quote(span)} ${reason}.`);
    if (meaning.kind === 'scalar') this.reportCertainFaults(meaning.expression);
    if (meaning.kind !== 'scalar' || meaning.expression.op !== 'current') {
      const isReported =
        meaning.kind === 'scalar' &&
        meaning.expression.op === 'guard' &&
        meaning.expression.operands[0].op === 'constant';
      if (isReported) throw new Refusal();
      return invalid(
        'does not stand for one variable. Only a variable, or an element at a constant index, can be assigned',
      );
    }
    const { variable } = meaning.expression;
    if (variable.role === 'input') invalid('is an input, which is free at each step. Restrict it with `TRANS`');
    if (variable.role === 'frozen' && moment !== 'init') invalid('is frozen, so only `init(…)` can assign it');
    return variable;
  }

  private record(assignment: Assignment): void {
    const { statement, variable, process } = assignment;
    const earlier = this.byVariable.get(variable) ?? [];
    const slot = `${variable.index} ${statement.moment === 'next' ? `next ${process}` : 'init'}`;
    const excludesAll = [statement, earlier.at(0)?.statement].some((one) => one?.moment === 'always');
    const rival = excludesAll ? earlier.at(0) : this.bySlot.get(slot);
    if (rival) refuse(statement.target.span, 'double-assignment', conflict(rival, assignment));
    this.bySlot.set(slot, assignment);
    earlier.push(assignment);
    this.byVariable.set(variable, earlier);
  }
}

function conflict(first: Assignment, second: Assignment): string {
  const target = quoted(spellTarget(second));
  if (first.statement === second.statement) {
    const advice =
      second.statement.moment === 'next' ? ' Instances that share a variable must each be a `process`.' : '';
    return `${target} is assigned by more than one instance of this module.${advice}`;
  }
  if (first.statement.moment === second.statement.moment)
    return `${target} is assigned twice. Join the two in one \`case\`.`;
  return `${target} and ${quoted(spellTarget(first))} are both assigned. A variable has either \`x := …\`, or \`init(x)\` and \`next(x)\`.`;
}
