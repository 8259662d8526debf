import type { Expression, Variable } from '../../../logic/expression.js';
import { quoted } from '../../../protocol/wording.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import { depthFirst } from '../depth-first.js';
import { through } from '../wording.js';
import { spellTarget, type Assignment } from './assignments.js';
import { expressionsIn } from './sets.js';

/**
 * Reports values that depend on themselves with no step in between. As in NuSMV, each process is searched by itself:
 * once for the assignments to the present state, and once for those to the next.
 */
export function reportCircularAssignments(assignments: readonly Assignment[], problems: ProblemList): void {
  const groups = new Map<string, Map<Variable, Assignment>>();
  for (const assignment of assignments) {
    const key = `${referenceOf(assignment)} ${assignment.process}`;
    groups.set(key, (groups.get(key) ?? new Map<Variable, Assignment>()).set(assignment.variable, assignment));
  }
  for (const group of groups.values()) {
    const search = depthFirst<Assignment | Expression>({
      successors(node) {
        if ('statement' in node) return expressionsIn(node.values);
        const assignment = 'variable' in node ? group.get(node.variable) : undefined;
        return assignment && referenceOf(assignment) === node.op ? [assignment] : node.operands;
      },
      onCycle: (cycle) =>
        report(
          cycle.filter((node) => 'statement' in node),
          problems,
        ),
    });
    for (const assignment of group.values()) search(assignment);
  }
}

function referenceOf({ statement }: Assignment): 'current' | 'next' {
  return statement.moment === 'next' ? 'next' : 'current';
}

function report(cycle: readonly Assignment[], problems: ProblemList): void {
  const targets = cycle.map(spellTarget);
  const advice =
    cycle[0].statement.moment !== 'always' ? '' : ' To change a value from step to step, assign `next(…)`.';
  const message = `${quoted(targets[0])} depends on itself${through(targets)}.${advice}`;
  problems.add(errorAt(cycle[0].statement.target.span, 'circular-assignment', message));
}
