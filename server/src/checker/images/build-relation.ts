import type { Bdd } from '../../bdd/bdd.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import { groupBy } from '../../logic/collections.js';
import type { TransitionSystem } from '../../logic/model.js';
import type { Strategy } from '../../protocol/strategy.js';
import { conjunction } from '../encoding/conjunction.js';
import { disjunction } from '../encoding/connectives.js';
import type { Encoder } from '../encoding/encoder.js';
import type { Workshop } from '../workshop.js';
import { ConjunctiveRelation } from './conjunctive-relation.js';
import { EventRelation, type EncodedEvent } from './event-relation.js';
import { areFineGrained, stepConditions, type EventDescription } from './event-splitting.js';
import { IdlingRelation, findSoloSteps, type SoloSteps } from './idling-relation.js';
import { partition } from './partitions.js';
import type { TransitionRelation } from './relation.js';
import type { Vocabulary } from './vocabulary.js';

/** Each event is one diagram. Past this much work on one, clusters are the better form. */
const STEPS_FOR_AN_EVENT = 2_000_000;

export interface RelationSource {
  readonly workshop: Workshop;
  readonly encoder: Encoder;
  readonly vocabulary: Vocabulary;
  readonly builder: ExpressionBuilder;
  readonly system: TransitionSystem;
  readonly method: Strategy['partition'];
  /** Present if the system interleaves and the method `usesEvents`. */
  readonly events?: readonly EventDescription[];
}

export function usesEvents(method: Strategy['partition']): method is 'auto' | 'saturation' | 'chaining' {
  return method === 'auto' || method === 'saturation' || method === 'chaining';
}

/** The relation as its events if there are any and they are small, else as clusters. */
export function buildRelation(source: RelationSource): TransitionRelation {
  const { workshop, vocabulary, method } = source;
  const hold = workshop.manager.holder();
  let soloSteps: SoloSteps | undefined;
  const conjuncts = (): Bdd[] => {
    const encoded = encodeConjuncts(source);
    if (usesEvents(method))
      soloSteps = workshop.attempt(STEPS_FOR_AN_EVENT, () => findSoloSteps(vocabulary, encoded, hold));
    return encoded;
  };
  const events = source.events && encodeEvents(source, source.events);
  const relation = events
    ? new EventRelation(vocabulary, events, method === 'chaining' ? method : 'saturation')
    : new ConjunctiveRelation(
        vocabulary,
        partition(workshop, vocabulary, usesEvents(method) ? 'adaptive' : method, conjuncts),
      );
  // The gates within a process may wait for each other too.
  if (events && source.system.scheduler && !areFineGrained(events))
    workshop.attempt(STEPS_FOR_AN_EVENT, () => void conjuncts());
  return soloSteps ? new IdlingRelation(relation, vocabulary, soloSteps) : relation;
}

function encodeConjuncts({ encoder, vocabulary, builder, system }: RelationSource): Bdd[] {
  const { encoding, inputVariables, changingVariables } = vocabulary;
  return [
    ...encoder.encodeAll(stepConditions(builder, system)),
    ...inputVariables.map((variable) => encoding.isValid(variable)),
    ...changingVariables.map((variable) => encoding.isValid(variable, 'next')),
  ].filter((conjunct) => !conjunct.isTrue);
}

/** Events that change the same variables become one. */
function encodeEvents(source: RelationSource, events: readonly EventDescription[]): EncodedEvent[] | undefined {
  const { workshop, encoder, vocabulary } = source;
  const { manager, encoding } = vocabulary;
  const groups = groupBy(events, ({ changed }) => changed.map(({ index }) => index).join());
  const steps = manager.scope(() => {
    const validInputs = encoding.areValid(vocabulary.inputVariables);
    const built: Bdd[] = [];
    for (const alike of groups) {
      const merged = workshop.attempt(STEPS_FOR_AN_EVENT, () => {
        const valid = validInputs.and(encoding.areValid(alike[0].changed, 'next'));
        const each = alike.map(({ conditions }) => conjunction(manager, encoder.encodeAll(conditions)));
        return valid.and(disjunction(manager, each));
      });
      if (!merged) return undefined;
      built.push(merged);
    }
    return built;
  });
  return steps?.map((bdd, i) => ({ changed: groups[i][0].changed, steps: bdd })).filter(({ steps }) => !steps.isFalse);
}
