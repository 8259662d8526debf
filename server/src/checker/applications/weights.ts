import type { Valuation, Variable } from '../../logic/expression.js';
import type { Weights } from '../../logic/formula-file.js';
import { commonDenominator, Fraction, ZERO } from '../../logic/fractions.js';
import { sizeOfDomain, type Value } from '../../logic/types.js';
import { codeOf } from '../encoding/codes.js';
import { OTHER, sweep, type Solutions, type Step } from './sweep.js';

type Weighting = ReadonlyMap<Variable, Weights>;

/** The variables are independent, and uniform if they have no weights. */
export function probabilityOf(solutions: Solutions, weighting: Weighting): Fraction {
  const { variables, encoding } = solutions;
  const tables = new Map<Variable, Map<bigint, bigint>>();
  const scales: bigint[] = [];
  for (const variable of variables) {
    const weights = encoding.digitsOf(variable).length > 0 ? weighting.get(variable) : undefined;
    const scale = weights ? commonDenominator(fractionsIn(weights)) : sizeOfDomain(variable.domain);
    if (weights) tables.set(variable, tableOf(variable, weights, scale));
    scales.push(scale);
  }
  const numerator =
    tables.size === 0
      ? solutions.diagram.countSolutions(encoding.digitsOfAll(variables))
      : sweep(solutions, {
          start: 1n,
          extend: (mass, { digit, code }) =>
            code === undefined ? mass : mass * (tables.get(encoding.bitOf(digit).variable)?.get(code) ?? 1n),
          merge: (a, b) => a + b,
          watched: (variable) => codesIn(tables.get(variable)),
        });
  return Fraction.overProduct(numerator ?? 0n, scales);
}

interface Path {
  readonly cost: bigint;
  readonly last?: { readonly step: Step; readonly before: Path };
}

/** A shortest path through the diagram. Its cost is confirmed by adding up the weights of its values. */
export function cheapestOf(
  solutions: Solutions,
  weighting: Weighting,
): { values: Valuation; cost: Fraction } | undefined {
  const { variables, encoding } = solutions;
  const scale = commonDenominator([...weighting.values()].flatMap(fractionsIn));
  const tables = new Map([...weighting].map(([variable, weights]) => [variable, tableOf(variable, weights, scale)]));
  const costOfStep = ({ digit, value, code }: Step): bigint => {
    const { variable, position } = encoding.bitOf(digit);
    const perUnit = value ? (weighting.get(variable)?.perUnit ?? ZERO).scaledTo(scale) : 0n;
    return (perUnit << BigInt(position)) + (code === undefined ? 0n : (tables.get(variable)?.get(code) ?? 0n));
  };
  // Steps pay for what the digits add to the value of code 0. A variable that has no digits takes no step.
  const zeros = encoding.decode(new Map(), variables);
  const unpaid = [...weighting].map(([variable, weights]) => {
    const hasDigits = encoding.digitsOf(variable).length > 0;
    return [variable, hasDigits ? { ...weights, named: new Map(), otherwise: ZERO } : weights] as const;
  });
  const best = sweep<Path>(solutions, {
    start: { cost: costAt(zeros, new Map(unpaid)).scaledTo(scale) },
    extend: (before, step) => ({ cost: before.cost + costOfStep(step), last: { step, before } }),
    merge: (a, b) => (b.cost < a.cost ? b : a),
    watched: (variable) => codesIn(tables.get(variable)),
  });
  if (!best) return undefined;

  const literals = new Map<number, boolean>();
  for (let last = best.last; last; last = last.before.last) literals.set(last.step.digit, last.step.value);
  const values = encoding.decode(literals, variables);
  const cost = costAt(values, weighting);
  if (cost.scaledTo(scale) !== best.cost) throw new Error('The cheapest solution does not cost what its path does');
  return { values, cost };
}

function costAt(values: Valuation, weighting: Weighting): Fraction {
  return [...weighting].reduce((sum, [{ index }, { named, otherwise, perUnit }]) => {
    const value = values[index] as Value;
    return sum.plus(named.get(value) ?? otherwise).plus(perUnit?.times(new Fraction(value as bigint)) ?? ZERO);
  }, ZERO);
}

function fractionsIn({ named, otherwise, perUnit = ZERO }: Weights): Fraction[] {
  return [...named.values(), otherwise, perUnit];
}

/** Whole numbers by code: the weights times `scale`. */
function tableOf({ domain }: Variable, { named, otherwise }: Weights, scale: bigint): Map<bigint, bigint> {
  const table = new Map([[OTHER, otherwise.scaledTo(scale)]]);
  for (const [value, weight] of named) table.set(codeOf(domain, value) as bigint, weight.scaledTo(scale));
  return table;
}

function codesIn(table?: ReadonlyMap<bigint, bigint>): bigint[] | undefined {
  return table && [...table.keys()].filter((code) => code !== OTHER);
}
