import type { Valuation, Variable } from '../../logic/expression.js';
import { describeAssignment, spellAssignment } from '../../logic/notation.js';
import type { DiagramTarget } from '../../protocol/diagram.js';
import { listed } from '../../protocol/wording.js';
import type { Solutions } from './sweep.js';

/** What a satisfiable formula says about its variables one by one. */
export interface Influence {
  /** Those whose value never changes that of the formula. */
  readonly idle: readonly Variable[];
  /** The values of those that are the same in every solution. */
  readonly forced: Valuation;
}

export function influenceIn(solutions: Solutions): Influence | undefined {
  const { diagram, variables, encoding } = solutions;
  const solution = diagram.oneSolution();
  if (!solution) return undefined;
  const support = new Set(diagram.support());
  const isIdle = (variable: Variable): boolean =>
    variable.domain.sort === 'boolean'
      ? !support.has(encoding.digitsOf(variable)[0])
      : encoding.manager.scope(() =>
          encoding.confine(encoding.project(diagram, [variable]), [variable]).equals(diagram),
        );
  const fixed = fixedDigits(solutions);
  const isForced = (variable: Variable): boolean => encoding.digitsOf(variable).every((digit) => fixed.has(digit));
  const idle = new Set(variables.filter(isIdle));
  const forced = variables.filter((variable) => !idle.has(variable) && isForced(variable));
  return { idle: [...idle], forced: encoding.decode(solution, forced) };
}

/** A digit has one value in all solutions if no path skips its rank, and all its nodes fail on the same side. */
function fixedDigits({ diagram, encoding }: Solutions): Set<number> {
  const { roots, nodes, variables } = encoding.manager.draw([{ name: '', bdd: diagram }], String, Infinity);
  const ranks = variables.map(() => ({ low: false, high: false, furthest: 0 }));
  const rankOf = (target: DiagramTarget): number => (typeof target === 'number' ? nodes[target].rank : ranks.length);
  for (const { rank, branches } of nodes) {
    for (const side of ['low', 'high'] as const) {
      const target = branches?.[side] ?? false;
      if (target === false) continue;
      ranks[rank][side] = true;
      ranks[rank].furthest = Math.max(ranks[rank].furthest, rankOf(target));
    }
  }
  const fixed = new Set<number>();
  let skippedUntil = rankOf(roots[0].target);
  ranks.forEach(({ low, high, furthest }, rank) => {
    if (rank >= skippedUntil && low !== high) fixed.add(Number(variables[rank]));
    skippedUntil = Math.max(skippedUntil, furthest);
  });
  return fixed;
}

/** Whole sentences, with nothing about a formula that is only a variable. */
export function describeInfluence({ idle, forced }: Influence, variables: readonly Variable[]): string[] {
  const names = (some: readonly Variable[]): string => listed(some.map(({ name }) => name));
  const having = (value: boolean): string => names(variables.filter(({ index }) => forced[index] === value));
  const others = variables.filter(({ domain }) => domain.sort !== 'boolean');
  const isOnlyLiteral = variables.length === 1 && others.length === 0;
  const facts = [
    ['Makes no difference', names(idle)],
    ['Forced true', isOnlyLiteral ? '' : having(true)],
    ['Forced false', isOnlyLiteral ? '' : having(false)],
    ['Forced', describeAssignment(spellAssignment(others, forced, 'plain'))],
  ];
  return facts.flatMap(([label, list]) => (list ? [`${label}: ${list}.`] : []));
}
