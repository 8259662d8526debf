import type { Expression, Variable } from '../../../logic/expression.js';
import type { Weights } from '../../../logic/formula-file.js';
import { Fraction, ONE, ZERO } from '../../../logic/fractions.js';
import { freeVariables } from '../../../logic/traversal.js';
import { domainHas, sizeOfDomain, type Value } from '../../../logic/types.js';
import type { Computation } from '../../shared/trampoline.js';
import type { Setting, WeightedStatement } from '../generated/ast.js';
import { termOf } from '../terms.js';
import { cannotBe } from './domains.js';
import { lowerExact } from './exact-numbers.js';
import type { FormulaLowering } from './formulas.js';
import { TOP } from './frames.js';
import { repeat } from './generators.js';
import { isExpression, refuse, type Meaning } from './values.js';

/** What the settings say about one variable. A number that is named alone has its weight under `undefined`. */
interface Given {
  readonly weights: Map<Value | undefined, Fraction>;
  readonly setting: Setting;
}

/** The settings after `with`. `cheapest` without any counts the variables that are true. */
export function* lowerWeights(
  lowering: FormulaLowering,
  { keyword, settings }: WeightedStatement,
  formula: Expression,
): Computation<Map<Variable, Weights>> {
  if (!settings) {
    const counted =
      keyword === 'cheapest' ? freeVariables([formula]).filter(({ domain }) => domain.sort === 'boolean') : [];
    return new Map(counted.map((variable) => [variable, { named: new Map([[true, ONE]]), otherwise: ZERO }]));
  }
  const given = new Map<Variable, Given>();
  yield* repeat(lowering, settings.repetition, TOP, function* (frame) {
    for (const setting of settings.items) {
      if (!setting.value) refuse(setting, 'wrong-type', 'Expected a number. Only `eval` takes `?`.');
      const weight = yield* lowerExact(lowering, termOf(setting.value), frame);
      if (keyword === 'probability' && (weight.numerator < 0n || weight.numerator > weight.denominator)) {
        refuse(
          setting.value,
          'invalid-probability',
          `A probability is between 0 and 1, and this is ${String(weight)}.`,
        );
      }
      for (const member of lowering.membersOf(yield* lowering.term(setting.variable, frame), setting.variable)) {
        const [variable, value] = outcomeOf(member, setting, keyword === 'cheapest');
        const weights = given.get(variable)?.weights ?? new Map<Value | undefined, Fraction>();
        if (weights.has(value))
          refuse(setting.variable, 'duplicate-value', `\`${variable.name}\` is given a weight twice.`);
        given.set(variable, { weights: weights.set(value, weight), setting });
      }
    }
  });
  const complete = keyword === 'cheapest' ? costsOf : distributionOf;
  return new Map([...given].map(([variable, about]) => [variable, complete(variable, about)]));
}

/** `a`, `!a`, `(c = red)`, or for a cost a number alone. */
function outcomeOf(meaning: Meaning, setting: Setting, isCost: boolean): [Variable, Value | undefined] {
  const parts = isExpression(meaning) ? [meaning, ...meaning.operands] : [];
  const reference = parts.find((part) => part.op === 'current');
  if (reference?.op === 'current') {
    const [{ variable, type }, { op, operands }] = [reference, parts[0]];
    const constant = operands.find((operand) => operand.op === 'constant');
    if (type.sort === 'boolean' && (op === 'current' || op === 'not')) return [variable, op === 'current'];
    if (op === 'current' && isCost && type.sort === 'integer') return [variable, undefined];
    if (op === 'equal' && constant) {
      if (domainHas(variable.domain, constant.value)) return [variable, constant.value];
      refuse(setting.variable, 'value-out-of-range', `${cannotBe(variable, String(constant.value))}.`);
    }
  }
  const message =
    'Expected a variable that is true or false, as in `a = 0.9`, or one value of another, as in `(c = red) = 0.9`.';
  refuse(setting.variable, 'wrong-type', message);
}

function namedIn({ weights }: Given): Map<Value, Fraction> {
  return new Map([...weights].flatMap(([value, weight]) => (value === undefined ? [] : [[value, weight] as const])));
}

function costsOf({ domain }: Variable, given: Given): Weights {
  const [named, perUnit] = [namedIn(given), given.weights.get(undefined)];
  if (!perUnit || domain.sort !== 'enumeration') return { named, otherwise: ZERO, perUnit };
  for (const value of domain.values)
    named.set(value, perUnit.times(new Fraction(value as bigint)).plus(named.get(value) ?? ZERO));
  return { named, otherwise: ZERO };
}

/** The values that are not named share what is left. */
function distributionOf({ name, domain }: Variable, given: Given): Weights {
  const named = namedIn(given);
  const sum = [...named.values()].reduce((a, b) => a.plus(b));
  const [left, others] = [ONE.minus(sum), sizeOfDomain(domain) - BigInt(named.size)];
  if (left.numerator < 0n || (others === 0n && left.numerator > 0n)) {
    refuse(
      given.setting,
      'invalid-probability',
      `The probabilities of \`${name}\` add up to ${String(sum)}, not to 1.`,
    );
  }
  return { named, otherwise: others > 0n ? left.over(new Fraction(others)) : ZERO };
}
