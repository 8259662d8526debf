import * as v from 'valibot';
import { indexSchema, textsSchema, type Data } from './schemas.js';

const point = v.object({ x: v.number(), y: v.number() });

/** The type of the labels in a picture, in its units. The layout leaves room for a font of even width. */
export const STATE_TYPE = { character: 7.9, line: 16 } as const;
export const ARROW_TYPE = { character: 7.3, line: 14 } as const;

const drawnState = v.object({
  name: v.string(),
  /** Under the name: its labels in a `KRIPKE`, and otherwise the values that tell it from the others. */
  lines: textsSchema,
  /** Under the lines: "deadlock", "unreachable", "no fair path". */
  notes: textsSchema,
  /** Of each state variable, as a trace spells it. */
  values: textsSchema,
  centre: point,
  width: v.number(),
  height: v.number(),
});

const drawnArrow = v.object({
  /** Absent on the arrow that marks an initial state. */
  from: v.optional(indexSchema),
  to: indexSchema,
  /** In a crowded picture, it leads no further from the start, and is drawn faintly. */
  isMinor: v.optional(v.boolean()),
  /** The inputs that allow it, unless all do. */
  inputs: v.optional(v.string()),
  label: v.optional(v.object({ lines: textsSchema, centre: point })),
  /** A start, then three points for each cubic Bézier piece. The arrowhead goes from its end to `tip`. */
  curve: v.array(point),
  tip: point,
});

export const statePictureSchema = v.object({
  width: v.number(),
  height: v.number(),
  shape: v.picklist(['ellipse', 'box']),
  /** The names that go with each state's `values`. */
  variables: textsSchema,
  /** The values that all states share, which their lines leave out: `x = 3`. */
  shared: textsSchema,
  states: v.array(drawnState),
  arrows: v.array(drawnArrow),
});

/** The formula under the cursor. */
const stateSubject = v.object({
  text: v.string(),
  /** With `ofSteps` it reads inputs or next values, and counts in a state if some step from there makes it true. */
  instances: v.array(v.object({ name: v.string(), ofSteps: v.boolean(), satisfying: v.array(indexSchema) })),
});

const stateGraphReply = v.union([
  v.object({ picture: statePictureSchema, subject: v.optional(stateSubject) }),
  v.object({ tooMany: v.picklist(['states', 'transitions']) }),
]);

export const STATE_GRAPH = { params: v.object({}), reply: stateGraphReply };

/** Apart from the graph, since exploring a large model may take long or never end. */
export const STATE_COUNT = { params: v.object({}), reply: v.object({ reachable: v.pipe(v.string(), v.digits()) }) };

export type Point = Data<typeof point>;
export type DrawnState = Data<typeof drawnState>;
export type DrawnArrow = Data<typeof drawnArrow>;
/** A state graph, laid out. States are known by their index. */
export type StatePicture = Data<typeof statePictureSchema>;
export type StateSubject = Data<typeof stateSubject>;
export type StateGraphReply = Data<typeof stateGraphReply>;
