import type { Diagram, DiagramTarget } from '../../../server/src/protocol/diagram.js';
import type { Assignment } from '../../../server/src/protocol/result.js';
import type { Branch, Marking } from './marking.js';

/** The way that an assignment takes through a diagram, from every root. */
export interface Path {
  /** The branch for each rank whose variable has a truth value. */
  readonly branches: readonly (Branch | undefined)[];
  /** From the top down, for one root after the other. */
  readonly visited: ReadonlySet<DiagramTarget>;
}

const BRANCH_OF_VALUE = new Map<string | undefined, Branch>([
  ['false', 'low'],
  ['true', 'high'],
]);

export function pathOf(diagram: Diagram, assignment: Assignment | undefined): Path {
  const values = new Map(assignment);
  for (const { variable, values: listed, bits } of diagram.numberings ?? []) {
    const value = values.get(variable);
    // An answer from before an edit may have a value that the domain has lost.
    if (value === undefined || !(listed.includes(value) || [value, listed[0]].every(isInteger))) continue;
    const code = listed.includes(value) ? BigInt(listed.indexOf(value)) : BigInt(value) - BigInt(listed[0]);
    for (let bit = 0; bit < bits; bit++) values.set(`${variable}.${bit}`, String(((code >> BigInt(bit)) & 1n) === 1n));
  }
  const branches = diagram.variables.map((name) => BRANCH_OF_VALUE.get(values.get(name)?.toLowerCase()));
  const visited = new Set<DiagramTarget>();
  for (const root of assignment ? diagram.roots : []) {
    let target: DiagramTarget | undefined = root.target;
    while (target !== undefined && !visited.has(target)) {
      visited.add(target);
      if (typeof target === 'boolean') break;
      const branch: Branch | undefined = branches[diagram.nodes[target].rank];
      target = branch && diagram.nodes[target].branches?.[branch];
    }
  }
  return { branches, visited };
}

/** Lights the path, and gives each variable its value in the margin. */
export function markingOf(diagram: Diagram, { branches, visited }: Path): Marking {
  const litIf = (isLit: boolean): { class: string } | undefined => (isLit ? { class: 'lit' } : undefined);
  return {
    node: (target) => litIf(visited.has(target)),
    edge: ({ from, branch }) =>
      litIf(branch === 'root' ? visited.size > 0 : visited.has(from) && branches[diagram.nodes[from].rank] === branch),
    rank: (rank) => branches[rank] && ` = ${branches[rank] === 'high' ? 1 : 0}`,
  };
}

function isInteger(text: string): boolean {
  return /^-?\d+$/.test(text);
}
