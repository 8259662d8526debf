import type { Diagram, DiagramTarget } from '../../protocol/diagram.js';
import { harmless } from '../../protocol/harmless.js';

/** A diagram for Graphviz, as a textbook draws it: one rank a variable, dashed low edges, two terminals. */
export function writeDot({ variables, roots, nodes }: Diagram): string {
  const ranks = variables.map((): string[] => []);
  const edges = roots.map(({ target }, i) => `root${i} -> ${idOf(target)};`);
  const terminals = new Set(roots.map(({ target }) => target).filter((target) => typeof target === 'boolean'));
  nodes.forEach(({ rank, branches }, index) => {
    ranks[rank].push(`${idOf(index)} [label=${quoted(variables[rank])}${branches ? '' : ', style=dotted'}];`);
    if (!branches) return;
    edges.push(`${idOf(index)} -> ${idOf(branches.low)} [style=dashed];`, `${idOf(index)} -> ${idOf(branches.high)};`);
    for (const target of [branches.low, branches.high]) if (typeof target === 'boolean') terminals.add(target);
  });
  const rows = [
    roots.map(({ name }, i) => `root${i} [label=${quoted(name)}, shape=plaintext];`),
    ...ranks,
    [...terminals].sort().map((value) => `${idOf(value)} [label="${Number(value)}", shape=box];`),
  ].filter((row) => row.length > 0);
  // An unseen spine keeps ranks in order where no edge joins them.
  const groups = rows.map((row, i) => `{ rank=same; rank${i} [shape=point, style=invis]; ${row.join(' ')} }`);
  const spine = rows.slice(1).map((_, i) => `rank${i} -> rank${i + 1} [style=invis];`);
  const body = ['node [fontname="Helvetica"];', 'edge [arrowsize=0.6];', ...groups, ...spine, ...edges];
  return `digraph bdd {\n${body.map((line) => `  ${line}\n`).join('')}}\n`;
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
