import type { Bdd } from '../../bdd/bdd.js';
import type { Expression, Valuation } from '../../logic/expression.js';
import type { Model, Property } from '../../logic/model.js';
import { spellValue } from '../../logic/notation.js';
import { sameSystem } from '../../logic/same-system.js';
import type { Formula } from '../../logic/temporal.js';
import { readsStep } from '../../logic/traversal.js';
import type { Labels } from '../../logic/why/timeline.js';
import type { Diagram } from '../../protocol/diagram.js';
import type { Problem } from '../../protocol/problem.js';
import type { Answer, Finding, StateSpace } from '../../protocol/result.js';
import { nameOfBit } from '../encoding/encoding.js';
import type { Pictured } from '../figures/figure.js';
import type { CheckerOptions } from '../options.js';
import { Simulator } from '../simulation/simulator.js';
import { toExistential } from '../temporal/existential-form.js';
import { Labelling } from '../temporal/labelling.js';
import { checkCtl, kripkeStatesIn } from './check-ctl.js';
import { checkInvariant } from './check-invariant.js';
import { checkLtl } from './check-ltl.js';
import { checkRecordedRun } from './check-recorded-run.js';
import { compute } from './compute.js';
import { withinCone } from './cone-inquiry.js';
import { EncodedModel } from './encoded-model.js';
import { confirmedTrace } from './evidence.js';
import { Exploration } from './exploration.js';
import { findFaults } from './faults.js';
import { findingsOf } from './findings.js';
import type { Inquiry } from './inquiry.js';
import { labelRun } from './label-run.js';

/** Where a CTL formula holds. */
export interface Extent {
  /** Of the reachable states. */
  readonly satisfying: bigint;
  readonly reachable: bigint;
  /** Of the diagram that `draw` gives. */
  readonly nodes: number;
  /** In a KRIPKE, all the states that satisfy it, reachable or not. */
  readonly names?: readonly string[];
}

const UNSUPPORTED_PSL: Answer = {
  verdict: 'unsupported',
  summary: 'PSL is not supported',
  explanation: 'Cofactor does not check PSL. Write the property as an LTLSPEC or a CTLSPEC.',
};

/** Answers questions about one model. What it learns for one, it keeps for the next. */
export class ModelChecker {
  private readonly encoded: EncodedModel;
  private exploration?: Exploration;
  /** Whether there is no fair path, once a temporal property has shown it. */
  private isVacuous?: boolean;

  constructor(
    private model: Model,
    options: CheckerOptions,
  ) {
    this.encoded = new EncodedModel(model, options);
  }

  /** Goes on with `model` if it has the same system, whatever its properties. */
  adopt(model: Model): boolean {
    const isSame = sameSystem(this.model.system, model.system) && !this.model.kripkeState === !model.kripkeState;
    if (isSame) this.model = model;
    return isSame;
  }

  /** The errors that take BDDs to find. No answer means anything unless there are none. */
  faults(): Problem[] {
    const { workshop, encoder } = this.encoded;
    return workshop.during('checking that every expression has a value', () => findFaults(this.model, encoder));
  }

  check(property: Property): Answer {
    if (property.kind === 'psl') return UNSUPPORTED_PSL;
    if (property.kind === 'trace') {
      // Not an inquiry: a run is replayed without the transition relation, which may be out of reach.
      const { model, encoded } = this;
      return encoded.workshop.during('checking the property', () => checkRecordedRun(model, encoded, property.run));
    }
    const answer = this.inquire('checking the property', (whole) => {
      const inquiry = narrowedFor(property, whole);
      switch (property.kind) {
        case 'ctl':
          return checkCtl(inquiry, property.formula);
        case 'ltl':
          return checkLtl(inquiry, property.formula);
        case 'invariant':
          return checkInvariant(inquiry, property.condition, property.ofSteps);
        case 'compute':
          return compute(inquiry, property);
      }
    });
    if (property.kind === 'ctl' || property.kind === 'ltl') this.isVacuous = answer.vacuous ?? false;
    return answer;
  }

  /** Which of `states`, all reachable, satisfy each temporal operator of a CTL property. */
  label(property: Property & { formula: Formula }, states: readonly Valuation[]): Labels {
    return this.inquire('labelling the run', (whole) =>
      labelRun(narrowedFor(property, whole), property.formula, states),
    );
  }

  findings(): Finding[] {
    return this.inquire('looking for deadlocks', (inquiry) => findingsOf(inquiry, this.isVacuous));
  }

