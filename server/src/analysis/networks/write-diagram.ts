import { writeDddmp, type Universe } from '../../formats/diagrams/dddmp.js';
import { writeDot } from '../../formats/diagrams/dot.js';
import type { WriteDiagramParams } from '../../protocol/editor-circuits.js';

/** Graphviz adds a node wherever an edge passes a row, and its time grows with more than the square of their number. */
const MOST_PASSINGS = 1500;

/** Without a `universe`, the functions are over the variables that they depend on. */
export async function writeDiagram({ diagram, format }: WriteDiagramParams, universe?: Universe): Promise<string> {
  if (format === 'dddmp')
    return writeDddmp(diagram, universe ?? { declared: diagram.variables, order: diagram.variables });
  if (format === 'dot') return writeDot(diagram);
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(writeDot(diagram, MOST_PASSINGS), { format: 'svg' });
}
