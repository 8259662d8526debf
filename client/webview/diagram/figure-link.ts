import * as v from 'valibot';
import { isObdd } from '../../../server/src/protocol/diagram.js';
import type { Cursor, Notice, Preview } from '../../../server/src/protocol/editor-preview.js';
import {
  figureChoicesSchema,
  type FigureChoices,
  type FigureParams,
  type FigureReply,
} from '../../../server/src/protocol/figure.js';
import { NODES_AT_FIRST } from '../../../server/src/protocol/limits.js';
import type { QueryOutcome } from '../../../server/src/protocol/queries.js';
import type { Data } from '../../../server/src/protocol/schemas.js';
import type { Host } from '../host.js';
import type { Memory } from '../memory.js';

/** By how much each `moreNodes` multiplies the nodes that are sent. */
const NODE_GROWTH = 4;
const rememberedSchema = v.object({ subject: v.string(), fileOrder: v.string(), choices: figureChoicesSchema });

export interface FigureEvents {
  /** `isSettled` unless the user has made another choice meanwhile. */
  onReply(reply: FigureReply, isSettled: boolean): void;
  /** The choices are back to those of the last reply. */
  onRefusal(notice: Notice): void;
}

/** Where to ask for the figure that goes with `preview`. Only an OBDD that is up to date has one. */
export function placeOfFigure(preview: Preview, cursor: Cursor | undefined): Cursor | undefined {
  const { diagram, trace, circuit, comparison, revision } = preview;
  // A preview with a run has no diagram, but the formula under the cursor may have one.
  if (comparison || !(diagram ? isObdd(diagram) : trace)) return undefined;
  if (circuit !== undefined) return { uri: circuit, language: 'circuit', revision: 0, offset: 0 };
  return cursor?.revision === revision ? cursor : undefined;
}

/** Whether the figure will look like the preview's own diagram. */
export function isPlain({ form, order, also = [] }: FigureChoices): boolean {
  return form === 'reduced' && !order && also.length === 0;
}

/** What the user has chosen for the figure under the cursor. It has one query under way at most, however fast they drag. */
export class FigureLink {
  private readonly memory: Memory<Data<typeof rememberedSchema>>;
  private about = { subject: '', fileOrder: '' };
  /** Those that the last reply was for. */
  private accepted: FigureChoices = {};
  private asked?: FigureParams;
  private waiting?: Partial<FigureParams>;
  private maxNodes = NODES_AT_FIRST;
  cursor?: Cursor;

  constructor(
    private readonly host: Host,
    private readonly events: FigureEvents,
  ) {
    this.memory = host.memories.of('figure', rememberedSchema);
  }

  get params(): FigureParams {
    return { ...this.accepted, maxNodes: this.maxNodes };
  }

  /** The form stays for every subject, the rest for the same one, and the order only while the file's stays too. */
  open({ title, path, diagram, instance }: Preview, cursor: Cursor): FigureChoices {
    const subject = JSON.stringify([cursor.uri, title, path]);
    this.about = { subject, fileOrder: JSON.stringify(diagram?.variables ?? []) };
    const before = this.memory.get();
    const { form = 'reduced', counts = true, order } = before?.choices ?? {};
    this.accepted = { form, counts, instance, values: path?.assignment };
    this.maxNodes = NODES_AT_FIRST;
    this.close();
    this.cursor = cursor;
    const isSameOrder = before?.fileOrder === this.about.fileOrder;
    const kept = before?.subject === subject ? { ...before.choices, order: isSameOrder ? order : undefined } : {};
    this.choose(kept);
    return { ...this.accepted, ...kept };
  }

  close(): void {
    this.cursor = this.asked = this.waiting = undefined;
  }

  choose(change: Partial<FigureParams>): void {
    this.waiting = { ...this.waiting, ...change };
    if (!this.asked) void this.ask();
  }

  moreNodes(): void {
    this.choose({ maxNodes: NODE_GROWTH * this.maxNodes });
  }

  private async ask(): Promise<void> {
    if (!this.cursor) return;
    const asked = (this.asked = { ...this.params, ...this.waiting });
    this.waiting = undefined;
    const outcome = await this.host.ask('diagram', this.cursor, asked);
    if (this.asked === asked) this.settle(asked, outcome);
  }

  private settle(asked: FigureParams, outcome: QueryOutcome<'diagram'>): void {
    this.asked = undefined;
    if ('reply' in outcome) {
      const { variables, isReordered, values, also } = outcome.reply;
      const order = isReordered ? variables.map(({ name }) => name) : undefined;
      this.accepted = { form: asked.form, counts: asked.counts, instance: asked.instance, order, values, also };
      this.maxNodes = asked.maxNodes;
      this.memory.set({ ...this.about, choices: this.accepted });
      this.events.onReply(outcome.reply, !this.waiting);
    } else this.events.onRefusal(outcome.notice);
    if (this.waiting) void this.ask();
  }
}
