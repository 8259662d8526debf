import { expect } from 'vitest';
import { FormulaChecker } from '../../../server/src/checker/formulas/formula-checker.js';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import type { Fix } from '../../../server/src/protocol/problem.js';

/** Compiles a file that must have no errors. */
export function open(text: string, options = {}) {
  const compilation = compileFormulas(text);
  expect(compilation.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const file = compilation.program!;
  return { ...compilation, file, checker: new FormulaChecker(file, { memoryMegabytes: 256, ...options }) };
}

export function answersTo(text: string, options = {}) {
  const { file, checker } = open(text, options);
  expect(checker.faults()).toEqual([]);
  return file.statements.map((statement) => checker.answer(statement));
}

/** The value or verdict of each statement. */
export function outcomesOf(text: string, options = {}) {
  return answersTo(text, options).map(({ value, verdict }) => value ?? verdict);
}

export function applyFix(text: string, { edits }: Fix) {
  return edits
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce((sofar, { span, text }) => sofar.slice(0, span.start) + text + sofar.slice(span.end), text);
}
