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
import type { AssignStatement, Kripke, Statement } from '../syntax/statement.js';
import { simpleName, type Term } from '../syntax/term.js';
import { isNextCall, type Meanings, type Setting } from './meanings.js';

const ELEMENTS_LISTED = 8;

/** One state of a run, with the step that leaves it if there is one. */
export interface Moment {
  readonly reading: Reading;
  readonly isFirst: boolean;
  /** The process that takes the step: `main` where there are none, and nothing where no step is known. */
  readonly mover?: string;
}

/** Gathers what to write into the source for one moment. */
export class Annotator implements Annotations {
  readonly notes: { offset: number; text: string }[] = [];
  readonly taken: Span[] = [];

  constructor(
    private readonly meanings: Meanings,
    private readonly textOf: (span: Span) => string,
    private readonly moment: Moment,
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
    const { isFirst, mover } = this.moment;
    const { kind } = statement;
    if (kind === 'variable' || kind === 'definition') this.noteValue(statement.name, { scope });
    if (kind === 'definition') this.markArms(statement.value, { scope });
    if (kind === 'assignment') this.annotateAssignment(statement, scope);
    if (!('condition' in statement) || (kind === 'INIT' && !isFirst) || (kind === 'TRANS' && !mover)) return;
    this.markArms(statement.condition, { scope });
    const isMet = kind === 'fairness' ? this.truthOf(statement.condition, { scope }) : undefined;
    if (isMet !== undefined)
      this.note(statement.span, `${scope.key && `${nameOf(scope)}: `}${isMet ? 'met' : 'not met'}`);
  }

  private annotateAssignment({ moment, target, value }: AssignStatement, scope: Instance): void {
    const { isFirst, mover } = this.moment;
    if ((moment === 'init' && !isFirst) || (moment === 'next' && mover !== scope.process)) return;
    this.noteValue(target, { scope, isNext: moment === 'next' });
    this.markArms(value, { scope });
  }

  private annotateKripke({ states }: Kripke, scope: Instance): void {
    const isIn = ({ text, span }: Kripke['initial'][number], isNext = false): boolean =>
      this.truthOf(simpleName(text, span), { scope, isNext }) === true;
    const present = states.find(({ name }) => isIn(name));
    if (!present) return;
    const onward = present.successors.filter((successor) => isIn(successor, true));
    this.note(present.name.span, '◀ here');
    this.taken.push(present.name.span, ...onward.map(({ span }) => span));
  }

  private noteValue(name: Term, setting: Setting): void {
    // A parameter may be an instance, which has no value.
    const entity = name.kind === 'name' ? this.meanings.lowering.names.resolve(name, setting.scope)?.entity : undefined;
    if (entity && this.meanings.lowering.names.target(entity).kind === 'instance') return;
    const meaning = this.meanings.of(name, setting);
    if (!meaning || meaning.kind === 'set') return;
    const full = `${setting.scope.key}.${this.textOf(name.span)}`.slice(1);
    this.note(name.span, `${setting.isNext ? `next(${full})` : full} = ${this.spell(meaning)}`);
  }

  private spell(meaning: Meaning): string {
    if (meaning.kind === 'array')
      return `[${listed(
        meaning.elements.map((element) => this.spell(element)),
        ELEMENTS_LISTED,
      )}]`;
    const value = meaning.kind === 'scalar' ? this.moment.reading.valueOf(meaning.expression) : undefined;
    return meaning.kind === 'set' || value === undefined
      ? OPEN_VALUE
      : spellValue(value, meaning.expression.type, 'nusmv');
  }

  /** The arm that each `case` in `term` takes, but for those within arms that are not taken. */
  private markArms(term: Term, setting: Setting): void {
    const { operands } = term;
    if (term.kind !== 'case') {
      for (const operand of operands) this.markArms(operand, isNextCall(term) ? { ...setting, isNext: true } : setting);
      return;
    }
    for (let i = 0; i < operands.length; i += 2) {
      const [condition, value = condition] = operands.slice(i, i + 2);
      const applies = value === condition || this.truthOf(condition, setting);
      if (applies === false) continue;
      if (applies) this.takeArm(joinSpans(condition.span, value.span), operands.length % 2 === 0, setting.scope);
      if (applies) this.markArms(value, setting);
      return;
    }
  }

  /** An arm of `? :` shares its line with the others, so a note at the end would not tell which it is. */
  private takeArm(span: Span, isOfCase: boolean, scope: Instance): void {
    this.taken.push(span);
    if (isOfCase) this.note(span, `◀ ${scope.key ? nameOf(scope) : 'taken'}`);
  }

  private truthOf(condition: Term, setting: Setting): Truth {
    const expression = this.meanings.expressionOf(condition, setting);
    return expression && truthOf(this.moment.reading.valueOf(expression));
  }
}
