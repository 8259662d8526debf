import type { Bdd } from '../../../bdd/bdd.js';
import type { Formula } from '../../../logic/temporal.js';
import type { Span } from '../../../protocol/problem.js';
import type { Recording } from '../../../protocol/stepper.js';
import { counted, grouped, quoted } from '../../../protocol/wording.js';
import type { Inquiry } from '../../models/inquiry.js';
import { toExistential } from '../../temporal/existential-form.js';
import { Labelling } from '../../temporal/labelling.js';
import { Board, type DrawnState } from './board.js';
import { FairPaths } from './fair-paths.js';
import { Fixpoints } from './fixpoints.js';
import { Labeller } from './labeller.js';
import { listSubformulas } from './subformulas.js';

export interface CtlExercise {
  /** CTL, whose atoms read the present state alone. */
  readonly formula: Formula;
  readonly textOf: (span: Span) => string;
  /** All the states of a `KRIPKE`, or the reachable ones of a module. Absent if they are too many to draw. */
  readonly drawn?: readonly DrawnState[];
}

/** Labels the states by plain fixpoints, and confirms the result with the model checker. */
export function stepThroughCtl({ model, exploration }: Inquiry, { formula, textOf, drawn }: CtlExercise): Recording {
  const { system } = exploration;
  const graph = model.kripkeState ? exploration.wholeGraph : exploration.reachableGraph;
  const all = model.kripkeState ? system.allStates() : graph.states;
  const board = new Board(system.vocabulary, drawn);
  const root = listSubformulas(board, formula, textOf);
  const total = counted(system.vocabulary.count(all), model.kripkeState ? 'state' : 'reachable state');
  board.say(`Labelling finds \`Sat\` of each subformula, from the innermost outwards, among the ${total}.`);

  const fairPaths = new FairPaths(system, model.system, textOf);
  const isTemporal = formula.op !== 'atom';
  const fair = isTemporal ? fairStates(new Fixpoints(board, all, graph.relation), fairPaths) : all;
  if (!isTemporal) board.note('This has no temporal operator. For a whole property, put the cursor on its keyword.');
  if (!fair.equals(all)) board.note('Once `Fair` is known, successors and iterates are taken from it alone.');
  const answer = new Labeller(all, new Fixpoints(board, fair, graph.relation), fairPaths, system.encoder).label(root);

  const expected = new Labelling(graph).satisfying(toExistential(model.builder, formula)).and(all);
  if (!answer.states.equals(expected)) throw new Error("The stepper's states differ from the model checker's");
  const starts = system.initial.and(fair);
  const kind = starts.equals(system.initial) ? 'initial state' : 'fair initial state';
  const [holding, of] = [starts.and(expected), starts].map((states) => system.vocabulary.count(states));
  board.pointAt(root.row);
  const conclusion = isTemporal ? ` ${verdict(quoted(textOf(formula.span)), holding, of, kind)}` : '';
  board.show(`This set is the model checker's own answer.${conclusion}`, answer);
  return board.recording;
}

/** Those that start a fair infinite path. It takes steps only if that is in doubt. */
function fairStates(fixpoints: Fixpoints, fairPaths: FairPaths): Bdd {
  const { board, states: all } = fixpoints;
  const { hasConstraints } = fairPaths;
  if (!hasConstraints && fixpoints.pre('E', all).equals(all)) return all;
  board.say(
    hasConstraints
      ? 'Only fair paths count, so it first finds `Fair`: the states of `S` in which such a path starts.'
      : 'Only infinite paths count and there is a deadlock, so it first finds `Fair`: the states of `S` that start one.',
  );
  const stay = { name: 'S', states: all };
  const states = hasConstraints
    ? fairPaths.existsGlobally(fixpoints, 'Fair', stay)
    : fixpoints.solve('Fair', { quantifier: 'E', extreme: 'greatest', stay });
  const sentence = `From here on, successors and iterates are taken only from \`Fair\`: ${board.inWords(states)}.`;
  return board.show(sentence, { name: 'Fair', states }).states;
}

function verdict(formula: string, holding: bigint, starts: bigint, kind: string): string {
  if (starts === 0n) return `There is no ${kind}, so ${formula} holds only vacuously.`;
  if (holding === starts) return `It has every ${kind}, so ${formula} holds.`;
  const lacking = starts === 1n ? `the ${kind}` : `${grouped(starts - holding)} of ${counted(starts, kind)}`;
  return `It lacks ${lacking}, so ${formula} fails.`;
}
