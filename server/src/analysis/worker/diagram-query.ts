import type { QueryReply } from '../../protocol/queries.js';
import type { Inspection } from '../reports.js';

export function diagramReply(inspection: Inspection | undefined): QueryReply<'diagram'> | string {
  if (!inspection?.diagram) return 'Put the cursor on a formula that is true or false of a state.';
  return { title: inspection.text, diagram: inspection.diagram };
}
