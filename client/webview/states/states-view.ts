import * as v from 'valibot';
import type { Cursor, Preview } from '../../../server/src/protocol/editor-preview.js';
import { LIMITS } from '../../../server/src/protocol/limits.js';
import type { Trace } from '../../../server/src/protocol/result.js';
import type { StatePicture, StateSubject } from '../../../server/src/protocol/state-graph.js';
import { counted, grouped, listed } from '../../../server/src/protocol/wording.js';
import { html } from '../dom.js';
import type { Host } from '../host.js';
import type { Memory } from '../memory.js';
import type { View } from '../view.js';
import { button, dropDown, instanceOptions, setOptions } from '../widgets/controls.js';
import { QueryFrame } from '../widgets/query-frame.js';
import { describeState } from './drawing.js';
import { GRAPH_LIMIT, GraphCanvas } from './graph-canvas.js';
import { runThrough } from './marks.js';

/** The state graph, marked for the formula and the run under the cursor. */
export class StatesView implements View {
  private readonly canvas = new GraphCanvas({ onPoint: (state) => this.describe(state) });
  private readonly caption = html('span', { class: 'caption', role: 'status' });
  private readonly instance = dropDown('Instance', [], '', (name) => {
    this.chosenInstance.set(name);
    this.draw();
  });
  private readonly chosenInstance: Memory<string>;
  private readonly details = html('p', { class: 'details' });
  private readonly graph = html('div', { class: 'graph' }, [
    html('div', { class: 'toolbar' }, [this.caption, this.instance, this.canvas.controls]),
    this.canvas.element,
    this.details,
  ]);
  private readonly size = html('p', { role: 'status' });
  private readonly refusal: HTMLElement;
  private readonly frame: QueryFrame;
  readonly element: HTMLElement;

  private run?: { readonly trace: Trace; readonly name: string };
  private shown?: { readonly picture: StatePicture; readonly subject?: StateSubject };
  /** The revision whose states have been counted, or are being. */
  private countedRevision?: number;

  constructor(
    private readonly host: Host,
    openSimulator: () => void,
  ) {
    this.refusal = html('div', { class: 'refusal' }, [
      this.size,
      html('p', {}, [`${GRAPH_LIMIT} The simulator walks through a model of any size.`]),
      button('Open the simulator', 'Choose a run step by step', openSimulator),
    ]);
    this.frame = new QueryFrame(html('section', { class: 'states' }, [this.graph, this.refusal]));
    this.element = this.frame.element;
    this.chosenInstance = host.memories.of('statesInstance', v.string());
  }

  show({ trace, outcome }: Preview, cursor?: Cursor): boolean {
    this.run = trace && { trace, name: outcome?.status === 'fails' ? 'counterexample' : 'run' };
    if (cursor) this.moveTo(cursor);
    return cursor !== undefined;
  }

  moveTo(cursor: Cursor): void {
    void this.update(cursor);
  }

  private async update(cursor: Cursor): Promise<void> {
    if (cursor.revision === this.countedRevision) return;
    this.countedRevision = undefined;
    const reply = await this.frame.load(this.host.ask('stateGraph', cursor, {}));
    if (!reply) return;
    this.graph.hidden = 'tooMany' in reply;
    this.refusal.hidden = !this.graph.hidden;
    if ('tooMany' in reply) return this.count(cursor, reply.tooMany);
    this.shown = reply;
    const names = reply.subject?.instances.map(({ name }) => name) ?? [];
    const chosen = this.chosenInstance.get();
    this.instance.hidden = names.length < 2;
    setOptions(this.instance, instanceOptions(names), names.find((name) => name === chosen) ?? names.at(0) ?? '');
    this.draw();
  }

  private async count(cursor: Cursor, tooMany: 'states' | 'transitions'): Promise<void> {
    const least = `more than ${counted(LIMITS[`${tooMany}Drawn`], tooMany, tooMany)}`;
    this.countedRevision = cursor.revision;
    this.size.textContent = `This model has ${least}.`;
    const outcome = await this.host.ask('stateCount', cursor, {});
    if (!('reply' in outcome)) return;
    const reachable = BigInt(outcome.reply.reachable);
    const excess = reachable > LIMITS.statesDrawn ? '' : `, and ${least} in all`;
    this.size.textContent = `This model has ${counted(reachable, 'reachable state')}${excess}.`;
  }

  private draw(): void {
    if (!this.shown) return;
    const { picture, subject } = this.shown;
    const meaning = subject?.instances[this.instance.selectedIndex];
    const all = counted(picture.states.length, 'state');
    const transitions = picture.arrows.filter(({ from }) => from !== undefined).length;
    const caption = meaning
      ? [
          html('span', { class: 'sign' }, ['✓ ']),
          `${grouped(meaning.satisfying.length)} of ${all} ${meaning.ofSteps ? 'have a step with' : 'satisfy'} `,
          html('code', {}, [subject.text]),
        ]
      : [`${all}, ${counted(transitions, 'transition')}`];
    this.caption.replaceChildren(...caption);
    this.caption.title = this.caption.textContent;
    this.canvas.show(picture, {
      satisfying: meaning?.satisfying,
      run: this.run && runThrough(picture, this.run.trace),
    });
    this.describe(undefined);
  }

  /** The state that is pointed at, or else what the picture does not say itself. */
  private describe(state: number | undefined): void {
    if (!this.shown) return;
    const { picture, subject } = this.shown;
    const notes = [
      this.run && `The thick arrows and the numbers follow the ${this.run.name}.`,
      !subject && !this.run && 'Put the cursor on a formula to mark the states that satisfy it.',
      picture.arrows.some(({ isMinor }) => isMinor) && 'Point at a state to see all of its arrows clearly.',
      picture.shared.length > 0 && `In every state: ${listed(picture.shared)}.`,
    ];
    this.details.textContent = state === undefined ? notes.filter(Boolean).join(' ') : describeState(picture, state);
  }
}
