import * as v from 'valibot';
import type { Cursor, Preview } from '../../../server/src/protocol/editor-preview.js';
import type { Assignment, Trace } from '../../../server/src/protocol/result.js';
import { assignmentSchema, traceSchema, type Data } from '../../../server/src/protocol/schemas.js';
import type { Simulation, SimulationParams } from '../../../server/src/protocol/simulation.js';
import { grouped } from '../../../server/src/protocol/wording.js';
import { html, prose, type Child } from '../dom.js';
import type { Host } from '../host.js';
import type { Memory } from '../memory.js';
import { RunDisplay, runLookSchema } from '../trace/run-display.js';
import type { View } from '../view.js';
import { button, setEnabled } from '../widgets/controls.js';
import { QueryFrame } from '../widgets/query-frame.js';
import { ChoiceList } from './choice-list.js';
import { RunMap } from './run-map.js';
import { extended, shortened, unrolled, withLoop } from './runs.js';

const FILES_REMEMBERED = 8;
const SEVERAL_STEPS = 10;

/** What the user last asked for in one file. An edit that cuts the run short leaves it whole, so an undo brings it back. */
const wishSchema = v.object({
  uri: v.string(),
  run: v.optional(traceSchema),
  pins: assignmentSchema,
  isClosed: v.boolean(),
});
type Wish = Data<typeof wishSchema>;

/** With a `loop`, the user has closed it: the last state stands for the one at that position. */
type Shown = Simulation & { readonly loop?: number };

/** A run that the user chooses step by step. The page holds the run, and the server says how it can go on. */
export class SimulatorView implements View {
  private readonly memory: Memory<readonly Wish[]>;
  private readonly wantsMap: Memory<boolean>;
  private readonly map: RunMap;
  private readonly run: RunDisplay;
  private readonly choices = new ChoiceList({
    onChoose: (choice) => this.alter((run) => extended(run, choice)),
    onNarrow: (pins, first) => this.narrow(pins, first),
  });
  private readonly back = button('Back', 'Undo the last step, or all those after the selected state', () =>
    this.goBack(),
  );
  private readonly restart = button('Restart', 'Choose another initial state', () => void this.ask({}));
  private readonly random = [
    button('Random', 'Take one of the choices below at random', () => this.wander(1)),
    button(`×${SEVERAL_STEPS}`, `Take ${SEVERAL_STEPS} steps at random`, () => this.wander(SEVERAL_STEPS)),
  ];
  private readonly load = button('', 'Replace the run by the one under the cursor', () => this.loadOffered());
  private readonly mapSwitch = button('Graph', 'Show the run on the state graph', () => this.toggleMap());
  private readonly save = button('Save as TRACE', 'Add the run to the end of the file', () => void this.write());
  private readonly messages = html('div', { class: 'messages', role: 'status' });
  private readonly content = html('section', {}, [this.messages, this.choices.element]);
  private readonly frame = new QueryFrame(this.content);
  readonly element = html('section', { class: 'simulator' }, [
    html('div', { class: 'toolbar' }, [this.back, this.restart, ...this.random, this.load, this.mapSwitch, this.save]),
    this.frame.element,
  ]);

  private cursor?: Cursor;
  /** The counterexample or witness under the cursor. */
  private offered?: Trace;
  private shown?: Shown;
  private lengthAfterBack = 0;

  constructor(private readonly host: Host) {
    this.memory = host.memories.of('simulations', v.array(wishSchema));
    this.wantsMap = host.memories.of('simulateOnGraph', v.boolean());
    this.map = new RunMap(host, (state) => this.wander(1, state));
    const look = host.memories.of('simulationLook', runLookSchema);
    this.run = new RunDisplay(look, { onSelect: (step) => this.offerBack(step), isGrowing: true });
    this.content.prepend(this.map.element, this.run.element);
  }

  show({ trace, outcome }: Preview, cursor?: Cursor): boolean {
    this.offered = trace;
    this.load.hidden = !trace;
    this.load.textContent = outcome?.status === 'fails' ? 'Load counterexample' : 'Load this run';
    if (cursor) this.moveTo(cursor);
    return cursor !== undefined;
  }

  moveTo(cursor: Cursor): void {
    const isSameText = cursor.revision === this.cursor?.revision && cursor.uri === this.cursor.uri;
    if (cursor.uri !== this.cursor?.uri) this.draw(undefined);
    this.cursor = cursor;
    if (!isSameText) void this.ask(this.memory.get()?.find(({ uri }) => uri === cursor.uri) ?? {});
  }

