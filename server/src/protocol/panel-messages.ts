// What the extension and its webview say to each other. Each ignores a message that does not fit its schema.
import * as v from 'valibot';
import { TAB_IDS, type Cursor, type Notice, type PanelState, type Preview } from './editor-preview.js';
import { STATUS_SIGNS, type Status } from './editor-status.js';
import { FAMILY_KINDS } from './families.js';
import { DIAGRAM } from './figure.js';
import { QUERIES, type Query } from './queries.js';
import { assignmentSchema, diagramSchema, indexSchema, textsSchema, traceSchema, type Data } from './schemas.js';
import { annotationsSchema } from './why.js';

const family = v.picklist(FAMILY_KINDS);
const flag = v.optional(v.boolean());

const cursor: v.GenericSchema<Cursor> = v.object({
  uri: v.string(),
  language: v.picklist(['bdd', 'ctl', 'circuit']),
  revision: indexSchema,
  offset: indexSchema,
});

const notice: v.GenericSchema<Notice> = v.object({ kind: v.picklist(['busy', 'stale', 'info']), text: v.string() });

const preview: v.GenericSchema<Preview> = v.object({
  title: v.string(),
  outcome: v.optional(v.object({ status: v.picklist(Object.keys(STATUS_SIGNS) as Status[]), summary: v.string() })),
  remarks: textsSchema,
  diagram: v.optional(diagramSchema),
  circuit: v.optional(v.string()),
  comparable: flag,
  comparison: v.optional(
    v.object({
      sizes: v.array(v.object({ kind: family, nodes: v.optional(indexSchema), pending: flag })),
      drawn: family,
    }),
  ),
  path: v.optional(v.object({ name: v.string(), assignment: assignmentSchema })),
  tables: v.optional(v.array(v.object({ columns: textsSchema, rows: v.array(textsSchema) }))),
  trace: v.optional(traceSchema),
  instance: v.optional(v.string()),
  revision: v.optional(indexSchema),
});

const state: v.GenericSchema<PanelState> = v.object({
  preview: v.optional(preview),
  cursor: v.optional(cursor),
  notice: v.optional(notice),
});

const query = v.union(
  Object.entries(QUERIES).map(([name, { params }]) => v.object({ name: v.literal(name), cursor, params })),
) as v.GenericSchema<Query>;

/** The query that gives what the diagram view shows. */
const shownFigure = v.object({ cursor, params: DIAGRAM.params, isCofactor: v.boolean() });

const hostMessage = v.variant('type', [
  /** With a `tab`, that one is selected. */
  v.object({ type: v.literal('state'), state, tab: v.optional(v.picklist(TAB_IDS)) }),
  /** The page checks a reply against the schema of the query that it asked. */
  v.object({
    type: v.literal('outcome'),
    id: indexSchema,
    outcome: v.union([v.object({ notice }), v.object({ reply: v.unknown() })]),
  }),
]);

const panelMessage = v.variant('type', [
  /** The page has loaded, perhaps after being hidden, and has nothing to show. */
  v.object({ type: v.literal('ready') }),
  /** The selected state of a run, to be shown in its source. Without one, no longer. */
  v.object({
    type: v.literal('annotate'),
    source: v.optional(v.object({ uri: v.string(), annotations: annotationsSchema })),
  }),
  /** With `apply`, the `fix` in the reply is also made in the source. */
  v.object({ type: v.picklist(['ask', 'apply']), id: indexSchema, query }),
  /** The user has unfolded the diagram as far as it was sent. */
  v.object({ type: v.literal('moreNodes') }),
  /** Without a `figure`, the diagram on show is the preview's own, if any. */
  v.object({ type: v.literal('showing'), figure: v.optional(shownFigure) }),
  v.object({ type: v.literal('save'), orderOnly: flag }),
  /** The user wants the families compared, with this one drawn. Without one, no longer. */
  v.object({ type: v.literal('compare'), drawn: v.optional(family) }),
]);

export type ShownFigure = Data<typeof shownFigure>;
export type HostMessage = Data<typeof hostMessage>;
export type PanelMessage = Data<typeof panelMessage>;

export function isHostMessage(message: unknown): message is HostMessage {
  return v.is(hostMessage, message);
}

export function isPanelMessage(message: unknown): message is PanelMessage {
  return v.is(panelMessage, message);
}
