import type { ModelChecker } from '../../checker/models/model-checker.js';
import type { ModelSubject, SubjectMeaning } from '../../language/ctl/compile.js';
import type { Expression } from '../../logic/expression.js';
import { isAboutPaths } from '../../logic/temporal.js';
import { postOrder, readsStep } from '../../logic/traversal.js';
import { counted, grouped, listed } from '../../protocol/wording.js';
import type { Inspection } from '../reports.js';

const VALUES_LISTED = 16;

/** One fact for each instance. The diagram is that of the first. */
export function inspectSubject(checker: ModelChecker, subject: ModelSubject, maxNodes?: number): Inspection {
  const { span, text, meanings } = subject;
  const facts = meanings.map((meaning) => ({ instance: meaning.instance, text: describe(checker, meaning) }));
  const [first] = meanings;
  if (maxNodes === undefined || !('formula' in first) || isAboutPaths(first.formula)) return { span, text, facts };
  const name = meanings.length > 1 ? `${text} in ${first.instance}` : text;
  return { span, text, facts, diagram: checker.draw(first.formula, name, maxNodes) };
}

function describe(checker: ModelChecker, meaning: SubjectMeaning): string {
  if ('expression' in meaning) return describeValues(checker, meaning.expression);
  const { formula } = meaning;
  if (isAboutPaths(formula)) return 'It is true or false of a whole path, not of a state.';
  const { satisfying, reachable, nodes, names } = checker.describe(formula);
  const share = `${grouped(satisfying)} of ${counted(reachable, 'reachable state')}`;
  const ofSteps = formula.op === 'atom' && readsStep(formula.condition);
  const where = ofSteps ? `It holds on some step from ${share}.` : `It holds in ${share}.`;
  const which = names?.length ? ` The states that satisfy it: ${listed(names, 40)}.` : '';
  return `${where}${which} Its diagram has ${counted(nodes, 'inner node')}.`;
}

function describeValues(checker: ModelChecker, expression: Expression): string {
  if (readsNext(expression)) return 'Its value depends on the next state.';
  const values = checker.valuesOf(expression, VALUES_LISTED + 1);
  if (values.length === 0) return 'It has no value in any reachable state.';
  if (values.length === 1) return `It is \`${values[0]}\` in every reachable state.`;
  const shown = values.slice(0, VALUES_LISTED).map((value) => `\`${value}\``);
  if (values.length > VALUES_LISTED) return `Its values in reachable states include ${shown.join(', ')}, and more.`;
  return `It takes ${counted(values.length, 'value')} in reachable states: ${shown.join(', ')}.`;
}

function readsNext(expression: Expression): boolean {
  return postOrder([expression]).some(({ op }) => op === 'next');
}