  leave(): void {
    this.cursor = undefined;
  }

  private async ask(wish: Partial<Wish>, extra?: Partial<SimulationParams>): Promise<void> {
    const { cursor } = this;
    if (!cursor) return;
    const { run, pins = [], isClosed = false } = wish;
    const reply = await this.frame.load(this.host.ask('simulate', cursor, { run, pins, first: 0, ...extra }));
    const isWhole = reply?.run.states.length === run?.states.length;
    const loop = isClosed && isWhole && !reply?.repeat?.unfair ? reply?.repeat?.position : undefined;
    this.draw(reply && { ...reply, loop });
    if (!reply) return;
    const others = this.memory.get()?.filter(({ uri }) => uri !== cursor.uri) ?? [];
    const kept = { uri: cursor.uri, run: extra?.random ? reply.run : run, pins: this.choices.pins, isClosed };
    this.memory.set([kept, ...others].slice(0, FILES_REMEMBERED));
  }

  private draw(simulation: Shown | undefined): void {
    this.shown = simulation;
    const length = simulation?.run.states.length ?? 0;
    const canGoOn = simulation !== undefined && simulation.loop === undefined && simulation.choices.total !== '0';
    setEnabled(this.back, length > 0);
    setEnabled(this.save, length > 0);
    setEnabled(this.restart, simulation === undefined || length > 0);
    for (const control of this.random) setEnabled(control, canGoOn);
    const hasMap = this.wantsMap.get() ?? false;
    this.mapSwitch.ariaPressed = String(hasMap);
    if (!simulation || !this.cursor) return;
    const { run, loop, choices, warnings } = simulation;
    const trace = loop === undefined ? run : withLoop(run, loop);
    this.messages.replaceChildren(...warnings.map((text) => message(prose(text))), ...this.aboutLoop(simulation));
    this.choices.element.hidden = loop !== undefined;
    this.choices.show(run, choices);
    this.map.element.hidden = !hasMap;
    this.run.element.hidden = hasMap || length === 0;
    if (hasMap) void this.map.show(this.cursor, trace);
    else if (length > 0) this.run.show(trace, trace.states.length - 1);
    this.offerBack(length - 1);
  }

  private toggleMap(): void {
    this.wantsMap.set(!this.wantsMap.get());
    this.draw(this.shown);
  }

  private aboutLoop({ run, repeat, loop }: Shown): HTMLElement[] {
    if (!repeat) return [];
    const earlier = `state ${grouped(repeat.position + 1)}`;
    if (loop !== undefined) return [message([`↺ The run returns to ${earlier} for ever. Back opens the loop.`])];
    const again = `↺ State ${grouped(run.states.length)} is ${earlier} again.`;
    if (repeat.unfair) return [message(prose(`${again} That loop is not fair: ${repeat.unfair}.`))];
    const close = (): void => void this.ask({ run, isClosed: true }).then(() => this.save.focus());
    return [message([again, button('Close the loop', 'Repeat these states for ever', close)])];
  }

  private offerBack(selected: number): void {
    const last = (this.shown?.run.states.length ?? 0) - 1;
    this.lengthAfterBack = selected < last ? selected + 1 : this.shown?.loop === undefined ? last : last + 1;
    this.back.textContent = selected < last ? `Back to state ${grouped(selected + 1)}` : 'Back';
  }

  private goBack(): void {
    this.alter((run) => shortened(run, this.lengthAfterBack));
  }

  private alter(change: (run: Trace) => Trace): void {
    if (this.shown) void this.ask({ run: change(this.shown.run) });
  }

  private narrow(pins: Assignment, first: number): void {
    if (this.shown) void this.ask({ run: this.shown.run, pins }, { first });
  }

  private wander(steps: number, pins: Assignment = this.choices.pins): void {
    const seed = Math.floor(Math.random() * 2 ** 31);
    if (this.shown) void this.ask({ run: this.shown.run, pins }, { random: { steps, seed } });
  }

  private loadOffered(): void {
    if (this.offered) void this.ask({ run: unrolled(this.offered) });
  }

  private async write(): Promise<void> {
    const { cursor, shown } = this;
    if (!cursor || !shown) return;
    const outcome = await this.host.apply('saveSimulation', cursor, {
      run: shown.run,
      asLoop: shown.loop !== undefined,
    });
    if ('notice' in outcome) this.messages.append(message(prose(outcome.notice.text)));
  }
}

function message(content: readonly Child[]): HTMLElement {
  return html('p', {}, content);
}
