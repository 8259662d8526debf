import * as v from 'valibot';
import { assignmentSchema, fixSchema, indexSchema, textsSchema, traceSchema, type Data } from './schemas.js';

export const CHOICES_ON_A_PAGE = 20;
const MOST_RANDOM_STEPS = 1000;

/** Exact, in decimal digits. */
const count = v.pipe(v.string(), v.digits());

/** A variable or an input that the choices differ in, or would if it were not pinned. */
const openVariable = v.object({
  name: v.string(),
  isInput: v.boolean(),
  /** The first few of the values that the other pins leave to it. */
  values: textsSchema,
  count,
  pinned: v.optional(v.string()),
});

/** The initial states, or else the steps from the last state of the run. */
const choices = v.object({
  total: count,
  /** Of the distinct states that they lead to. */
  targets: count,
  /** Of those that agree with the pins. */
  matching: count,
  variables: v.array(openVariable),
  /** The input that says which process moves. */
  scheduler: v.optional(v.string()),
  /** Of the matching ones, from number `first` on, as rows of the run. */
  page: v.array(v.object({ inputs: textsSchema, state: textsSchema })),
  first: indexSchema,
});

const simulationParams = v.object({
  /** It is read by the names of its variables, so it may be of an earlier version of the model. Its `loop` is ignored. */
  run: v.optional(traceSchema),
  /** Values that the next step must give to inputs and variables. */
  pins: assignmentSchema,
  first: indexSchema,
  /** Steps to take at random. The first keeps to the pins, which are then spent. */
  random: v.optional(v.object({ steps: v.pipe(indexSchema, v.maxValue(MOST_RANDOM_STEPS)), seed: indexSchema })),
});

const simulation = v.object({
  /** Without a loop, and perhaps without states. */
  run: traceSchema,
  /** Sentences on what was asked for and could not be kept. */
  warnings: textsSchema,
  /** The last state has been seen at `position`. `unfair` says why the loop cannot be closed. */
  repeat: v.optional(v.object({ position: indexSchema, unfair: v.optional(v.string()) })),
  choices,
});

export const SIMULATE = { params: simulationParams, reply: simulation };

export const SAVE_SIMULATION = {
  /** With `asLoop`, the last state is not written, and the loop starts where it was seen before. */
  params: v.object({ run: traceSchema, asLoop: v.boolean() }),
  reply: v.object({ fix: fixSchema }),
};

export type OpenVariable = Data<typeof openVariable>;
export type Choices = Data<typeof choices>;
export type SimulationParams = Data<typeof simulationParams>;
export type Simulation = Data<typeof simulation>;
