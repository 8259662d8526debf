import * as v from 'valibot';
import type { Cursor, Preview } from '../../../server/src/protocol/editor-preview.js';
import type { QueryOutcome } from '../../../server/src/protocol/queries.js';
import type { Trace } from '../../../server/src/protocol/result.js';
import type { Data } from '../../../server/src/protocol/schemas.js';
import { foldsSchema } from '../../../server/src/protocol/why.js';
import { html } from '../dom.js';
import type { Host } from '../host.js';
import type { SubjectMemory } from '../memory.js';
import type { View } from '../view.js';
import { RunWhy, type RunExplanation } from '../why/run-why.js';
import { QueryFrame } from '../widgets/query-frame.js';
import { RunDisplay, runLookSchema } from './run-display.js';

/** What the user has done to one run. */
const placeSchema = v.object({
  time: v.optional(v.number()),
  picked: v.optional(v.string()),
  folds: foldsSchema,
});
type Place = Data<typeof placeSchema>;

interface Shown {
  readonly runId: string;
  readonly title: string;
  readonly trace: Trace;
  readonly instance?: string;
  readonly cursor?: Cursor;
  /** One query runs at a time. A held key then costs only as many as the server can answer. */
  asking?: 'now' | 'again';
}

/** A run, why its property has its value, and the selected state's values in the source. */
export class TraceView implements View {
  private readonly run: RunDisplay;
  private readonly why = new RunWhy({
    onJump: (time) => this.change({ time }),
    onPick: (path) => this.change({ picked: path === this.place.picked ? undefined : path }),
    onFold: (path, operands) => this.change({ folds: { ...this.place.folds, [path]: operands } }),
  });
  private readonly frame = new QueryFrame(this.why.element);
  private readonly memory: SubjectMemory<Place>;
  private shown?: Shown;
  readonly element: HTMLElement;

  constructor(private readonly host: Host) {
    this.memory = host.memories.ofSubject('runPlace', placeSchema);
    this.run = new RunDisplay(host.memories.of('runLook', runLookSchema), {
      onSelect: (time) => this.change({ time }),
    });
    this.element = html('section', { class: 'trace' }, [this.run.element, this.frame.element]);
  }

  show({ title, trace, instance, revision = 0 }: Preview, cursor?: Cursor): boolean {
    this.leave();
    if (!trace) return false;
    this.shown = { runId: crypto.randomUUID(), title, trace, instance, cursor: cursor && { ...cursor, revision } };
    // A run of two circuits belongs to no source.
    this.frame.element.hidden = !cursor;
    this.why.element.hidden = true;
    // With a source, the explanation says which step to select.
    this.run.show(trace, cursor ? 0 : this.place.time);
    void this.explain(this.shown);
    return true;
  }

  leave(): void {
    if (this.shown) this.host.send({ type: 'annotate' });
    this.shown = undefined;
  }

  private get subject(): unknown {
    const { cursor, title, instance } = this.shown ?? {};
    return [cursor?.uri, cursor?.revision, title, instance];
  }

  private get place(): Place {
    return this.memory.get(this.subject) ?? { folds: {} };
  }

  private change(changes: Partial<Place>): void {
    this.memory.set(this.subject, { ...this.place, ...changes });
    if (this.shown) void this.explain(this.shown);
  }

  private async explain(shown: Shown): Promise<void> {
    const { cursor, asking } = shown;
    if (!cursor) return;
    shown.asking = asking ? 'again' : 'now';
    if (asking) return;
    const reply = await this.frame.load(this.ask(shown, cursor));
    if (this.shown !== shown) return;
    const isOvertaken = shown.asking === 'again';
    shown.asking = undefined;
    if (reply?.knowsRun) this.draw(shown, reply, isOvertaken);
    const source = reply?.knowsRun ? { uri: cursor.uri, annotations: reply.annotations } : undefined;
    this.host.send({ type: 'annotate', source });
    if (isOvertaken) void this.explain(shown);
  }

  /** The run itself, which may be long, is sent only to a worker that does not know it yet. */
  private async ask({ runId, trace, instance }: Shown, cursor: Cursor): Promise<QueryOutcome<'whyRun'>> {
    const { time, picked, folds } = this.place;
    const params = { runId, instance, time, picked, folds };
    const outcome = await this.host.ask('whyRun', cursor, params);
    return 'notice' in outcome || outcome.reply.knowsRun
      ? outcome
      : this.host.ask('whyRun', cursor, { ...params, trace });
  }

  private draw({ trace }: Shown, explanation: RunExplanation, isOvertaken: boolean): void {
    const { step, deciding } = explanation;
    this.why.show(explanation, trace.loop === undefined && step === trace.states.length - 1, this.place.picked);
    this.run.mark(new Map(deciding.map(({ variable, steps }) => [variable, new Set(steps)])));
    if (!isOvertaken) this.run.select(step);
  }
}
