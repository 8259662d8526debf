import type { Diagram, DiagramTarget } from '../../../server/src/protocol/diagram.js';
import type { Assignment } from '../../../server/src/protocol/result.js';
import { counted } from '../../../server/src/protocol/wording.js';
import { shortCount } from './counts.js';
import type { Branch, Edge, Mark, Marking } from './marking.js';

/** The way that an assignment takes through a diagram, from every root. */
export interface Path {
  /** The branch for each rank whose variable has a truth value. */
  readonly branches: readonly (Branch | undefined)[];
  /** From the top down, for one root after the other. */
  readonly visited: ReadonlySet<DiagramTarget>;
}

/** In digits. The tooltip has a longer count in full. */
const LONGEST_CAPTION = 7;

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

/** Lights the edges that the assignment takes, fades what it rules out, and gives each variable its value in the margin. */
export function markingOf(diagram: Diagram, { branches, visited }: Path): Marking {
  const possible = new Set(diagram.roots.map(({ target }) => target));
  const branchAt = (target: DiagramTarget): Branch | undefined =>
    typeof target === 'number' ? branches[diagram.nodes[target].rank] : undefined;
  for (const target of possible) {
    const children = typeof target === 'number' ? diagram.nodes[target].branches : undefined;
    if (children && branchAt(target) !== 'high') possible.add(children.low);
    if (children && branchAt(target) !== 'low') possible.add(children.high);
  }
  const nodeClass = (target: DiagramTarget): string | undefined =>
    !possible.has(target) ? 'faded' : visited.has(target) || branchAt(target) ? 'lit' : undefined;
  const edgeClass = ({ from, branch }: Edge): string | undefined => {
    if (branch === 'root') return visited.size > 0 ? 'lit' : undefined;
    if (!possible.has(from)) return 'faded';
    return branchAt(from) && (branchAt(from) === branch ? 'lit' : 'faded');
  };
  return {
    node: (target) => ({ class: nodeClass(target), ...countAt(diagram, target) }),
    edge: (edge) => ({ class: edgeClass(edge) }),
    rank: (rank) => branches[rank] && ` = ${branches[rank] === 'high' ? 1 : 0}`,
  };
}

function countAt({ nodes, variables }: Diagram, target: DiagramTarget): Mark {
  if (typeof target === 'boolean') return {};
  const { count, rank } = nodes[target];
  if (count === undefined) return {};
  const title = `${variables[rank]}: ${counted(BigInt(count), 'solution')} from here down`;
  return { caption: shortCount(count, LONGEST_CAPTION), title };
}

function isInteger(text: string): boolean {
  return /^-?\d+$/.test(text);
}
