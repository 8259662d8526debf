import type { Diagram, DiagramNode, DiagramTarget } from '../../protocol/diagram.js';
import { harmless } from '../../protocol/harmless.js';

interface Edge {
  readonly from: string;
  /** That of its start. The roots have the rank -1. */
  readonly rank: number;
  readonly to: DiagramTarget;
  readonly isLow?: boolean;
  readonly weight?: string;
  readonly negates?: boolean;
}

/**
 * A diagram for Graphviz, as a textbook draws it: one rank a variable, dashed low edges, boxes for terminals, and a
 * dot on each complement edge. The edges together pass at most `mostPassings` rows. To that end the longest stop in the
 * next row, at a copy of their terminal or at the number of their node.
 */
export function writeDot(diagram: Diagram, mostPassings = Infinity): string {
  const { variables, roots, nodes } = diagram;
  const edges = edgesOf(diagram);
  const terminals = [false, true].filter((value) => edges.some(({ to }) => to === value));
  const rankOf = (target: DiagramTarget): number =>
    typeof target === 'boolean' ? variables.length + 1 : nodes[target].rank;
  const ranks = [...new Set([-1, ...[...nodes.keys(), ...terminals].map(rankOf)])].sort((a, b) => a - b);
  const rows = ranks.map((): string[] => []);
  const rowNumbers = new Map(ranks.map((rank, row) => [rank, row]));
  const rowOf = (rank: number): number => rowNumbers.get(rank) ?? 0;
  const broken = longestOf(edges, ({ rank, to }) => rowOf(rankOf(to)) - rowOf(rank) - 1, mostPassings);
  const numbered = new Set([...broken].map(({ to }) => to));

  rows[0] = roots.map(({ name }, i) => `root${i} [label=${quoted(name)}, shape=plaintext];`);
  nodes.forEach((node, index) => {
    const looks = looksOf(node, variables[node.rank], numbered.has(index) ? ` #${index}` : '');
    rows[rowOf(node.rank)].push(`${idOf(index)} [${looks}];`);
  });
  for (const value of terminals) rows[rows.length - 1].push(`${idOf(value)} [${signOf(value, nodes)}];`);
  const arrows = edges.map((edge, i) => {
    if (!broken.has(edge)) return arrow(edge, idOf(edge.to));
    rows[rowOf(edge.rank) + 1].push(`sign${i} [${signOf(edge.to, nodes)}, width=0.3, height=0.3];`);
    return arrow(edge, `sign${i}`);
  });

  // An unseen spine keeps ranks in order where no edge joins them.
  const groups = rows.map((row, i) => `{ rank=same; rank${i} [shape=point, style=invis]; ${row.join(' ')} }`);
  const spine = rows.slice(1).map((_, i) => `rank${i} -> rank${i + 1} [style=invis];`);
  // The leaves of a tree are read from left to right, so there each low edge stays on the left.
  const isTree = rowNumbers.has(variables.length);
  const settings = [...(isTree ? ['ordering=out;'] : []), 'node [fontname="Helvetica"];', 'edge [arrowsize=0.6];'];
  return `digraph bdd {\n${[...settings, ...groups, ...spine, ...arrows].map((line) => `  ${line}\n`).join('')}}\n`;
}

function edgesOf({ roots, nodes }: Diagram): Edge[] {
  const inner = nodes.flatMap(({ rank, branches, weights, negatesLow }, index): Edge[] => {
    if (!branches) return [];
    const start = { from: idOf(index), rank };
    return [
      { ...start, to: branches.low, isLow: true, weight: weights?.low, negates: negatesLow },
      { ...start, to: branches.high, weight: weights?.high },
    ];
  });
  const outer = roots.map(({ target, weight, negates }, i) => ({
    from: `root${i}`,
    rank: -1,
    to: target,
    weight,
    negates,
  }));
  return [...outer, ...inner];
}

/** The fewest edges without which the lengths add up to at most `budget`. */
function longestOf(edges: readonly Edge[], lengthOf: (edge: Edge) => number, budget: number): Set<Edge> {
  let total = 0;
  const shortestFirst = edges.toSorted((a, b) => lengthOf(a) - lengthOf(b));
  return new Set(shortestFirst.filter((edge) => (total += lengthOf(edge)) > budget));
}

function looksOf({ branches, label, value, count }: DiagramNode, variable: string, suffix: string): string {
  if (value !== undefined) return boxOf(value);
  const caption = count === undefined ? '' : `, xlabel=${quoted(count)}`;
  return `label=${quoted((label ?? variable) + suffix)}${branches ? '' : ', style=dotted'}${caption}`;
}

/** What stands for a target: a terminal itself, or the number of an inner node. */
function signOf(target: DiagramTarget, nodes: readonly DiagramNode[]): string {
  const value = typeof target === 'boolean' ? String(Number(target)) : nodes[target].value;
  return value === undefined ? `label="#${String(target)}", shape=plaintext` : boxOf(value);
}

function boxOf(value: string): string {
  return `label=${quoted(value)}, shape=box`;
}

function arrow({ from, isLow, negates, weight }: Edge, to: string): string {
  const attributes = [
    isLow && 'style=dashed',
    negates && 'arrowhead=dot, arrowsize=1',
    weight !== undefined && `label=${quoted(weight)}`,
  ].filter(Boolean);
  return `${from} -> ${to}${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''};`;
}

function idOf(target: DiagramTarget): string {
  return typeof target === 'boolean' ? `terminal${Number(target)}` : `n${target}`;
}

/** Graphviz reads backslashes and entities in a label. XML has no way to hold a control character. */
function quoted(name: string): string {
  const text = harmless(name)
    .replace(/[\uFFFE\uFFFF]/gu, '\uFFFD')
    .replaceAll('&', '&amp;');
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
