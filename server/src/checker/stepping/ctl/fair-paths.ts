import type { Bdd } from '../../../bdd/bdd.js';
import type { Constraint, TransitionSystem } from '../../../logic/model.js';
import type { Span } from '../../../protocol/problem.js';
import type { StepCondition, SymbolicSystem } from '../../temporal/symbolic-system.js';
import { CannotStep } from '../limits.js';
import { subscript } from '../wording.js';
import type { Named } from './board.js';
import type { Fixpoints } from './fixpoints.js';
import { Iteration, type Listing } from './iteration.js';

interface Condition extends StepCondition {
  readonly name: string;
}

/** `EG` under fairness constraints: Emerson and Lei's nested fixpoint, with Kesten and Pnueli's rule for compassion. */
export class FairPaths {
  private readonly justice: readonly Condition[];
  private readonly compassion: readonly { readonly request: Condition; readonly response: Condition }[];
  /** Says what each name stands for. */
  private readonly legend: string[] = [];

  constructor(symbolic: SymbolicSystem, system: TransitionSystem, textOf: (span: Span) => string) {
    const named = (letter: string, i: number, condition: StepCondition, { span }: Constraint): Condition => {
      const name = letter + subscript(i + 1);
      this.legend.push(`${name}: ${textOf(span)}${condition.readsInputs ? ', on a step into Z' : ''}`);
      return { ...condition, name };
    };
    this.justice = symbolic.justice.map((condition, i) => named('F', i, condition, system.justice[i]));
    this.compassion = symbolic.compassion.map(({ request, response }, i) => ({
      request: named('P', i, request, system.compassion[i].request),
      response: named('Q', i, response, system.compassion[i].response),
    }));
  }

  get hasConstraints(): boolean {
    return this.legend.length > 0;
  }

  /** The states with a fair path that stays in `stay`. */
  existsGlobally(fixpoints: Fixpoints, subject: string, stay: Named): Bdd {
    const { board } = fixpoints;
    const { justice, compassion } = this;
    if (compassion.some(({ request }) => request.readsInputs)) {
      throw new CannotStep(
        'The first half of a `COMPASSION` here reads an input. That rules out steps and not states, which sets of ' +
          'states cannot show. Keep the input in a state variable, or leave the constraint out.',
      );
    }
    // Compassion takes out states that a fair path may pass on its way, so it first finds where such paths end up.
    const isCore = compassion.length > 0;
    const within = isCore ? 'Z' : 'Z₀';
    const terms = [
      isCore ? 'Z ∩ pre∃(Z)' : within,
      ...justice.map(({ name }) => `pre∃(E[${within} U Z ∩ ${name}])`),
      ...compassion.map(({ request, response }) => `(¬${request.name} ∪ E[Z U Z ∩ ${response.name}])`),
    ];
    const start = fixpoints.confine(stay);
    const equations = [`Z₀ = ${start.name}`, `Z := ${terms.join(' ∩ ')}`, this.legend.join(';  ')];
    const ledger = board.openIterates(`Nested fixpoint for ${subject}`, equations);

    const next = (z: Bdd): Bdd => {
      const safe = isCore ? { name: 'Z', states: z } : start;
      const canMeet = (condition: Condition): Bdd => reach(fixpoints, { ledger, depth: 1 }, safe, z, condition);
      return [
        ...justice.map((condition) => fixpoints.pre('E', canMeet(condition))),
        ...compassion.map(({ request, response }) => request.holds.implies(canMeet(response))),
      ].reduce((a, b) => a.and(b), isCore ? z.and(fixpoints.pre('E', z)) : start.states);
    };
    const reason = (z: string): string => `drops the states that cannot go on to meet every constraint within ${z}`;
    const iteration = new Iteration(board, { ledger, depth: 0 }, 'Z', start);
    const states = iteration.repeat({ next, reason }, 'so this is the greatest fixpoint');
    if (!isCore) return states;
    return fixpoints.solve(`the paths into Z`, {
      quantifier: 'E',
      extreme: 'least',
      stay,
      goal: { name: 'Z', states },
    });
  }
}

/** `E[stay U z ∩ condition]`. A condition on inputs holds where it allows a step into `z`. */
function reach(fixpoints: Fixpoints, listing: Listing, stay: Named, z: Bdd, condition: Condition): Bdd {
  const { name, holds, readsInputs } = condition;
  const meets = readsInputs ? fixpoints.relation.restricted(holds).image('backward', z) : holds;
  const goal = { name: `Z ∩ ${name}`, states: z.and(meets) };
  return fixpoints.run(listing, { quantifier: 'E', extreme: 'least', stay, goal });
}
