import type { Bdd } from '../../bdd/bdd.js';
import type { Model } from '../../logic/model.js';
import type { Formula } from '../../logic/temporal.js';
import type { Answer } from '../../protocol/result.js';
import { counted, grouped, listed } from '../../protocol/wording.js';
import { not, toExistential, type Existential } from '../temporal/existential-form.js';
import { Labelling } from '../temporal/labelling.js';
import type { SymbolicSystem } from '../temporal/symbolic-system.js';
import { findWitness, needsPath } from '../temporal/witness.js';
import { checkInvariant } from './check-invariant.js';
import { confirmedTrace, describeShape, whereItShows } from './evidence.js';
import { vacuousAnswer, type Inquiry } from './inquiry.js';

/** Once a property is known to fail, telling in how many initial states is worth at least this much more. */
const STEPS_FOR_A_TALLY = 1_000_000;

export function checkCtl(inquiry: Inquiry, formula: Formula): Answer {
  const { model, exploration } = inquiry;
  const { system, fairStarts } = exploration;
  const [body] = formula.operands;
  const isAlways = formula.op === 'AG' && !formula.bounds;
  if (isAlways && body.op === 'atom' && !model.kripkeState && exploration.isPlainlyFair) {
    // Forwards, with no need to know all reachable states if it fails.
    const answer = checkInvariant(inquiry, body.condition);
    if (answer.verdict === 'holds' || system.vocabulary.count(fairStarts) === 1n) return answer;
    return withTally(answer, system, fairStarts, () =>
      new Labelling(exploration.graph).satisfying(toExistential(model.builder, formula)),
    );
  }
  const labelling = new Labelling(exploration.graph);
  const root = toExistential(model.builder, formula);
  const answer = fairStarts.isFalse ? vacuousAnswer(exploration) : decide(inquiry, labelling, root, isAlways);
  return model.kripkeState ? withStates(answer, kripkeStatesIn(model, system, labelling.satisfying(root))) : answer;
}

function decide({ model, exploration }: Inquiry, labelling: Labelling, root: Existential, isAlways: boolean): Answer {
  const { system, fairStarts } = exploration;
  const negation = not(root);
  const fails =
    isAlways && negation.op === 'EU' && !model.kripkeState
      ? // Every state of the graph is reachable, so one bad state settles it.
        labelling.satisfying(negation.goal).intersects(labelling.graph.fairStates)
      : !fairStarts.entails(labelling.satisfying(root));
  const holds: Answer = { verdict: 'holds', summary: 'holds', explanation: 'It holds in every initial state.' };
  if (!fails && !needsPath(root)) return holds;

  const { run, assertions } = system.workshop.during(`finding a ${fails ? 'counterexample' : 'witness'}`, () =>
    findWitness(labelling, model.builder, fails ? negation : root, fairStarts),
  );
  const trace = confirmedTrace(model, run, assertions);
  const hasPath = run.inputs.length > 0;
  if (!fails) {
    const shownBy = hasPath ? `, as ${describeShape(run)} shows for one of them` : '';
    return { ...holds, explanation: `It holds in every initial state${shownBy}.`, trace };
  }
  const evidence = needsPath(negation) ? 'It is false' : 'No run makes it true';
  const explanation = hasPath
    ? `It is false on ${describeShape(run)}.`
    : `${root.op === 'atom' ? 'It is false' : evidence} ${describeStart(trace.stateVariables, trace.states[0])}.`;
  const answer: Answer = { verdict: 'fails', summary: `fails ${whereItShows(run)}`, explanation, trace };
  return withTally(answer, system, fairStarts, () => labelling.satisfying(root));
}

function describeStart(variables: readonly { name: string }[], values: readonly string[]): string {
  const where = listed(variables.map(({ name }, i) => `${name} = ${values[i]}`));
  return where ? `in the initial state where ${where}` : 'in the initial state';
}

/** A formula and its negation can both fail, which puzzles people unless they are told. */
function withTally(answer: Answer, system: SymbolicSystem, starts: Bdd, satisfying: () => Bdd): Answer {
  const { vocabulary, workshop } = system;
  const total = vocabulary.count(starts);
  const budget = STEPS_FOR_A_TALLY + workshop.steps / 4;
  const holding = total > 1n && workshop.attempt(budget, () => vocabulary.count(starts.and(satisfying())));
  if (!holding) return answer;
  const tally = `holds in ${grouped(holding)} of ${counted(total, 'initial state')}`;
  return {
    ...answer,
    summary: `fails: ${tally}`,
    explanation: `${answer.explanation} It ${tally}, and must hold in all.`,
  };
}

function withStates(answer: Answer, satisfying: readonly string[]): Answer {
  const where = `satisfied in ${satisfying.length > 0 ? listed(satisfying) : 'no state'}`;
  return {
    ...answer,
    satisfying,
    summary: `${answer.summary}; ${where}`,
    explanation: `${answer.explanation} It is ${where}.`,
  };
}

/** In declaration order. */
export function kripkeStatesIn({ kripkeState }: Model, { vocabulary }: SymbolicSystem, states: Bdd): string[] {
  if (kripkeState?.domain.sort !== 'enumeration') return [];
  return kripkeState.domain.values
    .filter((name) => vocabulary.encoding.hasValue(kripkeState, name).intersects(states))
    .map(String);
}
