import type { Variable } from '../../logic/expression.js';
import type { Check, Phrase } from '../../logic/formula-file.js';
import { describeAssignment } from '../../logic/notation.js';
import { sizeOfDomain, type Value } from '../../logic/types.js';
import type { Answer, Assignment } from '../../protocol/result.js';
import { counted, grouped, listed } from '../../protocol/wording.js';

/** So many of the assignments to these variables. */
export interface Tally {
  readonly count: bigint;
  readonly variables: readonly Variable[];
}

/** One of the assignments that a check looks for, with the values of the check's formulas there. */
export interface Evidence {
  readonly assignment: Assignment;
  readonly values: readonly Value[];
}

const LONGEST_QUOTE = 60;
const MOST_DIGITS = 24;

/** A check that found none of the assignments that it looks for. */
export function withoutEvidence(check: Check, variables: readonly Variable[], premisesClash: boolean): Answer {
  const everywhere = variables.length > 0 ? ` on all ${total(variables)} assignments` : '';
  const holds = (explanation: string): Answer => ({ verdict: 'holds', summary: 'holds', explanation });
  switch (check.kind) {
    case 'valid':
      return holds(`${quote(check.formula)} is true${everywhere}.`);
    case 'unsat':
      return holds(`${quote(check.formula)} is false${everywhere}.`);
    case 'sat':
      return {
        verdict: 'fails',
        summary: 'unsatisfiable',
        explanation: `${quote(check.formula)} is false${everywhere}.`,
      };
    case 'equivalence':
      return holds(`${sidesOf(check).join(' and ')} agree${everywhere}.`);
    case 'entailment': {
      const conclusion = quote(check.conclusion, 'The conclusion');
      if (!premisesClash) return holds(`${conclusion} is true wherever the premises are.`);
      const explanation = `${conclusion} follows, but so does anything: the premises are never all true.`;
      return { verdict: 'holds', summary: 'holds, as the premises clash', explanation, premisesClash };
    }
  }
}

/** There is no `tally` if the evidence was found by a search, which does not count. */
export function withEvidence(check: Check, tally: Tally | undefined, { assignment, values }: Evidence): Answer {
  const share = tally && assignment.length > 0 ? ` on ${shareOf(tally)} assignments` : '';
  const lead = !tally ? ', for example with' : tally.count > 1n ? ', such as' : ':';
  const example = assignment.length > 0 ? `${lead} ${describeAssignment(assignment)}` : '';
  const summary = tally && assignment.length > 0 ? `fails on ${shareOf(tally)}` : 'fails';
  const fails = (explanation: string): Answer => ({ verdict: 'fails', summary, explanation, assignment });
  switch (check.kind) {
    case 'valid':
      return fails(`${quote(check.formula)} is false${share}${example}.`);
    case 'unsat':
      return fails(`${quote(check.formula)} is true${share}${example}.`);
    case 'sat':
      return {
        verdict: 'holds',
        summary: 'satisfiable',
        explanation: `${quote(check.formula)} is true${share}${example}.`,
        assignment,
      };
    case 'equivalence': {
      const [left, right] = sidesOf(check);
      const where = assignment.length > 0 ? `with ${describeAssignment(assignment)}, ` : '';
      const contrast = `${quote(check.left, 'the left side')} is ${String(values[0])} and ${right} is ${String(values[1])}`;
      return fails(`${left} and ${right} differ${share}: ${where}${contrast}.`);
    }
    case 'entailment':
      return fails(
        `${quote(check.conclusion, 'The conclusion')} does not follow: it is false while the premises are true${share}${example}.`,
      );
  }
}

export function countAnswer(formula: Phrase, tally: Tally, projected: readonly Variable[]): Answer {
  const aside = projected.length > 0 ? ` That is, for some value of ${namesOf(projected)}.` : '';
  return {
    value: String(tally.count),
    summary: shareOf(tally),
    explanation: describeCount(quote(formula), tally) + aside,
  };
}

export function sizeAnswer(formula: Phrase, nodes: number, order: readonly Variable[]): Answer {
  const summary = counted(nodes, 'inner node');
  const inOrder = order.length > 1 ? `, in the order ${namesOf(order)}` : '';
  return {
    value: String(nodes),
    summary,
    explanation: `The diagram of ${quote(formula, 'the formula')} has ${summary}${inOrder}.`,
  };
}

export function evalAnswer(formula: Phrase, { assignment, values }: Evidence): Answer {
  const value = String(values[0]);
  const where = assignment.length > 0 ? ` with ${describeAssignment(assignment)}` : '';
  return { value, summary: value, explanation: `${quote(formula)} is ${value}${where}.`, assignment };
}

/** "`f` is true on 3 of the 4 assignments to a, b." It gives every digit, however many. */
export function describeCount(subject: string, { count, variables }: Tally): string {
  if (variables.length === 0) return `${subject} is ${String(count > 0n)}, with no variables to count over.`;
  const exact = String(count).length > MOST_DIGITS ? String(count) : grouped(count);
  return `${subject} is true on ${exact} of the ${total(variables)} assignments to ${namesOf(variables)}.`;
}

function shareOf({ count, variables }: Tally): string {
  return `${rounded(count)} of ${total(variables)}`;
}

function total(variables: readonly Variable[]): string {
  const sizes = variables.map(({ domain }) => sizeOfDomain(domain));
  if (sizes.length > 32 && sizes.every((size) => size === sizes[0])) return `${String(sizes[0])}^${sizes.length}`;
  return rounded(sizes.reduce((product, size) => product * size, 1n));
}

export function rounded(count: bigint): string {
  const digits = String(count);
  return digits.length > MOST_DIGITS ? `about ${digits[0]}.${digits.slice(1, 4)}e${digits.length - 1}` : grouped(count);
}

function namesOf(variables: readonly Variable[]): string {
  return listed(variables.map(({ name }) => name));
}

function sidesOf({ left, right }: { left: Phrase; right: Phrase }): [string, string] {
  return [quote(left, 'The left side'), quote(right, 'the right side')];
}

export function quote({ text }: Phrase, ifTooLong = 'The formula'): string {
  return text.length > LONGEST_QUOTE ? ifTooLong : `\`${text}\``;
}
