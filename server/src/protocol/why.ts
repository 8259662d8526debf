// Why a formula has its value: on a run of a model, or under an assignment.
import * as v from 'valibot';
import { assignmentSchema, indexSchema, spanSchema, textsSchema, traceSchema, type Data } from './schemas.js';

/** A piece of a sentence, with source text between backticks. With a `time`, it names that moment of the run. */
const phrase = v.object({ text: v.string(), time: v.optional(indexSchema) });

/** One subformula. The rows of a tree stand in the order in which they are read. */
const row = v.object({
  /** The operand taken at each level, as in `0.2.1`. */
  path: v.string(),
  text: v.string(),
  /** What it is to the row above: `if`, `left`, `i = 3`. */
  label: v.optional(v.string()),
  /** What the name in `text` stands for. */
  definition: v.optional(v.string()),
  /** Absent where it is undefined, or depends on what the run leaves open. */
  value: v.optional(v.string()),
  truth: v.optional(v.boolean()),
  /** A `cause` is part of the reason for what is being explained. An `idle` row has no say in the row above. */
  role: v.optional(v.picklist(['cause', 'idle'])),
  /** How many operands it has, and how many of those have rows. */
  operands: indexSchema,
  shown: indexSchema,
  /** Where no operand is shown: the first of the variables that decide it, and how many more do. */
  variables: assignmentSchema,
  moreVariables: indexSchema,
  sentence: v.array(phrase),
});

/** By path, how many operands the user wants to see. */
export const foldsSchema = v.record(v.string(), indexSchema);

/** What to write into the source: notes for the ends of lines, and the arms that are taken. */
export const annotationsSchema = v.object({
  notes: v.array(v.object({ offset: indexSchema, text: v.string() })),
  taken: v.array(spanSchema),
});

export const WHY_RUN = {
  params: v.object({
    /** Names the run, so that a long one need not be sent for each step. */
    runId: v.string(),
    trace: v.optional(traceSchema),
    instance: v.optional(v.string()),
    /** Counts on round the loop. Without it, the moment that explains most is taken. */
    time: v.optional(indexSchema),
    /** The path of the row to explain at `time`. Without it, the verdict is explained. */
    picked: v.optional(v.string()),
    folds: foldsSchema,
  }),
  reply: v.variant('knowsRun', [
    /** Ask again with the `trace`. */
    v.object({ knowsRun: v.literal(false) }),
    v.object({
      knowsRun: v.literal(true),
      /** The earliest that is like the one asked for, and its step and name. */
      time: indexSchema,
      step: indexSchema,
      moment: v.string(),
      /** None where the run belongs to no formula. */
      rows: v.array(row),
      remark: v.array(phrase),
      deciding: v.array(v.object({ variable: v.string(), steps: v.array(indexSchema) })),
      annotations: annotationsSchema,
    }),
  ]),
};

/** Variables that can all change at once, and leave a counterexample or a witness what it is. */
const freeVariables = v.object({
  variables: textsSchema,
  /** No other can be added to them. */
  isMaximal: v.boolean(),
});

export const WHY_ASSIGNMENT = {
  params: v.object({ assignment: assignmentSchema, folds: foldsSchema }),
  reply: v.object({
    rows: v.array(row),
    /** Only a check has them. */
    free: v.optional(freeVariables),
  }),
};

export type Phrase = Data<typeof phrase>;
export type WhyRow = Data<typeof row>;
export type FreeVariables = Data<typeof freeVariables>;
export type Folds = Data<typeof foldsSchema>;
export type Annotations = Data<typeof annotationsSchema>;
