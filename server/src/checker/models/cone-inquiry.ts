import { coneOf } from '../../logic/cone.js';
import type { Variable } from '../../logic/expression.js';
import { conditionsOfProperty, type Claim, type Run } from '../../logic/model.js';
import { OPEN_VALUE, type Trace } from '../../protocol/result.js';
import { RunBuilder } from '../temporal/run-builder.js';
import type { SymbolicSystem } from '../temporal/symbolic-system.js';
import { confirmedTrace } from './evidence.js';
import { Exploration } from './exploration.js';
import type { Inquiry } from './inquiry.js';

/** A cone with more of the variables than this does not pay for building a relation of its own. */
const LARGEST_SHARE = 0.8;
/** A wide counter outside the cone can take billions of steps to repeat, so a loop grows by no more than this. */
const MOST_ADDED_STEPS = 2000;

/** An inquiry into the cone of influence of `property`, if that is small. It lasts as long as the present scope. */
export function withinCone(whole: Inquiry, property: Claim): Inquiry | undefined {
  const { model, encoded } = whole;
  const { builder } = model;
  const wholeSystem = whole.exploration.system;
  // Events stay local only if what is left out stands still.
  const cone = coneOf(builder, model.system, conditionsOfProperty(property), encoded.interleaves ? 'kept' : 'free');
  if (cone.variables.length > LARGEST_SHARE * wholeSystem.vocabulary.stateVariables.length) return undefined;
  return {
    ...whole,
    system: cone.system,
    exploration: new Exploration(encoded.buildVariant({ builder, system: cone.system }), whole.exploration.experience),
    show: (run, assertions) => {
      const full = wholeSystem.workshop.during('filling in the run', () => fillIn(wholeSystem, cone.variables, run));
      if (full) return confirmedTrace(model, full, assertions);
      return leftOpen(confirmedTrace({ ...model, system: cone.system }, run, assertions), cone.variables);
    },
  };
}

/** `trace` with all but the `known` variables left open. */
function leftOpen(trace: Trace, known: readonly Variable[]): Trace {
  const names = new Set(known.map(({ name }) => name));
  const isKnown = trace.stateVariables.map(({ name }) => names.has(name));
  return { ...trace, states: trace.states.map((row) => row.map((value, i) => (isKnown[i] ? value : OPEN_VALUE))) };
}

/**
 * A run of the whole that agrees with `partial` on `known` and the inputs, position by position. A loop is gone round
 * until all repeats. Undefined if that takes too long.
 */
function fillIn(system: SymbolicSystem, known: readonly Variable[], partial: Run): Run | undefined {
  const { encoding, inputVariables, stateVariables, manager } = system.vocabulary;
  const run = new RunBuilder(system, system.vocabulary.only(partial.states[0]));
  const roundStartedAt = new Map<string, number>();
  for (let position = 0; position < partial.inputs.length;) {
    if (position === partial.loop) {
      const state = run.finish().states[run.position];
      const key = stateVariables.map(({ index }) => String(state[index])).join();
      const earlier = roundStartedAt.get(key);
      if (earlier !== undefined) return run.closeLoop(earlier).finish();
      if (run.position > partial.inputs.length + MOST_ADDED_STEPS) return undefined;
      roundStartedAt.set(key, run.position);
    }
    const next = position + 1 < partial.states.length ? position + 1 : (partial.loop ?? 0);
    manager.scope(() => {
      const withInputs = system.relation.restricted(encoding.cube(inputVariables, partial.inputs[position]));
      run.stepTo(encoding.cube(known, partial.states[next]), withInputs);
    });
    position = next;
  }
  return run.finish();
}
