import type { Diagram, DiagramNode, DiagramTarget } from '../../protocol/diagram.js';
import { harmless } from '../../protocol/harmless.js';

/**
 * A diagram for Graphviz, as a textbook draws it: one rank a variable, dashed low edges, boxes for terminals, and a
 * dot on each complement edge.
 */
export function writeDot({ variables, roots, nodes }: Diagram): string {
  const ranks = [...variables, ''].map((): string[] => []);
  const edges = roots.map(({ target, weight, negates }, i) => edge(`root${i}`, target, { weight, negates }));
  const terminals = new Set(roots.map(({ target }) => target).filter((target) => typeof target === 'boolean'));
  nodes.forEach((node, index) => {
    const { rank, branches, weights, negatesLow } = node;
    ranks[rank].push(`${idOf(index)} [${looksOf(node, variables[rank])}];`);
    if (!branches) return;
    edges.push(
      edge(idOf(index), branches.low, { isLow: true, weight: weights?.low, negates: negatesLow }),
      edge(idOf(index), branches.high, { weight: weights?.high }),
    );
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
  // The leaves of a tree are read from left to right, so there each low edge stays on the left.
  const isTree = ranks[variables.length].length > 0;
  const settings = [...(isTree ? ['ordering=out;'] : []), 'node [fontname="Helvetica"];', 'edge [arrowsize=0.6];'];
  return `digraph bdd {\n${[...settings, ...groups, ...spine, ...edges].map((line) => `  ${line}\n`).join('')}}\n`;
}

function looksOf({ branches, label, value, count }: DiagramNode, variable: string): string {
  if (value !== undefined) return `label=${quoted(value)}, shape=box`;
  const caption = count === undefined ? '' : `, xlabel=${quoted(count)}`;
  return `label=${quoted(label ?? variable)}${branches ? '' : ', style=dotted'}${caption}`;
}

function edge(from: string, to: DiagramTarget, looks: { isLow?: boolean; weight?: string; negates?: boolean }): string {
  const attributes = [
    looks.isLow && 'style=dashed',
    looks.negates && 'arrowhead=dot, arrowsize=1',
    looks.weight !== undefined && `label=${quoted(looks.weight)}`,
  ].filter(Boolean);
  return `${from} -> ${idOf(to)}${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''};`;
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
