import { conditionsOf, type Model } from '../../logic/model.js';
import { Encoder } from '../encoding/encoder.js';
import { Encoding, bitsOf } from '../encoding/encoding.js';
import { splitIntoEvents, type EventDescription } from '../images/event-splitting.js';
import type { CheckerOptions } from '../options.js';
import { modelOrder } from '../ordering/model-order.js';
import { withNamedFirst } from '../ordering/named-order.js';
import { SymbolicSystem } from '../temporal/symbolic-system.js';
import { Workshop } from '../workshop.js';

/** A model's variables as BDD variables, in a manager of their own. */
export class EncodedModel {
  readonly workshop: Workshop;
  readonly encoder: Encoder;
  private readonly events?: readonly EventDescription[];
  /** With those that products have added, which later products use again. */
  private variableCount: number;

  constructor(
    private readonly model: Model,
    options: CheckerOptions,
  ) {
    const { builder, system } = model;
    this.workshop = new Workshop(options);
    this.workshop.manager.autoReorder = true;
    this.events = splitIntoEvents(builder, system);
    const encoding = new Encoding(this.workshop.manager, 'sequential');
    encoding.add(withNamedFirst(modelOrder(system, conditionsOf(model)), options.order ?? []));
    this.encoder = new Encoder(encoding);
    this.variableCount = system.variables.length;
  }

  /** In the present scope. */
  buildSystem(): SymbolicSystem {
    const { workshop, encoder, model } = this;
    return new SymbolicSystem({ workshop, encoder, builder: model.builder, system: model.system }, this.events);
  }

  /** In the present scope. `system` is an `Extension` of the model's. */
  buildProduct({ builder, system }: Pick<Model, 'builder' | 'system'>): SymbolicSystem {
    const { workshop, encoder } = this;
    encoder.encoding.add(system.variables.slice(this.variableCount).flatMap(bitsOf));
    this.variableCount = Math.max(this.variableCount, system.variables.length);
    return new SymbolicSystem({ workshop, encoder, builder, system }, splitIntoEvents(builder, system));
  }
}
