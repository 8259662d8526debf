import type { Cursor } from '../../../server/src/protocol/editor-preview.js';
import type { Assignment, Trace } from '../../../server/src/protocol/result.js';
import type { StatePicture } from '../../../server/src/protocol/state-graph.js';
import { html } from '../dom.js';
import type { Host } from '../host.js';
import { GRAPH_LIMIT, GraphCanvas } from '../states/graph-canvas.js';
import { runThrough } from '../states/marks.js';
import { QueryFrame } from '../widgets/query-frame.js';

/** A simulated run on the state graph, where a click on a successor takes the step. */
export class RunMap {
  private readonly canvas = new GraphCanvas({ onPick: (state) => this.pick(state) });
  private readonly hint = html('span', { class: 'size' });
  private readonly frame = new QueryFrame(
    html('section', {}, [html('div', { class: 'toolbar' }, [this.hint, this.canvas.controls]), this.canvas.element]),
  );
  readonly element = html('div', { class: 'run-map' }, [this.frame.element]);
  private picture?: StatePicture;
  private offered: readonly number[] = [];

  /** `onChoose` gets the values of the state to go to. */
  constructor(
    private readonly host: Host,
    private readonly onChoose: (state: Assignment) => void,
  ) {}

  async show(cursor: Cursor, trace: Trace): Promise<void> {
    this.offered = [];
    const reply = await this.frame.load(this.host.ask('stateGraph', cursor, {}));
    if (!reply) return;
    this.canvas.hidden = 'tooMany' in reply;
    if ('tooMany' in reply) {
      this.hint.textContent = `This model is too large. ${GRAPH_LIMIT}`;
      return;
    }
    const { picture } = reply;
    const run = runThrough(picture, trace);
    const [present, isOpen] = [run.states.at(-1), trace.loop === undefined];
    this.picture = picture;
    this.offered = picture.arrows.filter(({ from }) => isOpen && from === present).map(({ to }) => to);
    const wanted = present === undefined ? 'an initial state' : 'a successor of the state marked ▶';
    this.hint.textContent = this.offered.length > 0 ? `Click ${wanted}.` : '';
    this.canvas.show(picture, { run, present: isOpen ? present : undefined, offered: this.offered });
  }

  private pick(state: number): void {
    if (!this.picture || !this.offered.includes(state)) return;
    const { variables, states } = this.picture;
    this.onChoose(variables.map((name, i) => [name, states[state].values[i]]));
  }
}
