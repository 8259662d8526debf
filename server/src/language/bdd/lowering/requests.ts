import type { Expression, Variable } from '../../../logic/expression.js';
import type { Phrase, Request } from '../../../logic/formula-file.js';
import { isSettled } from '../../../logic/quantifiers.js';
import { freeVariables } from '../../../logic/traversal.js';
import { NUMERIC_KINDS } from '../../../protocol/families.js';
import { listed } from '../../../protocol/wording.js';
import { Refusal, errorAt } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import type { Computation } from '../../shared/trampoline.js';
import type * as ast from '../generated/ast.js';
import { familyNamed } from './families.js';
import type { FormulaLowering } from './formulas.js';
import { TOP } from './frames.js';
import { repeat } from './generators.js';
import { refuse } from './values.js';

export type AskingStatement = ast.CheckStatement | ast.CountStatement | ast.SizeStatement | ast.EvalStatement;

/** Finds out what each statement asks. */
export class RequestLowering {
  constructor(private readonly lowering: FormulaLowering) {}

  *request(statement: AskingStatement): Computation<Request> {
    switch (statement.$type) {
      case 'CheckStatement':
        return yield* this.check(statement);
      case 'CountStatement': {
        const formula = yield* this.phrase(statement.formula);
        return {
          kind: 'count',
          formula,
          over: statement.over && (yield* this.lowering.variables(statement.over, TOP)),
        };
      }
      case 'SizeStatement':
        return yield* this.size(statement);
      case 'EvalStatement':
        return yield* this.evaluation(statement);
    }
  }

  private *check({ property, left, relation, right }: ast.CheckStatement): Computation<Request> {
    const { builder } = this.lowering;
    if (property) return { kind: property, formula: yield* this.phrase(right) };
    if (left && relation === '==') {
      const [first, second] = yield* this.phrasesOfOneType([left.items[0], right]);
      const agreement = builder.equal(first.expression, second.expression);
      return { kind: 'equivalence', left: first, right: second, agreement };
    }
    const premises = left ? yield* this.premises(left) : [];
    const assumption = builder.and(premises.map(({ expression }) => expression));
    return { kind: 'entailment', premises, assumption, conclusion: yield* this.phrase(right) };
  }

  private *size({ formula, family: word }: ast.SizeStatement): Computation<Request> {
    const family = word && familyNamed(word);
    const takesIntegers = family && NUMERIC_KINDS.includes(family);
    const [phrase] = takesIntegers ? yield* this.phrasesOfOneType([formula]) : [yield* this.phrase(formula)];
    return { kind: 'size', formula: phrase, family: family === 'obdd' ? undefined : family };
  }

  private *premises(list: ast.List): Computation<Phrase[]> {
    const { items, repetition } = list;
    const premises: Phrase[] = [];
    if (!repetition) {
      for (const item of items) premises.push(yield* this.phrase(item));
      return premises;
    }
    // The counters mean nothing outside the generator, so all that it yields is one premise.
    const { as, builder } = this.lowering;
    const operands = yield* this.lowering.list(list, TOP, (meaning, origin) => as.formula(meaning, origin));
    const body = items.map((item) => (items.length > 1 ? `(${this.textOf(item)})` : this.textOf(item))).join(' & ');
    return [{ text: `${this.textOf(repetition).replace('for', 'all')}: ${body}`, expression: builder.and(operands) }];
  }

  private *evaluation(statement: ast.EvalStatement): Computation<Request> {
    const [formula] = yield* this.phrasesOfOneType([statement.formula]);
    const values: boolean[] = [];
    const { lowering } = this;
    const { as } = lowering;
    const { items = [], repetition } = statement.settings ?? {};
    yield* repeat(lowering, repetition, TOP, function* (frame) {
      for (const setting of items) {
        const { index, name } = as.variable(yield* lowering.term(setting.variable, frame), setting.variable);
        if (index in values) refuse(setting.variable, 'duplicate-value', `\`${name}\` is given a value twice.`);
        values[index] = as.constantTruth(yield* lowering.formula(setting.value, frame), setting.value);
      }
    });
    const missing = freeVariables([formula.expression]).filter(({ index }) => !(index in values));
    if (missing.length > 0 && !isSettled(formula.expression, values)) throw missingValues(statement, missing);
    return { kind: 'eval', formula, values };
  }

  private *phrase(formula: ast.Formula): Computation<Phrase> {
    return { text: this.textOf(formula), expression: yield* this.lowering.truth(formula, TOP) };
  }

  /** Formulas or integers. */
  private *phrasesOfOneType(formulas: readonly ast.Formula[]): Computation<Phrase[]> {
    const meanings = [];
    for (const formula of formulas) meanings.push(yield* this.lowering.formula(formula, TOP));
    const toPhrase = (expression: Expression, i: number): Phrase => ({ text: this.textOf(formulas[i]), expression });
    return this.lowering.as.alike(meanings, formulas).map(toPhrase);
  }

  private textOf(node: ast.Formula | ast.Repetition): string {
    return this.lowering.source.oneLine(spanOf(node));
  }
}

function missingValues(statement: ast.EvalStatement, missing: readonly Variable[]): Refusal {
  const span = spanOf(statement);
  const message = `The result may depend on ${listed(missing.map(({ name }) => `\`${name}\``))}, which ${missing.length > 1 ? 'have' : 'has'} no value here.`;
  const text = `${statement.settings ? ',' : ' at'} ${missing.map(({ name }) => `${name} = false`).join(', ')}`;
  const fix = {
    title: 'Set the missing variables to false',
    edits: [{ span: { start: span.end, end: span.end }, text }],
  };
  return new Refusal(errorAt(span, 'missing-value', message, statement.settings?.repetition ? [] : [fix]));
}
