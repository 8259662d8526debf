// What a view can ask about the place under the cursor. A query carries all its state, since a worker can end at any time.
import type { Cursor, Notice } from './editor-preview.js';
import { DIAGRAM, WRITE_ORDER } from './figure.js';
import type { Data } from './schemas.js';
import { SAVE_SIMULATION, SIMULATE } from './simulation.js';
import { STATE_COUNT, STATE_GRAPH } from './state-graph.js';
import { STEPPER } from './stepper.js';
import { WHY_ASSIGNMENT, WHY_RUN } from './why.js';

/** The `params` and the `reply` of each. */
export const QUERIES = {
  diagram: DIAGRAM,
  writeOrder: WRITE_ORDER,
  stateGraph: STATE_GRAPH,
  stateCount: STATE_COUNT,
  simulate: SIMULATE,
  saveSimulation: SAVE_SIMULATION,
  stepper: STEPPER,
  whyRun: WHY_RUN,
  whyAssignment: WHY_ASSIGNMENT,
} as const;

export type QueryName = keyof typeof QUERIES;
export type QueryParams<Name extends QueryName> = Data<(typeof QUERIES)[Name]['params']>;
export type QueryReply<Name extends QueryName> = Data<(typeof QUERIES)[Name]['reply']>;

export interface Query<Name extends QueryName = QueryName> {
  readonly name: Name;
  readonly cursor: Cursor;
  readonly params: QueryParams<Name>;
}

/** The reply, or why there is none. */
export type QueryOutcome<Name extends QueryName = QueryName> =
  { readonly reply: QueryReply<Name> } | { readonly notice: Notice };
