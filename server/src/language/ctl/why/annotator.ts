import { spellValue } from '../../../logic/notation.js';
import { truthOf, type Truth } from '../../../logic/why/part.js';
import type { Reading } from '../../../logic/why/reading.js';
import type { Span } from '../../../protocol/problem.js';
import { OPEN_VALUE } from '../../../protocol/result.js';
import type { Annotations } from '../../../protocol/why.js';
import { listed } from '../../../protocol/wording.js';
import { joinSpans } from '../../shared/source.js';
import type { Meaning } from '../lowering/meaning.js';
import { nameOf, type Instance } from '../names/entity.js';
import type { AssignStatement, Identifier, Kripke, Statement } from '../syntax/statement.js';
import { simpleName, type Term } from '../syntax/term.js';
import { isNextCall, type Meanings, type Setting } from './meanings.js';

const ELEMENTS_LISTED = 8;

/** One state of a run, with the step that leaves it. */
export interface Moment {
  readonly reading: Reading;
  /** The process that takes the step: `main` where there are none, and nothing where no step is known. */
  readonly mover?: string;
}

/** An arm gives a value in this state, or gave it on the step that led here, or does on the step that leaves. */
type Verb = 'applies' | 'fired' | 'fires next';

/** Gathers what to write into the source for one state. */
export class Annotator implements Annotations {
  readonly notes: { offset: number; text: string }[] = [];
  readonly taken: Span[] = [];

  /** The first state has none `before`. */
  constructor(
    private readonly meanings: Meanings,
    private readonly textOf: (span: Span) => string,
    private readonly now: Moment,
    private readonly before?: Moment,
  ) {}

  note({ start }: Span, text: string): void {
    this.notes.push({ offset: start, text });
  }

  annotate(scope: Instance): void {
    const { parameters, kripke } = scope.module;
    for (const { text, span } of parameters) this.noteValue(simpleName(text, span), { scope });
    if (kripke) this.annotateKripke(kripke, scope);
    for (const statement of scope.statements) this.annotateStatement(statement, scope);
  }

  private annotateStatement(statement: Statement, scope: Instance): void {
    const { kind } = statement;
    if (kind === 'variable' || kind === 'definition') this.noteValue(statement.name, { scope });
    if (kind === 'definition') this.markArms(statement.value, { scope }, 'applies');
    if (kind === 'assignment') this.annotateAssignment(statement, scope);
    if (!('condition' in statement) || (kind === 'INIT' && this.before)) return;
    if (kind === 'TRANS') this.markSteps(statement.condition, scope, ({ mover }) => mover !== undefined);
    else this.markArms(statement.condition, { scope }, 'applies');
    const isMet = kind === 'fairness' ? this.truthOf(statement.condition, { scope }) : undefined;
    if (isMet !== undefined) this.note(statement.span, saidOf(scope, isMet ? 'met here' : 'not met here'));
  }

  private annotateAssignment({ moment, target, value }: AssignStatement, scope: Instance): void {
    const moves = ({ mover }: Moment): boolean => mover === scope.process;
    if (moment === 'next') {
      if (moves(this.now)) this.noteValue(target, { scope, isNext: true });
      this.markSteps(value, scope, moves);
    } else if (moment === 'always' || !this.before) {
      this.noteValue(target, { scope });
      this.markArms(value, { scope }, 'applies');
    }
  }

  private annotateKripke({ states }: Kripke, scope: Instance): void {
    const isIn = ({ text, span }: Identifier, moment?: Moment): boolean =>
      moment !== undefined && this.truthOf(simpleName(text, span), { scope }, moment) === true;
    const present = states.find(({ name }) => isIn(name, this.now));
    const edge = states.find(({ name }) => isIn(name, this.before))?.successors.find((to) => isIn(to, this.now));
    if (present) this.note(present.name.span, '◀ here');
    for (const identifier of [edge, present?.name]) if (identifier) this.taken.push(identifier.span);
  }

  private noteValue(name: Term, setting: Setting): void {
    const { names } = this.meanings.lowering;
    // A parameter may be an instance, which has no value.
    const entity = name.kind === 'name' ? names.resolve(name, setting.scope)?.entity : undefined;
    const meaning = entity && names.target(entity).kind === 'instance' ? undefined : this.meanings.of(name, setting);
    if (!meaning || meaning.kind === 'set') return;
    const full = `${setting.scope.key}.${this.textOf(name.span)}`.slice(1);
    this.note(name.span, `${setting.isNext ? `next(${full})` : full} = ${this.spell(meaning)}`);
  }

  private spell(meaning: Meaning): string {
    if (meaning.kind === 'set') return OPEN_VALUE;
    if (meaning.kind === 'array') {
      const elements = meaning.elements.map((element) => this.spell(element));
      return `[${listed(elements, ELEMENTS_LISTED)}]`;
    }
    const value = this.now.reading.valueOf(meaning.expression);
    return value === undefined ? OPEN_VALUE : spellValue(value, meaning.expression.type, 'nusmv');
  }

  private markSteps(term: Term, scope: Instance, counts: (step: Moment) => boolean): void {
    if (this.before && counts(this.before)) this.markArms(term, { scope }, 'fired');
    if (counts(this.now)) this.markArms(term, { scope }, 'fires next');
  }

  /** The arm that each `case` in `term` takes, but for those within arms that are not taken. */
  private markArms(term: Term, setting: Setting, verb: Verb): void {
    const { operands } = term;
    if (term.kind !== 'case') {
      const inner = isNextCall(term) ? { ...setting, isNext: true } : setting;
      for (const operand of operands) this.markArms(operand, inner, verb);
      return;
    }
    for (let i = 0; i < operands.length; i += 2) {
      const [condition, value = condition] = operands.slice(i, i + 2);
      const applies =
        value === condition || this.truthOf(condition, setting, verb === 'fired' ? this.before : this.now);
      if (applies === undefined) return;
      if (!applies) continue;
      const arm = joinSpans(condition.span, value.span);
      if (verb !== 'fires next') this.taken.push(arm);
      // An arm of `? :` shares its line with the others, so only its frame tells which it is.
      if (operands.length % 2 === 0) this.note(arm, `◀ ${saidOf(setting.scope, verb)}`);
      else if (verb === 'fired') this.note(arm, `◀ ${saidOf(setting.scope, 'framed arm fired')}`);
      this.markArms(value, setting, verb);
      return;
    }
  }

  private truthOf(condition: Term, setting: Setting, { reading } = this.now): Truth {
    const expression = this.meanings.expressionOf(condition, setting);
    return expression && truthOf(reading.valueOf(expression));
  }
}

function saidOf(instance: Instance, text: string): string {
  return instance.key ? `${nameOf(instance)}: ${text}` : text;
}
