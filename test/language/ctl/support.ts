import { expect } from 'vitest';
import { withImports } from '../../../server/src/analysis/imports.js';
import { DISK } from '../../../server/src/analysis/node-files.js';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import { evaluate, isUndefined } from '../../../server/src/logic/evaluator.js';

export const main = (body) => `MODULE main\n${body}\n`;

/** It may import the examples. */
export function modelOf(text) {
  const source = withImports({ path: 'examples/model.ctl', language: 'ctl', text }, DISK);
  const { problems, program } = compileModel(text, source);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return program;
}

/** Each problem as its code and the text that it marks. */
export function marks(text) {
  return compileModel(text).problems.map(({ code, span }) => `${code}: ${text.slice(span.start, span.end)}`);
}

export function applyFix(text, { edits }) {
  return edits.reduceRight(
    (result, { span, text }) => result.slice(0, span.start) + text + result.slice(span.end),
    text,
  );
}

/** The text after the first fix of its first problem. */
export function fixed(text) {
  return applyFix(text, compileModel(text).problems[0].fixes[0]);
}

/** From values by name, with plain numbers for integers. */
export function valuation(model, values = {}) {
  return model.system.variables.map(({ name }) =>
    typeof values[name] === 'number' ? BigInt(values[name]) : values[name],
  );
}

/** The value of `expression`, or the code of the fault that leaves it without one. */
export function outcome(model, expression, current, next) {
  const result = evaluate(expression, { current: valuation(model, current), next: valuation(model, next) });
  return isUndefined(result) ? result.fault.code : result;
}

/** Whether all of `constraints` hold, or else the code of the first fault. */
export function allows(model, constraints, current, next) {
  const outcomes = constraints.map(({ condition }) => outcome(model, condition, current, next));
  return outcomes.find((result) => typeof result === 'string') ?? outcomes.every(Boolean);
}

/** The outcome of a Boolean `expression` over `declarations`. */
export function truthOf(expression, declarations = '', values = {}) {
  const model = modelOf(main(`INVARSPEC ${expression}\n${declarations}`));
  return outcome(model, model.properties[0].condition, values);
}

/** A formula in prefix form, with the text of its atoms. */
export function shapeOf(formula, text) {
  if (formula.op === 'atom') return text.slice(formula.span.start, formula.span.end);
  const bounds = formula.bounds ? `${formula.bounds.from}..${formula.bounds.to}` : '';
  return `${formula.op}${bounds}(${formula.operands.map((operand) => shapeOf(operand, text)).join(', ')})`;
}
