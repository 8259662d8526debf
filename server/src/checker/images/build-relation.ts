import type { Bdd } from '../../bdd/bdd.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import type { TransitionSystem } from '../../logic/model.js';
import { conjunction } from '../encoding/conjunction.js';
import { disjunction } from '../encoding/connectives.js';
import type { Encoder } from '../encoding/encoder.js';
import type { Workshop } from '../workshop.js';
import { ConjunctiveRelation } from './conjunctive-relation.js';
import { EventRelation, type EncodedEvent } from './event-relation.js';
import { stepConditions, type EventDescription } from './event-splitting.js';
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
}

/** The relation as `events` if there are any and they are small, else as clusters. */
export function buildRelation(source: RelationSource, events?: readonly EventDescription[]): TransitionRelation {
  const encoded = events && encodeEvents(source, events);
  if (encoded) return new EventRelation(source.vocabulary, encoded);
  const { workshop, encoder, vocabulary, builder, system } = source;
  const { encoding, inputVariables, changingVariables } = vocabulary;
  return ConjunctiveRelation.of(workshop, vocabulary, () =>
    [
      ...encoder.encodeAll(stepConditions(builder, system)),
      ...inputVariables.map((variable) => encoding.isValid(variable)),
      ...changingVariables.map((variable) => encoding.isValid(variable, 'next')),
    ].filter((conjunct) => !conjunct.isTrue),
  );
}

/** Events that change the same variables become one. */
function encodeEvents(source: RelationSource, events: readonly EventDescription[]): EncodedEvent[] | undefined {
  const { workshop, encoder, vocabulary } = source;
  const { manager, encoding } = vocabulary;
  const byChanged = new Map<string, EventDescription[]>();
  for (const event of events) {
    const key = event.changed.map(({ index }) => index).join();
    const alike = byChanged.get(key) ?? [];
    alike.push(event);
    byChanged.set(key, alike);
  }
  const groups = [...byChanged.values()];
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
