import type { Bdd } from '../../bdd/bdd.js';
import type { Expression } from '../../logic/expression.js';
import type { Constraint } from '../../logic/model.js';
import type { Encoder } from '../encoding/encoder.js';
import { buildRelation, type RelationSource } from '../images/build-relation.js';
import type { TransitionRelation } from '../images/relation.js';
import { Vocabulary } from '../images/vocabulary.js';
import type { Workshop } from '../workshop.js';

/** A set of steps, named by the states that they leave and, where inputs matter, by a relation of their own. */
export interface StepCondition {
  /** Over the present state and the inputs. */
  readonly holds: Bdd;
  readonly readsInputs: boolean;
}

/** A transition system as BDDs. It lasts as long as the scope in which it is made. */
export class SymbolicSystem {
  readonly workshop: Workshop;
  readonly encoder: Encoder;
  readonly vocabulary: Vocabulary;
  readonly relation: TransitionRelation;
  readonly initial: Bdd;
  readonly justice: readonly StepCondition[];
  readonly compassion: readonly { readonly request: StepCondition; readonly response: StepCondition }[];
  /** Keeps a set for as long as the system lasts. */
  readonly hold: (bdd: Bdd) => Bdd;
  /** Runs a function as if in the scope that the system was made in. */
  readonly inOwnScope: <Result>(body: () => Result) => Result;
  private readonly invariants: readonly Constraint[];

  constructor(private readonly source: Omit<RelationSource, 'vocabulary'>) {
    const { workshop, encoder, system } = source;
    this.workshop = workshop;
    this.encoder = encoder;
    this.hold = workshop.manager.holder();
    this.inOwnScope = workshop.manager.presentScope();
    this.invariants = system.invariants;
    this.vocabulary = new Vocabulary(encoder.encoding, system.variables);
    this.relation = buildRelation({ ...source, vocabulary: this.vocabulary });
    this.initial = this.statesWhere([...system.initial, ...system.invariants]);
    this.justice = system.justice.map(({ condition }) => this.stepCondition(condition));
    this.compassion = system.compassion.map(({ request, response }) => ({
      request: this.stepCondition(request.condition),
      response: this.stepCondition(response.condition),
    }));
  }

  /** Assignments alone can never leave a state without a successor. */
  get hasOnlyAssignments(): boolean {
    return [...this.source.system.transitions, ...this.invariants].every(({ assigns }) => assigns);
  }

  /** Reachable or not. */
  allStates(): Bdd {
    return this.statesWhere(this.invariants);
  }

  private statesWhere(constraints: readonly Constraint[]): Bdd {
    const { encoding, stateVariables, manager } = this.vocabulary;
    const all = this.source.builder.and(constraints.map(({ condition }) => condition));
    return manager.scope(() => this.encoder.encode(all).and(encoding.areValid(stateVariables)));
  }

  private stepCondition(condition: Expression): StepCondition {
    const holds = this.encoder.encode(condition);
    const { encoding } = this.vocabulary;
    return { holds, readsInputs: holds.support().some((bit) => encoding.bitOf(bit).variable.role === 'input') };
  }
}
