import { substituteBackward } from '../../diagrams/word-level/backward-substitution.js';
import { Evaluator } from '../../logic/evaluator.js';
import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import { randomBits } from '../../logic/random.js';
import { postOrder } from '../../logic/traversal.js';
import { bitsOfDomain, boundsOf, type IntegerType, type NumericType } from '../../logic/types.js';
import type { CheckerOptions } from '../options.js';
import { BitLevel, isNative } from './bit-level.js';
import { budgetFor } from './budgets.js';

/** With this few bits, BDDs are quick whatever the function, and they also count the counterexamples. */
const FEW_BITS = 16;
const SAMPLES = 8;
/** Where substitution works at all it takes time in step with the circuit, so it is soon clear when it does not. */
const BASE_EFFORT = 2_000_000;
const EFFORT_PER_TERM = 200;

export type WordVerdict = { readonly gates: number } | { readonly counterexample: Valuation };

/**
 * Decides whether two integers are always equal at the level of words, where that is likely to beat BDDs: the sides are polynomials in many
 * bits, perhaps taken modulo a constant. Otherwise, or if its *BMDs explode, it gives nothing.
 */
export function proveAtWordLevel(
  sides: readonly Expression[],
  variables: readonly Variable[],
  options: CheckerOptions,
): WordVerdict | undefined {
  if (variables.reduce((bits, { domain }) => bits + bitsOfDomain(domain), 0) <= FEW_BITS) return undefined;
  const modulus = telltaleModulus(sides);
  const isIdle = (node: Expression): boolean => divisorOf(node) === modulus;
  const terms = postOrder(sides);
  if (!terms.every((node) => isIdle(node) || (isNative(node) && !('variables' in node)))) return undefined;

  const budget = budgetFor(options, 'substituting gates in a *BMD');
  const level = new BitLevel(variables, 'combinational', 0, options);
  const [left, right] = level.lower(sides, isIdle);
  const difference = level.builder.arithmetic('subtract', left, right);
  // A faulty circuit can leave a vast remainder, but most faults show on almost any input.
  const sampled = isAboutProducts(terms) ? sample(sides, variables, level) : undefined;
  if (sampled) return { counterexample: sampled };
  const outcome = budget.attempt(BASE_EFFORT + EFFORT_PER_TERM * terms.length, (share) =>
    substituteBackward(difference, modulus, share),
  );
  if (!outcome?.witness) return outcome;
  const witness = new Set(outcome.witness);
  const counterexample = level.decode(variables, (bit) => witness.has(bit));
  return counterexample && { counterexample };
}

/**
 * Numbers that differ by less than a modulus are equal if they are congruent. That lets the carries that a circuit
 * drops at its top vanish, and makes a `mod` by the same number idle.
 */
function telltaleModulus(sides: readonly Expression[]): bigint {
  const [a, b] = sides.map(rangeOf);
  const widest = a.max - b.min > b.max - a.min ? a.max - b.min : b.max - a.min;
  const stated = sides.map(divisorOf).find((divisor) => divisor !== undefined && widest < divisor);
  return stated ?? 1n << BigInt(widest.toString(2).length);
}

function rangeOf({ type }: Expression): IntegerType {
  return boundsOf(type as NumericType);
}

function divisorOf({ op, operands }: Expression): bigint | undefined {
  const divisor = op === 'remainder' ? operands[1] : undefined;
  return divisor?.op === 'constant' ? (divisor.value as bigint) : undefined;
}

function isAboutProducts(terms: readonly Expression[]): boolean {
  return terms.some(({ op, operands }) => op === 'multiply' && operands.every((factor) => factor.op !== 'constant'));
}

function sample(sides: readonly Expression[], variables: readonly Variable[], level: BitLevel): Valuation | undefined {
  const evaluator = new Evaluator(sides);
  const random = randomBits();
  for (let tries = 0; tries < SAMPLES; tries++) {
    const current = level.decode(variables, () => random() < 0);
    const [left, right] = current ? evaluator.evaluate({ current }) : [];
    if (left !== right) return current;
  }
  return undefined;
}
