import { LIMITS } from '../../protocol/limits.js';
import type { Fix, Problem, Span } from '../../protocol/problem.js';
import { grouped, listed, quoted } from '../../protocol/wording.js';
import { errorAt, Refusal } from '../shared/problem-list.js';
import { replacement } from '../shared/suggestions.js';

/** Gives up on the construct at hand, with an error. */
export function refuse(span: Span, code: string, message: string, fixes?: readonly Fix[]): never {
  throw new Refusal(errorAt(span, code, message, fixes));
}

/** ", through `b`, `c`" for the cycle of `a`, `b` and `c`. */
export function through(cycle: readonly string[]): string {
  return cycle.length > 1 ? `, through ${listed(cycle.slice(1).map(quoted), 6)}` : '';
}

/** `written` is one name, where `meant` has an operator. */
export function minusInName(span: Span, written: string, meant: string): Problem {
  const message = `${quoted(written)} is read as one name, since a name may contain \`-\`. Write ${quoted(meant.trim())}.`;
  return errorAt(span, 'minus-in-name', message, [replacement(span, meant)]);
}

export function tooManyVariables(span: Span): never {
  const limit = grouped(LIMITS.booleanVariables);
  return refuse(span, 'too-many-variables', `This takes the model past the limit of ${limit} Boolean variables.`);
}

/** `span` is that of a module's name, or of what in the module is too large by itself. */
export function tooManyTerms(span: Span): never {
  const message = `With its instances and arrays expanded, this module is past the limit of ${grouped(LIMITS.terms)} terms.`;
  return refuse(span, 'too-many-terms', message);
}
