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

  /** The values at `moment`, for the instances that have most to do with `property`. */
  annotations(moment: Moment, property?: Property): Annotations {
    const annotator = new Annotator(this.meanings, this.model.textOf, moment);
    const home = property?.instance ?? 'main';
    const mentioned = freeVariables(property ? conditionsOfProperty(property) : []).map(({ name }) => name);
    const isKin = (instance: Instance): boolean => isWithin(home, nameOf(instance)) || isWithin(nameOf(instance), home);
    const rankOf = (instance: Instance): number =>
      instance.process !== 'main' && instance.process === moment.mover
        ? 0
        : mentioned.some((name) => isWithin(name, nameOf(instance)))
          ? 1
          : 2;
    const withText = this.model.origin.instances.filter(({ module }) => !module.origins);
    for (const all of groupBy(withText, ({ module }) => module)) {
      const candidates = all.some(isKin) ? all.filter(isKin) : all;
      const ranks = new Map(candidates.map((instance) => [instance, rankOf(instance)]));
      const best = new Set(
        [...ranks]
          .sort(([, a], [, b]) => a - b)
          .slice(0, INSTANCES_SHOWN)
          .map(([instance]) => instance),
      );
      for (const instance of candidates) if (best.has(instance)) annotator.annotate(instance);
      if (best.size < all.length)
        annotator.note(all[0].module.span, `${counted(all.length - best.size, 'other instance')} not shown`);
    }
    return { notes: annotator.notes, taken: annotator.taken };
  }
}

function isWithin(name: string, owner: string): boolean {
  return name === owner || name.startsWith(`${owner}.`);
}
