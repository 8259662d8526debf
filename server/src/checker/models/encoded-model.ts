import type { Model } from '../../logic/model.js';
import type { Strategy } from '../../protocol/strategy.js';
import { Encoder } from '../encoding/encoder.js';
import { Encoding, bitsOf } from '../encoding/encoding.js';
import { usesEvents } from '../images/build-relation.js';
import { areFineGrained, splitIntoEvents, type EventDescription } from '../images/event-splitting.js';
import type { CheckerOptions } from '../options.js';
import { modelOrder } from '../ordering/model-order.js';
import { withNamedFirst } from '../ordering/named-order.js';
import { SymbolicSystem } from '../temporal/symbolic-system.js';
import { Workshop } from '../workshop.js';

/** Sifting knows nothing of where events start, and so can spoil an order in which saturation is quick. */
const NODES_BEFORE_SIFTING_EVENTS = 1 << 15;

/** A model's variables as BDD variables, in a manager of their own. */
export class EncodedModel {
  readonly workshop: Workshop;
  readonly encoder: Encoder;
  private readonly method: Strategy['partition'];
  private readonly events?: readonly EventDescription[];
  /** With those that products have added, which later products use again. */
  private variableCount: number;

  constructor(
    private readonly model: Model,
    options: CheckerOptions,
  ) {
    const { partition = 'auto', startOrder = 'auto' } = options.strategy ?? {};
    this.method = partition;
    this.workshop = new Workshop(options);
    this.workshop.manager.autoReorder = true;
    this.events = this.eventsOf(model);
    if (this.events && areFineGrained(this.events))
      this.workshop.manager.postponeReordering(NODES_BEFORE_SIFTING_EVENTS);
    const encoding = new Encoding(this.workshop.manager, 'sequential');
    encoding.add(withNamedFirst(modelOrder(model, startOrder, this.events), options.order ?? []));
    this.encoder = new Encoder(encoding);
    this.variableCount = model.system.variables.length;
  }

  get interleaves(): boolean {
    return this.events !== undefined;
  }

  /** In the present scope. */
  buildSystem(): SymbolicSystem {
    const { workshop, encoder, model, method, events } = this;
    return new SymbolicSystem({ workshop, encoder, builder: model.builder, system: model.system, method, events });
  }

  /** In the present scope. `system` has the model's variables, and perhaps those of an `Extension`. */
  buildVariant(variant: Pick<Model, 'builder' | 'system'>): SymbolicSystem {
    const { workshop, encoder, method } = this;
    const { variables } = variant.system;
    encoder.encoding.add(variables.slice(this.variableCount).flatMap(bitsOf));
    this.variableCount = Math.max(this.variableCount, variables.length);
    return new SymbolicSystem({ ...variant, workshop, encoder, method, events: this.eventsOf(variant) });
  }

  private eventsOf({ builder, system }: Pick<Model, 'builder' | 'system'>): EventDescription[] | undefined {
    return usesEvents(this.method) ? splitIntoEvents(builder, system) : undefined;
  }
}
