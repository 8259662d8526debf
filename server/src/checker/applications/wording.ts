import type { Phrase } from '../../logic/formula-file.js';
import type { Fraction } from '../../logic/fractions.js';
import { describeAssignment } from '../../logic/notation.js';
import type { Answer, Assignment } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import { quote, rounded, type Evidence } from '../formulas/explanations.js';

const LONGEST_FRACTION = 24;
const SIGNIFICANT_DIGITS = 4;
/** More solutions than these are left to the list that goes with the answer. */
const MOST_IN_SENTENCE = 4;

export function probabilityAnswer(formula: Phrase, probability: Fraction): Answer {
  const value = String(probability);
  const summary = value.length > LONGEST_FRACTION ? decimalOf(probability) : withDecimal(probability);
  return { value, summary, explanation: `${quote(formula)} is true with probability ${withDecimal(probability)}.` };
}

export function cheapestAnswer(formula: Phrase, best?: { cost: Fraction; assignment: Assignment }): Answer {
  if (!best) return { value: 'infinity', ...noSolution(formula) };
  const { cost, assignment } = best;
  const such = assignment.length > 0 ? `, with ${describeAssignment(assignment)}` : '';
  const explanation = `${quote(formula)} is true at a cost of ${withDecimal(cost)}${such}. No solution costs less.`;
  return { value: String(cost), summary: `costs ${withDecimal(cost)}`, explanation, assignment };
}

export function cubesAnswer(formula: Phrase, count: bigint, solutions: Assignment[], truncated: boolean): Answer {
  if (count === 0n) return { value: '0', solutions, ...noSolution(formula) };
  const cubes = `${truncated ? 'more than ' : ''}${counted(solutions.length, 'cube')}`;
  const summary = `${solutionsOf(count)} in ${cubes}`;
  const advice = truncated ? ' `limit` lists more of them.' : '';
  const explanation = `${quote(formula)} has ${summary}${inSentence(solutions)}.${advice}`;
  return { value: String(count), summary, explanation, solutions, truncated };
}

export function samplesAnswer(formula: Phrase, count: bigint, solutions: Assignment[]): Answer {
  if (count === 0n) return { value: '0', solutions, ...noSolution(formula) };
  const summary = counted(solutions.length, 'sample');
  const explanation = `${quote(formula)} has ${solutionsOf(count)}. ${summary}, drawn uniformly${inSentence(solutions)}.`;
  return { value: String(count), summary, explanation, solutions };
}

/** Each of `outcomes` gives values to the unknown variables. */
export function unknownAnswer(formula: Phrase, assignment: Assignment, outcomes: readonly Evidence[]): Answer {
  const cases = outcomes.map(
    (outcome) => `${String(outcome.values[0])} with ${describeAssignment(outcome.assignment)}`,
  );
  const explanation = `${quote(formula)} depends on what is unknown: it is ${cases.join(', and ')}.`;
  return { value: '?', summary: 'unknown', explanation, assignment };
}

function solutionsOf(count: bigint): string {
  return `${rounded(count)} ${count === 1n ? 'solution' : 'solutions'}`;
}

function noSolution(formula: Phrase): Pick<Answer, 'summary' | 'explanation'> {
  return { summary: 'no solution', explanation: `${quote(formula)} has no solution.` };
}

function inSentence(solutions: readonly Assignment[]): string {
  if (solutions.length > MOST_IN_SENTENCE) return '';
  return `: ${solutions.map((solution) => describeAssignment(solution) || 'any values').join('; ')}`;
}

function withDecimal(fraction: Fraction): string {
  return fraction.denominator === 1n ? String(fraction) : `${String(fraction)} (${decimalOf(fraction)})`;
}

/** "0.85", "about 0.1667", "about 7.889e-31". It takes no detour through a float, which could underflow. */
function decimalOf({ numerator, denominator }: Fraction): string {
  const magnitude = numerator < 0n ? -numerator : numerator;
  const places = Math.max(String(denominator).length - String(magnitude).length, 0) + SIGNIFICANT_DIGITS;
  const scaled = magnitude * 10n ** BigInt(places);
  const digits = String((2n * scaled + denominator) / (2n * denominator));
  const zeros = places - digits.length;
  const padded = digits.padStart(places + 1, '0');
  const text =
    zeros > SIGNIFICANT_DIGITS
      ? `${digits[0]}.${digits.slice(1)}e-${zeros + 1}`
      : `${padded.slice(0, -places)}.${padded.slice(-places)}`.replace(/\.?0+$/, '');
  return `${scaled % denominator === 0n ? '' : 'about '}${numerator < 0n ? '-' : ''}${text}`;
}
