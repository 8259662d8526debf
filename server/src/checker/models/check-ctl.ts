import type { Bdd } from '../../bdd/bdd.js';
import type { Model } from '../../logic/model.js';
import type { Formula } from '../../logic/temporal.js';
import type { Answer } from '../../protocol/result.js';
import { counted, grouped, listed } from '../../protocol/wording.js';
import { isTrue, not, toExistential, type Existential } from '../temporal/existential-form.js';
import { Labelling } from '../temporal/labelling.js';
import type { SymbolicSystem } from '../temporal/symbolic-system.js';
import { findWitness, needsPath } from '../temporal/witness.js';
import { checkInvariant } from './check-invariant.js';
import { describeShape, whereItShows } from './evidence.js';
import type { Exploration } from './exploration.js';
import { vacuousAnswer, type Inquiry } from './inquiry.js';

/** Once a property is known to fail, telling in how many initial states is worth at least this much more. */
const STEPS_FOR_A_TALLY = 1_000_000;

export function checkCtl(inquiry: Inquiry, formula: Formula): Answer {
  const { model, exploration } = inquiry;
  const { system } = exploration;
  const root = toExistential(model.builder, formula);
  if (model.kripkeState) {
    const labelling = new Labelling(exploration.wholeGraph);
    return withStates(decide(inquiry, labelling, root), kripkeStatesIn(model, system, labelling.satisfying(root)));
  }
  const [body] = formula.operands;
  if (formula.op === 'AG' && !formula.bounds && body.op === 'atom' && exploration.isPlainlyFair) {
    // As an invariant, it stops at the first failure.
    const answer = checkInvariant(inquiry, body.condition);
    if (answer.verdict === 'holds') return answer;
    return withTally(answer, system, system.initial, () =>
      exploration.onQuickerGraph((graph) => new Labelling(graph).satisfying(root)),
    );
  }
  return exploration.onQuickerGraph((graph) => decide(inquiry, new Labelling(graph), root));
}

function decide({ model, exploration, show }: Inquiry, labelling: Labelling, root: Existential): Answer {
  const { graph } = labelling;
  const { system } = graph;
  const fairStarts = system.initial.and(graph.fairStates);
  if (fairStarts.isFalse) return vacuousAnswer(exploration);
  const negation = not(root);
  const fails = failsSomewhere(exploration, labelling, root);
  const holds: Answer = { verdict: 'holds', summary: 'holds', explanation: 'It holds in every initial state.' };
  if (!fails && !needsPath(root)) return holds;

  const witness = system.workshop.during(`finding a ${fails ? 'counterexample' : 'witness'}`, () =>
    findWitness(labelling, model.builder, fails ? negation : root, fairStarts),
  );
  const trace = show(witness.run, witness.assertions);
  const hasPath = trace.inputs.length > 0;
  if (!fails) {
    const shownBy = hasPath ? `, as ${describeShape(trace)} shows for one of them` : '';
    return { ...holds, explanation: `It holds in every initial state${shownBy}.`, trace };
  }
  const evidence = needsPath(negation) ? 'It is false' : 'No run makes it true';
  const explanation = hasPath
    ? `It is false on ${describeShape(trace)}.`
    : `${root.op === 'atom' ? 'It is false' : evidence} ${describeStart(trace.stateVariables, trace.states[0])}.`;
  const answer: Answer = { verdict: 'fails', summary: `fails ${whereItShows(trace)}`, explanation, trace };
  return withTally(answer, system, fairStarts, () => labelling.satisfying(root));
}

/** In some initial state that starts a fair path. */
export function failsSomewhere(exploration: Exploration, labelling: Labelling, root: Existential): boolean {
  const { graph } = labelling;
  const negation = not(root);
  // For `AG` on the reachable states, one bad state settles it.
  return graph !== exploration.wholeGraph && negation.op === 'EU' && isTrue(negation.stay)
    ? labelling.satisfying(negation.goal).intersects(graph.fairStates)
    : !graph.system.initial.and(graph.fairStates).entails(labelling.satisfying(root));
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
  };
}

/** In declaration order. */
export function kripkeStatesIn({ kripkeState }: Model, { vocabulary }: SymbolicSystem, states: Bdd): string[] {
  if (kripkeState?.domain.sort !== 'enumeration') return [];
  return kripkeState.domain.values
    .filter((name) => vocabulary.encoding.hasValue(kripkeState, name).intersects(states))
    .map(String);
}
