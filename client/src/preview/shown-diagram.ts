import { Uri, type CancellationToken } from 'vscode';
import { isObdd, type Diagram } from '../../../server/src/protocol/diagram.js';
import type { ExportFormat } from '../../../server/src/protocol/editor-circuits.js';
import { cofactorToDraw, type FigureParams, type FigureReply } from '../../../server/src/protocol/figure.js';
import type { ShownFigure } from '../../../server/src/protocol/panel-messages.js';
import type { Query, QueryOutcome } from '../../../server/src/protocol/queries.js';

/** What is on show, which can be fetched again with more or fewer nodes. Fetching throws the reason if it cannot. */
export interface ShownDiagram {
  /** The file that it comes from. */
  readonly source: Uri;
  /** Completes "Save … as". */
  readonly name: string;
  /** DDDMP has no place for the edges of the other families. */
  readonly isObdd: boolean;
  cutAt(maxNodes: number, format: ExportFormat, token: CancellationToken): Promise<Diagram>;
  /** Top first, spelled as in a `.ord` file. */
  order?(token: CancellationToken): Promise<string[]>;
}

type Ask = (query: Query, token: CancellationToken) => Promise<QueryOutcome>;

/** A preview's own diagram. `redraw` gives nothing if its file has changed. */
export function shownPreview(
  source: Uri,
  diagram: Diagram | undefined,
  redraw: (maxNodes: number, token: CancellationToken) => Promise<Diagram | undefined>,
): ShownDiagram | undefined {
  if (!diagram) return undefined;
  const cutAt: ShownDiagram['cutAt'] = async (maxNodes, _, token) => {
    const isAtHand = diagram.nodeCount <= Math.min(maxNodes, diagram.nodes.length);
    const cut = isAtHand ? diagram : await redraw(maxNodes, token);
    if (cut?.nodeCount !== diagram.nodeCount) throw new Error('It could not be built again. Has its file changed?');
    return cut;
  };
  return { source, name: 'the diagram', isObdd: isObdd(diagram), cutAt };
}

/** In the user's order and form. A table, and anything in DDDMP, is saved as the reduced diagram. */
export function shownFigure({ cursor, params, isCofactor }: ShownFigure, ask: Ask): ShownDiagram {
  const fetch = async (change: Partial<FigureParams>, token: CancellationToken): Promise<FigureReply> => {
    const outcome = await ask({ name: 'diagram', cursor, params: { ...params, ...change } }, token);
    if ('notice' in outcome) throw new Error(outcome.notice.text);
    return outcome.reply as FigureReply;
  };
  const drawnForm = params.form === 'table' ? 'reduced' : params.form;
  return {
    source: Uri.parse(cursor.uri),
    name: `the ${drawnForm === 'tree' ? 'decision tree' : 'diagram'}${isCofactor ? ' of the cofactor' : ''}`,
    isObdd: true,
    async cutAt(maxNodes, format, token) {
      const change = format === 'dddmp' ? ({ form: 'reduced', counts: false } as const) : { form: drawnForm };
      const reply = await fetch({ ...change, maxNodes }, token);
      const { diagram, refusal } = cofactorToDraw(reply) ?? reply.whole;
      if (!diagram) throw new Error(refusal);
      return diagram;
    },
    order: async (token) => (await fetch({ form: 'reduced', maxNodes: 0 }, token)).variables.map(({ name }) => name),
  };
}
