import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import { Extension } from '../../logic/extension.js';
import type { Model, RecordedRun, Run, TransitionSystem } from '../../logic/model.js';
import { nextStateRewriter } from '../../logic/rewrite.js';
import { findFlaw, type Flaw } from '../../logic/replay.js';
import { bitsOfDomain, domainHas } from '../../logic/types.js';
import type { Answer } from '../../protocol/result.js';
import { grouped } from '../../protocol/wording.js';
import { RunBuilder } from '../temporal/run-builder.js';
import type { EncodedModel } from './encoded-model.js';
import { confirmedTrace, traceOf } from './evidence.js';
import { Exploration } from './exploration.js';

/** A run of the model that agrees with the record, or why there is none. */
type Replay = Run | string;

export function checkRecordedRun(model: Model, encoded: EncodedModel, record: RecordedRun): Answer {
  const replay = isComplete(model.system, record)
    ? replayPlainly(model.system, record)
    : complete(model, encoded, record);
  const isAllowed = typeof replay !== 'string';
  const verdict = isAllowed === record.forbidden ? 'fails' : 'holds';
  if (isAllowed) {
    const explanation = `The model allows this run${record.forbidden ? ', which is marked FORBIDDEN' : ''}.`;
    return { verdict, summary: 'the model allows this run', explanation, trace: confirmedTrace(model, replay) };
  }
  const explanation = `The model does not allow this run: ${replay}.`;
  return { verdict, summary: 'the model does not allow this run', explanation, trace: traceOf(model, record) };
}

function isComplete({ variables }: TransitionSystem, { states, inputs }: Run): boolean {
  return variables.every(({ index, role }) =>
    (role === 'input' ? inputs : states).every((values) => values[index] !== undefined),
  );
}

function replayPlainly(system: TransitionSystem, record: Run): Replay {
  const flaw = findFlaw(system, record);
  return flaw ? describeFlaw(flaw, record) : record;
}

function describeFlaw(flaw: Flaw, record: Run): string {
  const state = `state ${grouped(flaw.position + 1)}`;
  switch (flaw.kind) {
    case 'domain':
      return `at ${state}, \`${flaw.variable.name}\` has a value outside its type`;
    case 'frozen':
      return `\`${flaw.variable.name}\` is frozen, but changes after ${state}`;
    case 'initial':
      return NOT_INITIAL;
    case 'invariant':
      return `${state} breaks an INVAR or a plain assignment`;
    case 'transition':
      return noStep(flaw.position, record);
    case 'unfair':
      return UNFAIR;
  }
}

const NOT_INITIAL = 'state 1 is not an initial state';
const UNFAIR = 'its loop is not fair';

function noStep(position: number, { states, loop = 0 }: Run): string {
  const target = position + 1 < states.length ? position + 1 : loop;
  return `no step leads from state ${grouped(position + 1)} to state ${grouped(target + 1)}`;
}

/** Looks for values for the variables that the record leaves out, on the product of the model and the record. */
function complete(model: Model, encoded: EncodedModel, record: RecordedRun): Replay {
  const { system: productSystem, isAt } = productWith(model, record);
  const product = encoded.buildVariant({ builder: model.builder, system: productSystem });
  const { manager } = product.workshop;
  if (product.initial.isFalse) return NOT_INITIAL;
  let states = product.initial;
  for (let position = 0; position < record.inputs.length; position++) {
    states = product.relation.image('forward', states);
    if (states.isFalse) return noStep(position, record);
  }
  if (record.loop !== undefined)
    return new Exploration(product).fairLasso() ?? 'its loop cannot go on for ever and be fair';
  const run = new RunBuilder(product, product.initial);
  run.goTo(product.encoder.encode(isAt(record.states.length - 1)), manager.true);
  return run.finish();
}

/** The model with a counter that steps through the record, and holds each state and input to what is written there. */
function productWith(
  { builder, system }: Model,
  record: RecordedRun,
): { system: TransitionSystem; isAt: (position: number) => Expression } {
  const product = new Extension(builder, system, record.spans[0]);
  const width = bitsOfDomain({ sort: 'integer', min: 1n, max: BigInt(record.states.length) });
  const counter = Array.from({ length: width }, () => product.addVariable());
  const isAt = (position: number): Expression =>
    builder.and(counter.map((bit, i) => ((position >> i) & 1 ? bit : builder.not(bit))));
  const agrees = (variable: Variable, values: Valuation): Expression => {
    const [value, reference] = [values[variable.index], builder.current(variable)];
    if (value === undefined) return builder.true;
    return domainHas(variable.domain, value)
      ? builder.equal(reference, builder.constantOf(value, reference.type))
      : builder.false;
  };
  const matches = (values: Valuation): Expression =>
    builder.and(system.variables.map((variable) => agrees(variable, values)));
  const states = record.states.map((state, position) => builder.and([isAt(position), matches(state)]));
  const inNextState = nextStateRewriter(builder);
  const steps = record.inputs.map((inputs, position) =>
    builder.and([isAt(position), matches(inputs), inNextState(states.at(position + 1) ?? states[record.loop ?? 0])]),
  );
  product.require('initial', states[0]);
  product.require('transitions', builder.or(steps));
  return { system: product.system, isAt };
}
