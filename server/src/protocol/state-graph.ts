import * as v from 'valibot';

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const texts = v.array(v.string());
const point = v.object({ x: v.number(), y: v.number() });

/** The type of the labels in a picture, in its units. The layout leaves room for a font of even width. */
export const STATE_TYPE = { character: 7.9, line: 16 } as const;
export const ARROW_TYPE = { character: 6.7, line: 13 } as const;

const drawnState = v.object({
  name: v.string(),
  /** Under the name: its labels in a `KRIPKE`, and otherwise the values that tell it from the others. */
  lines: texts,
  /** Under the lines: "deadlock", "unreachable", "no fair path". */
  notes: texts,
  /** Of each state variable, as a trace spells it. */
  values: texts,
  centre: point,
  width: v.number(),
  height: v.number(),
});

const drawnArrow = v.object({
  /** Absent on the arrow that marks an initial state. */
  from: v.optional(index),
  to: index,
  /** The inputs that allow it, unless all do. */
  inputs: v.optional(v.string()),
  label: v.optional(v.object({ lines: texts, centre: point })),
  /** A start, then three points for each cubic Bézier piece. The arrowhead goes from its end to `tip`. */
  curve: v.array(point),
  tip: point,
});

const statePicture = v.object({
  width: v.number(),
  height: v.number(),
  shape: v.picklist(['ellipse', 'box']),
  /** The names that go with each state's `values`. */
  variables: texts,
  /** The values that all states share, which their lines leave out: `x = 3`. */
  shared: texts,
  states: v.array(drawnState),
  arrows: v.array(drawnArrow),
});

/** The formula under the cursor. */
const stateSubject = v.object({
  text: v.string(),
  /** It is an atom that reads inputs or next values, and counts where some step makes it true. */
  ofSteps: v.boolean(),
  instances: v.array(v.object({ name: v.string(), satisfying: v.array(index) })),
});

export const stateGraphReply = v.union([
  v.object({ picture: statePicture, subject: v.optional(stateSubject) }),
  v.object({ tooMany: v.picklist(['states', 'transitions']) }),
]);

export type Point = v.InferOutput<typeof point>;
export type DrawnState = v.InferOutput<typeof drawnState>;
export type DrawnArrow = v.InferOutput<typeof drawnArrow>;
/** A state graph, laid out. States are known by their index. */
export type StatePicture = v.InferOutput<typeof statePicture>;
export type StateSubject = v.InferOutput<typeof stateSubject>;
export type StateGraphReply = v.InferOutput<typeof stateGraphReply>;
export { statePicture as statePictureSchema };
