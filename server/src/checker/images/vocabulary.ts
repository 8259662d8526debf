import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';
import type { Renaming } from '../../bdd/substitute.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import type { Encoding } from '../encoding/encoding.js';
import type { Step } from './relation.js';

/** The variables of one system, by role, and their bits. */
export class Vocabulary {
  readonly manager: BddManager;
  /** With the frozen ones. */
  readonly stateVariables: readonly Variable[];
  /** Without the frozen ones. */
  readonly changingVariables: readonly Variable[];
  readonly inputVariables: readonly Variable[];
  readonly currentBits: readonly number[];
  readonly nextBits: readonly number[];
  readonly inputBits: readonly number[];
  readonly toNext: Renaming;
  readonly toCurrent: Renaming;

  constructor(
    readonly encoding: Encoding,
    variables: readonly Variable[],
  ) {
    this.manager = encoding.manager;
    this.stateVariables = variables.filter(({ role }) => role !== 'input');
    this.changingVariables = variables.filter(({ role }) => role === 'state');
    this.inputVariables = variables.filter(({ role }) => role === 'input');
    this.currentBits = encoding.digitsOfAll(this.changingVariables);
    this.nextBits = encoding.digitsOfAll(this.changingVariables, 'next');
    this.inputBits = encoding.digitsOfAll(this.inputVariables);
    this.toNext = this.manager.renaming(this.currentBits.map((bit, i) => [bit, this.nextBits[i]]));
    this.toCurrent = this.manager.renaming(this.nextBits.map((bit, i) => [bit, this.currentBits[i]]));
  }

  count(states: Bdd): bigint {
    return states.countSolutions(this.encoding.digitsOfAll(this.stateVariables));
  }

  only(state: Valuation): Bdd {
    return this.encoding.cube(this.stateVariables, state);
  }

  pickState(states: Bdd): Valuation {
    return this.pickStep(states).source;
  }

  /** `steps` reads present bits and inputs. */
  pickStep(steps: Bdd): Step {
    const solution = steps.oneSolution();
    if (!solution) throw new RangeError('There is nothing to pick from');
    return {
      source: this.encoding.decode(solution, this.stateVariables),
      inputs: this.encoding.decode(solution, this.inputVariables),
    };
  }

  /** Where a step into `target` that changes only `changed` can start from, and what it makes of their next bits. */
  endsOfStep(target: Valuation, changed: readonly Variable[]): { source: Bdd; next: Bdd } {
    const changing = new Set(changed.map(({ index }) => index));
    const kept = this.stateVariables.filter(({ index }) => !changing.has(index));
    return { source: this.encoding.cube(kept, target), next: this.encoding.cube(changed, target, 'next') };
  }
}
