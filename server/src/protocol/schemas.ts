// The shapes of the data that views share. Whatever crosses into or out of the webview is checked against a schema.
import * as v from 'valibot';
import type { Diagram } from './diagram.js';
import type { Fix, Span } from './problem.js';
import type { Assignment, Trace } from './result.js';

type Frozen<Value> = Value extends object ? { readonly [Key in keyof Value]: Frozen<Value[Key]> } : Value;

/** The type of what `Schema` accepts. */
export type Data<Schema extends v.GenericSchema> = Frozen<v.InferOutput<Schema>>;

export const indexSchema = v.pipe(v.number(), v.integer(), v.minValue(0));
export const textsSchema = v.array(v.string());
/** An integer of any size. */
export const digitsSchema = v.pipe(v.string(), v.regex(/^-?\d+$/));
const optionalText = v.optional(v.string());

export const spanSchema: v.GenericSchema<Span> = v.object({ start: indexSchema, end: indexSchema });

export const fixSchema: v.GenericSchema<Fix> = v.object({
  title: v.string(),
  edits: v.array(v.object({ span: spanSchema, text: v.string() })),
});

export const assignmentSchema: v.GenericSchema<Assignment> = v.array(v.tuple([v.string(), v.string()]));

const target = v.union([v.boolean(), indexSchema]);

export const diagramSchema: v.GenericSchema<Diagram> = v.object({
  variables: textsSchema,
  roots: v.array(v.object({ name: v.string(), target, weight: optionalText, negates: v.optional(v.boolean()) })),
  nodes: v.array(
    v.object({
      rank: indexSchema,
      branches: v.optional(v.object({ low: target, high: target })),
      label: optionalText,
      value: optionalText,
      weights: v.optional(v.object({ low: optionalText, high: optionalText })),
      negatesLow: v.optional(v.boolean()),
      count: v.optional(digitsSchema),
    }),
  ),
  nodeCount: indexSchema,
  numberings: v.optional(v.array(v.object({ variable: v.string(), values: textsSchema, bits: indexSchema }))),
  legend: v.optional(v.object({ low: v.string(), high: v.string() })),
});

const traceVariables = v.array(
  v.object({
    name: v.string(),
    sort: v.picklist(['boolean', 'integer', 'word', 'symbolic']),
    width: v.optional(indexSchema),
  }),
);

export const traceSchema: v.GenericSchema<Trace> = v.object({
  stateVariables: traceVariables,
  inputVariables: traceVariables,
  states: v.array(textsSchema),
  inputs: v.array(textsSchema),
  loop: v.optional(indexSchema),
  labels: v.optional(v.array(textsSchema)),
});
