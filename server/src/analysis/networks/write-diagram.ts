import { writeDddmp, type Universe } from '../../formats/diagrams/dddmp.js';
import { writeDot } from '../../formats/diagrams/dot.js';
import type { WriteDiagramParams } from '../../protocol/editor-circuits.js';

/** Without a `universe`, the functions are over the variables that they depend on. */
export async function writeDiagram({ diagram, format }: WriteDiagramParams, universe?: Universe): Promise<string> {
  if (format === 'dddmp')
    return writeDddmp(diagram, universe ?? { declared: diagram.variables, order: diagram.variables });
  const dot = writeDot(diagram);
  if (format === 'dot') return dot;
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(dot, { format: 'svg' });
}
