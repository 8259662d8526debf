import type { Diagram, DiagramTarget } from '../../protocol/diagram.js';

/** Every variable that the functions are over, whether they depend on it or not. */
export interface Universe {
  /** A variable's place here is its id. */
  readonly declared: readonly string[];
  /** Top first. */
  readonly order: readonly string[];
}

/** A whole diagram in DDDMP's text mode, which has complement edges and the one terminal 1. */
export function writeDddmp(diagram: Diagram, { declared, order }: Universe): string {
  const idOf = new Map(declared.map((name, id) => [name, id]));
  const levelOf = new Map(order.map((name, level) => [name, level]));
  const ids = diagram.variables.map((name) => idOf.get(name) as number);
  const support = ids.toSorted((a, b) => a - b).map((id) => declared[id]);
  const { lines, edgeOf } = storedNodes(diagram, ids);
  const field = (keyword: string, words: readonly unknown[]): string => [keyword, ...words].join(' ');
  const header = [
    '.ver DDDMP-2.0',
    '.mode A',
    '.varinfo 0',
    `.nnodes ${lines.length}`,
    `.nvars ${declared.length}`,
    `.nsuppvars ${support.length}`,
    field('.suppvarnames', support.map(asWord)),
    field('.orderedvarnames', order.map(asWord)),
    field(
      '.ids',
      support.map((name) => idOf.get(name)),
    ),
    field(
      '.permids',
      support.map((name) => levelOf.get(name)),
    ),
    `.nroots ${diagram.roots.length}`,
    field(
      '.rootnames',
      diagram.roots.map(({ name }) => asWord(name)),
    ),
    field(
      '.rootids',
      diagram.roots.map(({ target }) => edgeOf(target)),
    ),
  ];
  return [...header, '.nodes', ...lines, '.end', ''].join('\n');
}

/** From the bottom up. A function and its negation share the node whose high edge is not complemented. */
function storedNodes(
  { nodes }: Diagram,
  ids: readonly number[],
): { lines: string[]; edgeOf: (target: DiagramTarget) => number } {
  const lines = ['1 T 1 0 0'];
  const edges = new Int32Array(nodes.length);
  const edgeOf = (target: DiagramTarget): number => (typeof target === 'number' ? edges[target] : target ? 1 : -1);
  const numbers = new Map<string, number>();
  for (const index of [...nodes.keys()].sort((a, b) => nodes[b].rank - nodes[a].rank)) {
    const { rank, branches } = nodes[index];
    if (!branches) throw new RangeError('A diagram that is cut off cannot be stored');
    const sign = Math.sign(edgeOf(branches.high));
    const fields = `${ids[rank]} ${rank} ${sign * edgeOf(branches.high)} ${sign * edgeOf(branches.low)}`;
    const number = numbers.get(fields) ?? lines.push(`${lines.length + 1} ${fields}`);
    numbers.set(fields, number);
    edges[index] = sign * number;
  }
  return { lines, edgeOf };
}

/** A name is one word, so white space and control characters in it are written as in a URL. */
function asWord(name: string): string {
  return name.replace(/[\s%\p{Cc}]/gu, encodeURIComponent);
}
