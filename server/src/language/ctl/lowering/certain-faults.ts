import type { Expression } from '../../../logic/expression.js';
import { spellValue } from '../../../logic/notation.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import { depthFirst } from '../depth-first.js';

/**
 * Makes a function that reports the guards that leave an expression undefined in every state, such as `a[9]` or
 * `x := 7`. These need no BDDs, so the user sees them while typing. With `codes`, it reports only those.
 */
export function certainFaultReporter(problems: ProblemList, codes?: readonly string[]): (root: Expression) => void {
  return depthFirst<Expression>({
    successors(node) {
      if (!node.partial || node.op === 'and' || node.op === 'or') return [];
      return node.op === 'ite' ? [node.operands[0]] : node.operands;
    },
    finish(node) {
      if (node.op !== 'guard' || node.operands[0].op !== 'constant' || codes?.includes(node.fault.code) === false)
        return;
      const { span, message, culprit } = node.fault;
      if (culprit && culprit.op !== 'constant') return;
      const value = culprit ? spellValue(culprit.value, culprit.type, 'nusmv') : '';
      problems.add(errorAt(span, node.fault.code, `${message.replace('{value}', () => value)}.`));
    },
  });
}
