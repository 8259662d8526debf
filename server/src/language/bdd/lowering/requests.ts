import type { Expression, Variable } from '../../../logic/expression.js';
import type { Phrase, Projection, Request } from '../../../logic/formula-file.js';
import { isSettled } from '../../../logic/quantifiers.js';
import { freeVariables } from '../../../logic/traversal.js';
import { firstValueOf, type Value } from '../../../logic/types.js';
import { NUMERIC_KINDS } from '../../../protocol/families.js';
import { grouped, listed } from '../../../protocol/wording.js';
import { insertion } from '../../shared/edits.js';
import { errorAt, Refusal } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import type { Computation } from '../../shared/trampoline.js';
import type * as ast from '../generated/ast.js';
import { argumentOf } from './argument.js';
import { lowerValue } from './domains.js';
import { familyNamed } from './families.js';
import type { FormulaLowering } from './formulas.js';
import { TOP } from './frames.js';
import { repeat } from './generators.js';
import { isOf, refuse } from './values.js';
import { lowerWeights } from './weights.js';

const CUBES = { usual: 100, least: 1, most: 100_000 };
const SAMPLES = { usual: 1, least: 1, most: 100_000 };
const SEEDS = { usual: 0, least: 0, most: 2 ** 32 - 1 };

export type AskingStatement = ast.CheckStatement | Extract<ast.Statement, { formula: ast.Formula }>;

/** Finds out what each statement asks. */
export class RequestLowering {
  constructor(private readonly lowering: FormulaLowering) {}

  *request(statement: AskingStatement): Computation<Request> {
    switch (statement.$type) {
      case 'CheckStatement':
        return yield* this.check(statement);
      case 'CountStatement':
        return { kind: 'count', ...(yield* this.projection(statement)) };
      case 'SolutionsStatement':
        return {
          kind: 'solutions',
          ...(yield* this.projection(statement)),
          limit: yield* this.option(statement.limit, CUBES),
        };
      case 'SampleStatement': {
        const projection = yield* this.projection(statement);
        const times = yield* this.option(statement.times, SAMPLES);
        return { kind: 'sample', ...projection, times, seed: yield* this.option(statement.seed, SEEDS) };
      }
      case 'WeightedStatement': {
        const formula = yield* this.phrase(statement.formula);
        return {
          kind: statement.keyword,
          formula,
          weights: yield* lowerWeights(this.lowering, statement, formula.expression),
        };
      }
      case 'FaultsStatement':
        return yield* this.faults(statement);
      case 'SizeStatement':
        return yield* this.size(statement);
      case 'EvalStatement':
        return yield* this.evaluation(statement);
    }
  }

  private *projection({ formula, over }: Pick<ast.CountStatement, 'formula' | 'over'>): Computation<Projection> {
    return { formula: yield* this.phrase(formula), over: over && (yield* this.lowering.variables(over, TOP)) };
  }

  private *option(node: ast.Formula | undefined, { usual, least, most }: typeof CUBES): Computation<number> {
    if (!node) return usual;
    const value = this.lowering.as.constantInteger(yield* this.lowering.formula(node, TOP), node);
    if (least <= value && value <= most) return Number(value);
    refuse(node, 'value-out-of-range', `Expected a number from ${least} to ${grouped(most)}.`);
  }

  private *faults({ formula }: ast.FaultsStatement): Computation<Request> {
    const meaning = yield* this.lowering.formula(formula, TOP);
    const schematic = isOf('module', meaning) ? meaning.schematic?.() : undefined;
    if (schematic) return { kind: 'faults', schematic };
    refuse(
      formula,
      'wrong-type',
      '`faults` takes a `.bench`, BLIF or AIGER netlist, by the name that its `import` gives it.',
    );
  }

  private *check({ property, left, relation, right }: ast.CheckStatement): Computation<Request> {
    const { builder } = this.lowering;
    if (property) {
      const formula = yield* this.phrase(right);
      return {
        kind: property,
        formula,
        ...(property === 'valid' && { argument: argumentOf(this.lowering, [], formula, right) }),
      };
    }
    if (left && relation === '==') {
      const [first, second] = yield* this.phrasesOfOneType([left.items[0], right]);
      const agreement = builder.equal(first.expression, second.expression);
      return { kind: 'equivalence', left: first, right: second, agreement };
    }
    const premises = left ? yield* this.premises(left) : [];
    const assumption = builder.and(premises.map(({ expression }) => expression));
    const conclusion = yield* this.phrase(right);
    const argument = argumentOf(this.lowering, premises, conclusion, right);
    return { kind: 'entailment', premises, assumption, conclusion, argument };
  }

  private *size({ formula, family: word }: ast.SizeStatement): Computation<Request> {
    const family = word && familyNamed(word);
    const takesIntegers = family && NUMERIC_KINDS.includes(family);
    const [phrase] = takesIntegers ? yield* this.phrasesOfOneType([formula]) : [yield* this.phrase(formula)];
    if (phrase.expression.type.sort === 'symbolic') this.lowering.as.integer(phrase.expression, formula);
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
    const values: Value[] = [];
    const unknown = new Set<Variable>();
    const { lowering } = this;
    const { as } = lowering;
    const { items = [], repetition } = statement.settings ?? {};
    yield* repeat(lowering, repetition, TOP, function* (frame) {
      for (const setting of items) {
        const variable = as.variable(yield* lowering.term(setting.variable, frame), setting.variable);
        if (variable.index in values || unknown.has(variable)) {
          refuse(setting.variable, 'duplicate-value', `\`${variable.name}\` is given a value twice.`);
        }
        if (setting.value) values[variable.index] = yield* lowerValue(lowering, variable, setting.value, frame);
        else unknown.add(variable);
      }
    });
    const missing = freeVariables([formula.expression]).filter(
      (variable) => !(variable.index in values) && !unknown.has(variable),
    );
    if (missing.length > 0 && !isSettled(formula.expression, values)) throw missingValues(statement, missing);
    return { kind: 'eval', formula, values, unknown: [...unknown] };
  }

  private *phrase(formula: ast.Formula): Computation<Phrase> {
    return { text: this.textOf(formula), expression: yield* this.lowering.truth(formula, TOP) };
  }

  /** Formulas, integers or named values. */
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
  const text = `${statement.settings ? ',' : ' at'} ${missing.map(({ name, domain }) => `${name} = ${String(firstValueOf(domain))}`).join(', ')}`;
  const fix = {
    title: `Set the missing variables to ${missing.every(({ domain }) => domain.sort === 'boolean') ? 'false' : 'their first values'}`,
    edits: [insertion(span.end, text)],
  };
  return new Refusal(errorAt(span, 'missing-value', message, statement.settings?.repetition ? [] : [fix]));
}
