// The diagram view's queries: the functions under the cursor, in an order and a form that the user chooses.
import * as v from 'valibot';
import {
  assignmentSchema,
  diagramSchema,
  digitsSchema,
  fixSchema,
  indexSchema,
  textsSchema,
  type Data,
} from './schemas.js';

export const FORMS = ['reduced', 'complement', 'tree', 'table'] as const;
export type Form = (typeof FORMS)[number];

/** Names that the figure does not have, and values that their variable does not have, are left out of the reply. */
export const figureChoicesSchema = v.object({
  /** The reduced diagram, if none is given. */
  form: v.optional(v.picklist(FORMS)),
  /** Gives each node its count. */
  counts: v.optional(v.boolean()),
  /** Top first. Variables that it leaves out follow. */
  order: v.optional(textsSchema),
  values: v.optional(assignmentSchema),
  /** The module instance, in place of the first. */
  instance: v.optional(v.string()),
  /** Further definitions or instances, to share the diagram. */
  also: v.optional(textsSchema),
});

/** What moves and is fixed as one: a variable, or one bit of it where its bits stand apart. Boolean without a domain. */
const variable = v.object({
  name: v.string(),
  domain: v.optional(v.union([textsSchema, v.object({ min: digitsSchema, max: digitsSchema })])),
});

const table = v.object({
  /** The rows are all the combinations of these values, with the last variable changing fastest. */
  variables: v.array(v.object({ name: v.string(), values: textsSchema })),
  /** For each function, a 0 or a 1 for each row. */
  columns: textsSchema,
});

/** The functions as they are, or their cofactors. It has a diagram, a table, or the reason for having neither. */
const part = v.object({
  /** `nodes` is the size of a function's own reduced diagram, and `count` the `assignments` that satisfy it. */
  functions: v.array(v.object({ name: v.string(), nodes: indexSchema, count: digitsSchema })),
  sharedNodes: indexSchema,
  /** To the variables that are not fixed. */
  assignments: digitsSchema,
  diagram: v.optional(diagramSchema),
  table: v.optional(table),
  refusal: v.optional(v.string()),
});

const view = v.object({
  /** Top first. */
  variables: v.array(variable),
  isReordered: v.boolean(),
  values: assignmentSchema,
  /** The same by the names of the ranks. */
  bits: assignmentSchema,
  whole: part,
  /** If any variable is fixed. */
  cofactor: v.optional(part),
  /** The shared size before sifting, if that was asked for. */
  unsifted: v.optional(indexSchema),
});

const about = v.object({
  title: v.string(),
  kind: v.picklist(['formula', 'model', 'circuit']),
  /** What else `also` may name. */
  others: textsSchema,
  /** The functions that `also` added are the last ones. */
  also: textsSchema,
  /** Where there are several. */
  instances: v.optional(v.object({ all: textsSchema, shown: v.string() })),
});

export const DIAGRAM = {
  params: v.object({ ...figureChoicesSchema.entries, maxNodes: indexSchema, sift: v.optional(v.boolean()) }),
  reply: v.object({ ...about.entries, ...view.entries }),
} as const;

export const WRITE_ORDER = {
  params: v.object({ order: textsSchema, also: textsSchema }),
  /** `report` says what the fix changes. */
  reply: v.object({ fix: fixSchema, report: v.string() }),
} as const;

export type FigureChoices = Data<typeof figureChoicesSchema>;
export type FigureParams = Data<typeof DIAGRAM.params>;
export type FigureReply = Data<typeof DIAGRAM.reply>;
export type FigureView = Data<typeof view>;
export type FigurePart = Data<typeof part>;
export type FigureVariable = Data<typeof variable>;
export type TruthTable = Data<typeof table>;

/** The cofactor, unless the values decide every function: then the lit path says it all. */
export function cofactorToDraw({ cofactor }: FigureView): FigurePart | undefined {
  return cofactor?.sharedNodes ? cofactor : undefined;
}
