// A run of an algorithm is stored once, not once for each step: every node and cell says at which step it appears, and
// at which steps it is in hand. So any step can be shown without replaying those before it.
import * as v from 'valibot';
import { indexSchema as index, textsSchema as texts, type Data } from './schemas.js';
import { statePictureSchema } from './state-graph.js';

const indices = v.array(index);

const figureNode = v.object({
  /** An index into the figure's `variables`, or their number for a leaf. */
  rank: index,
  /** As the sentences and the tables call it. */
  name: v.optional(v.string()),
  value: v.optional(v.picklist(['0', '1'])),
  branches: v.optional(v.object({ low: index, high: index })),
  since: index,
  /** Until this step it stands for a formula that has not been split. */
  expanded: v.optional(index),
  /** From this step on it goes by another name. */
  renamed: v.optional(v.object({ step: index, name: v.string() })),
  /** From this step on, the edges that led to it lead `into` another node. */
  removed: v.optional(v.object({ step: index, into: index })),
  inHand: indices,
});

/** Decision diagrams side by side. It is shown from step `since` until the next figure takes its place. */
const figure = v.object({
  since: index,
  variables: texts,
  roots: v.array(v.object({ name: v.string(), target: index, since: index })),
  nodes: v.array(figureNode),
});

const row = v.object({
  /** How far it is indented. */
  depth: index,
  /** The row appears with its first cell. Those that are filled in later come last. */
  cells: v.array(v.object({ text: v.string(), since: index })),
  inHand: indices,
});

/** A table that the algorithm keeps. It is shown from step `since`, and no longer at step `until`. */
const ledger = v.object({
  title: v.string(),
  equations: texts,
  columns: texts,
  rows: v.array(row),
  since: index,
  until: v.optional(index),
});

/** A set of the drawn states, as a change to that of the earlier step `base`, or else to the empty set. */
const stateSet = v.object({ name: v.string(), base: v.optional(index), added: indices, removed: indices });

const step = v.object({ sentence: v.string(), states: v.optional(stateSet) });

const recording = v.object({
  /** What is worth knowing about the run as a whole. */
  notes: texts,
  steps: v.pipe(v.array(step), v.minLength(1)),
  figures: v.array(figure),
  ledgers: v.array(ledger),
});

/** A model ignores them: it has only CTL labelling. */
const params = v.object({
  algorithm: v.picklist(['shannon', 'build', 'reduce', 'apply']),
  /** Whether a decision tree leaves out the tests of variables that no longer occur. */
  skips: v.boolean(),
});

const reply = v.object({ subject: v.string(), recording, graph: v.optional(statePictureSchema) });

export const STEPPER = { params, reply };

export type FigureNode = v.InferOutput<typeof figureNode>;
export type Figure = v.InferOutput<typeof figure>;
export type Row = v.InferOutput<typeof row>;
export type Ledger = v.InferOutput<typeof ledger>;
export type StateSet = v.InferOutput<typeof stateSet>;
export type Step = v.InferOutput<typeof step>;
export type Recording = v.InferOutput<typeof recording>;
export type StepperParams = v.InferOutput<typeof params>;
export type StepperReply = Data<typeof reply>;
