import { groupBy } from '../../../logic/collections.js';
import { conditionsOfProperty, type Property } from '../../../logic/model.js';
import { freeVariables } from '../../../logic/traversal.js';
import type { Part } from '../../../logic/why/part.js';
import type { Annotations } from '../../../protocol/why.js';
import { counted } from '../../../protocol/wording.js';
import type { WrittenModel } from '../compile.js';
import { scopeOf } from '../lowering/properties.js';
import { nameOf, type Instance } from '../names/entity.js';
import { Annotator, type Moment } from './annotator.js';
import { Meanings } from './meanings.js';
import { ModelParts } from './parts.js';

/** The values of more instances than this would not fit beside the lines of their module. */
const INSTANCES_SHOWN = 3;

/** A model as it is written, for explaining its runs. */
export class ModelText {
  private readonly meanings: Meanings;
  private readonly parts: ModelParts;

  constructor(private readonly model: WrittenModel) {
    this.meanings = new Meanings(model.origin.lowering);
    this.parts = new ModelParts(this.meanings, model.textOf);
  }

  /** None unless `property` is one formula. */
  partOf({ span, instance }: Property): Part | undefined {
    for (const owner of this.model.origin.instances) {
      for (const statement of owner.statements) {
        if (statement.kind !== 'property' || statement.span.start !== span.start) continue;
        const scope = scopeOf(this.model.origin.lowering, statement, owner);
        if (nameOf(scope) === instance && statement.terms.length === 1)
          return this.parts.of(statement.terms[0], { scope });
      }
    }
    return undefined;
  }

  /** The values `now`, for the instances that have most to do with `property`. */
  annotations(now: Moment, before: Moment | undefined, property?: Property): Annotations {
    const annotator = new Annotator(this.meanings, this.model.textOf, now, before);
    const home = property?.instance ?? 'main';
    const mentioned = freeVariables(property ? conditionsOfProperty(property) : []).map(({ name }) => name);
    const isKin = (instance: Instance): boolean => isWithin(home, nameOf(instance)) || isWithin(nameOf(instance), home);
    const moves = ({ process }: Instance): boolean =>
      process !== 'main' && [now.mover, before?.mover].includes(process);
    const isMentioned = (instance: Instance): boolean => mentioned.some((name) => isWithin(name, nameOf(instance)));
    const withText = this.model.origin.instances.filter(({ module }) => !module.origins);
    for (const all of groupBy(withText, ({ module }) => module)) {
      const candidates = all.some(isKin) ? all.filter(isKin) : all;
      const ranked = new Set([...candidates.filter(moves), ...candidates.filter(isMentioned), ...candidates]);
      const best = [...ranked].slice(0, INSTANCES_SHOWN);
      for (const instance of candidates) if (best.includes(instance)) annotator.annotate(instance);
      const others = all.length - best.length;
      if (others > 0) annotator.note(all[0].module.span, `${counted(others, 'other instance')} not shown`);
    }
    return { notes: annotator.notes, taken: annotator.taken };
  }
}

function isWithin(name: string, owner: string): boolean {
  return name === owner || name.startsWith(`${owner}.`);
}