  stateSpace(): StateSpace {
    return this.inquire('counting the states', ({ exploration: { system, reachable, deadlocks } }) => ({
      reachable: String(system.vocabulary.count(reachable)),
      deadlock: !deadlocks.isFalse,
    }));
  }

  /** `formula` is CTL. An atom that reads inputs or next values counts where some step makes it true. */
  describe(formula: Formula): Extent {
    return this.inquire('counting the states', (inquiry) => {
      const { system, reachable } = inquiry.exploration;
      const states = statesWhere(inquiry, formula);
      return {
        satisfying: system.vocabulary.count(states.and(reachable)),
        reachable: system.vocabulary.count(reachable),
        nodes: system.workshop.manager.plainNodeCount([states]),
        ...(this.model.kripkeState && { names: kripkeStatesIn(this.model, system, states) }),
      };
    });
  }

  /** The indices of those of `states` that `describe` would count or name. */
  satisfyingAmong(formula: Formula, states: readonly Valuation[]): number[] {
    return this.inquire('labelling the states', (inquiry) => {
      const { vocabulary } = inquiry.exploration.system;
      const satisfying = statesWhere(inquiry, formula);
      return states.flatMap((state, i) => (vocabulary.only(state).intersects(satisfying) ? [i] : []));
    });
  }

  /** Runs `body`, which takes single steps. Nothing is explored for it. */
  simulate<Result>(activity: string, body: (simulator: Simulator) => Result): Result {
    const { workshop, encoder } = this.encoded;
    return workshop.during(activity, () => body(new Simulator(this.model, encoder)));
  }

  /** The first `limit` values that `expression`, which reads no next value, takes in reachable states. */
  valuesOf(expression: Expression, limit: number): string[] {
    return this.inquire('listing the values', ({ model, exploration: { system, reachable } }) => {
      const { encoding, inputVariables } = system.vocabulary;
      const where = reachable.and(encoding.areValid(inputVariables));
      return system.encoder
        .valuesOf(expression, where, limit)
        .map((value) => spellValue(value, expression.type, model.notation));
    });
  }

  /** The reachable states that satisfy `formula`, as `describe` counts them. */
  draw(formula: Formula, name: string, maxNodes: number): Diagram {
    return this.withPictured([{ name, formula }], ({ encoding, functions }) =>
      encoding.manager.draw(functions, (bit) => nameOfBit(encoding.bitOf(bit)), maxNodes),
    );
  }

  /** What `draw` shows of each formula, for as long as `use` runs. */
  withPictured<Result>(
    named: readonly { name: string; formula: Formula }[],
    use: (pictured: Pictured) => Result,
  ): Result {
    return this.inquire('drawing the diagram', (inquiry) => {
      const { encoding, stateVariables } = inquiry.exploration.system.vocabulary;
      const functions = named.map(({ name, formula }) => ({ name, bdd: statesWhere(inquiry, formula) }));
      return use({ encoding, variables: stateVariables, functions });
    });
  }

  /** The model's bits as they stand now, top first. */
  order(): string[] {
    const bits = this.encoded.encoder.encoding.order();
    return bits.filter(({ variable }) => variable.index < this.model.system.variables.length).map(nameOfBit);
  }

  /** Runs `body` in a scope of its own. `activity` completes "while …". */
  inquire<Result>(activity: string, body: (inquiry: Inquiry) => Result): Result {
    const { model, encoded } = this;
    const exploration = (this.exploration ??= new Exploration(encoded.buildSystem()));
    return encoded.workshop.during(activity, () =>
      body({ model, encoded, system: model.system, exploration, show: confirmedTrace.bind(undefined, model) }),
    );
  }
}

function narrowedFor(property: Property, whole: Inquiry): Inquiry {
  const mayNarrow = !whole.model.kripkeState && !whole.exploration.isEasilyExplored();
  return (mayNarrow ? withinCone(whole, property) : undefined) ?? whole;
}

function statesWhere({ model, exploration }: Inquiry, formula: Formula): Bdd {
  const { system } = exploration;
  const graph = model.kripkeState ? exploration.wholeGraph : exploration.reachableGraph;
  if (formula.op !== 'atom' || !readsStep(formula.condition)) {
    const states = new Labelling(graph).satisfying(toExistential(model.builder, formula));
    return model.kripkeState ? states.and(system.allStates()) : states;
  }
  return graph.states.and(
    system.relation.restricted(system.encoder.encode(formula.condition)).image('backward', graph.states),
  );
}
