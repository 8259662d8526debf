import type { QueryReply } from '../../../server/src/protocol/queries.js';
import { html, prose } from '../dom.js';
import { link, setEnabled, signButton } from '../widgets/controls.js';
import { phrases } from './why-row.js';
import { WhyTree, type TreeEvents } from './why-tree.js';

export type RunExplanation = Extract<QueryReply<'whyRun'>, { knowsRun: true }>;

interface RunWhyEvents extends TreeEvents {
  /** Without a path, the verdict is to be explained again. */
  readonly onPick: (path?: string) => void;
  readonly onJump: (time: number) => void;
}

/** The property of a run as a tree, at one moment. */
export class RunWhy {
  private time = 0;
  private readonly heading = html('h2');
  private readonly remark = html('span', { class: 'remark' });
  private readonly back = signButton('‹', 'The state before', () => this.events.onJump(this.time - 1));
  private readonly onward = signButton('›', 'The next state', () => this.events.onJump(this.time + 1));
  private readonly tree: WhyTree;
  readonly element: HTMLElement;

  constructor(private readonly events: RunWhyEvents) {
    this.tree = new WhyTree(events);
    this.element = html('section', { class: 'why' }, [
      html('div', { class: 'toolbar' }, [this.back, this.onward, this.heading, this.remark]),
      this.tree.element,
    ]);
  }

  show({ time, moment, rows, remark }: RunExplanation, isLast: boolean, picked?: string): void {
    const { onJump, onPick } = this.events;
    const subject = rows.find(({ path }) => path === picked);
    this.time = time;
    setEnabled(this.back, time > 0);
    setEnabled(this.onward, !isLast);
    this.heading.textContent = rows.length > 0 ? `Why, in ${moment}` : `In ${moment}`;
    const aside = subject
      ? [
          'Marked: what decides the selected row. ',
          link('Back to the verdict', 'Mark what decides the verdict', () => onPick()),
        ]
      : rows.length > 0
        ? phrases(remark, onJump)
        : prose('The source shows its values, and the `case` arms that it takes.');
    this.remark.replaceChildren(...aside);
    this.tree.element.hidden = rows.length === 0;
    this.tree.show(rows, picked);
  }
}
