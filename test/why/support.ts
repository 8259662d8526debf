import { AssignmentExplainer } from '../../server/src/analysis/why/assignment-explainer.js';
import { RunExplainer } from '../../server/src/analysis/why/run-explainer.js';
import { FormulaChecker } from '../../server/src/checker/formulas/formula-checker.js';
import { compileFormulas } from '../../server/src/language/bdd/compile.js';
import { checkText } from '../support/check-text.js';

/** For each property of a model that has a run, the means to ask about it as the view does. */
export function explainRuns(text: string) {
  const { model, checker, answers } = checkText(text);
  const explainer = new RunExplainer(model, checker);
  const asker =
    (runId, trace, offset, instance?) =>
    (params = {}) =>
      explainer.explain(offset, { runId, trace, instance, folds: {}, ...params });
  const runs = answers.flatMap(({ trace, verdict }, i) => {
    const property = model.properties[i];
    return trace
      ? [{ property, verdict, trace, ask: asker(String(i), trace, property.span.start, property.instance) }]
      : [];
  });
  return { model, checker, runs, asker };
}

/** The same for the statements of a `.bdd` file. */
export function explainAssignments(text: string, surroundings?) {
  const { program: file, problems } = compileFormulas(text, surroundings);
  if (!file) throw new Error(`${problems.map(({ message }) => message).join('\n')} in\n${text}`);
  const checker = new FormulaChecker(file, { memoryMegabytes: 64 });
  const explainer = new AssignmentExplainer(file, checker);
  return file.statements.flatMap((statement) => {
    const { assignment } = checker.answer(statement);
    const ask = (folds = {}) => explainer.explain(statement, { assignment, folds });
    return assignment ? [{ file, statement, assignment, ask }] : [];
  });
}

/** Unfolds every row, as a patient user would. */
export function unfolded(ask: (folds) => { rows }) {
  const folds = {};
  for (;;) {
    const reply = ask(folds);
    const closed = reply.rows.filter(({ operands, shown }) => shown < operands);
    if (closed.length === 0) return reply;
    for (const { path, operands } of closed) folds[path] = operands;
  }
}

export const sentenceOf = (phrases) => phrases.map(({ text }) => text).join('');

/** A tree as text: `*` marks a cause, and `~` a row that has no say. */
export function drawn(rows): string[] {
  return rows.map(({ path, role, value = '?', label, text, definition, variables, sentence }) => {
    const words = [
      `${{ cause: '*', idle: '~' }[role] ?? ''}${value}`,
      label && `<${label}>`,
      text,
      definition && `:= ${definition}`,
      variables.length > 0 && `{${variables.map((pair) => pair.join('=')).join(' ')}}`,
      sentence.length > 0 && `-- ${sentenceOf(sentence)}`,
    ];
    return '  '.repeat(path.split('.').length - 1) + words.filter(Boolean).join(' ');
  });
}
