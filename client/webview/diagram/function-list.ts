import type { FigureChoices, FigurePart, FigureReply } from '../../../server/src/protocol/figure.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { html } from '../dom.js';
import { dropDown, instanceOptions, signButton } from '../widgets/controls.js';
import { refill } from '../widgets/focus.js';
import { shortCount } from './counts.js';

const LONGEST_COUNT = 15;

/** Each function with its size and its count, what sharing saves, and the choice of further ones. */
export class FunctionList {
  readonly element = html('div', { class: 'functions', role: 'group', 'aria-label': 'Functions' });

  constructor(private readonly onChoice: (change: FigureChoices) => void) {}

  show(reply: FigureReply): void {
    const { whole, others, also, instances, kind } = reply;
    const parts: HTMLElement[] = whole.functions.map((_, i) => this.entry(reply, i));
    if (parts.length > 1) {
      const apart = whole.functions.reduce((sum, { nodes }) => sum + nodes, 0);
      parts.push(
        html('span', { class: 'sharing' }, [`${counted(whole.sharedNodes, 'node')} together, ${grouped(apart)} apart`]),
      );
    }
    if (instances) {
      const choose = (instance: string): void => this.onChoice({ instance });
      parts.push(dropDown('Instance', instanceOptions(instances.all), instances.shown, choose));
    }
    if (others.length > 0) {
      const label = kind === 'model' ? 'Add an instance' : 'Add a function';
      const options = [['', `${label}…`] as const, ...others.map((name) => [name, name] as const)];
      parts.push(dropDown(label, options, '', (name) => this.onChoice({ also: [...also, name] })));
    }
    refill(this.element, parts);
  }

  private entry({ whole, cofactor, also, kind }: FigureReply, index: number): HTMLElement {
    const { name } = whole.functions[index];
    const facts = (part: FigurePart, most: number): string => {
      const { nodes, count } = part.functions[index];
      const total =
        kind === 'model' ? (count === '1' ? 'state' : 'states') : `of ${shortCount(part.assignments, most)}`;
      if (part === cofactor && nodes === 0) return count === '0' ? 'false' : 'true';
      return `${counted(nodes, 'node')}, ${kind === 'model' ? '' : 'true on '}${shortCount(count, most)} ${total}`;
    };
    const text = (most: number): string =>
      [whole, ...(cofactor ? [cofactor] : [])].map((part) => facts(part, most)).join(' → ');
    const entry = html('span', { class: 'function', title: `${name}: ${text(Infinity)}` }, [
      html('code', {}, [name]),
      text(LONGEST_COUNT),
    ]);
    const added = index - (whole.functions.length - also.length);
    if (added >= 0)
      entry.append(signButton('×', `Remove ${name}`, () => this.onChoice({ also: also.toSpliced(added, 1) })));
    return entry;
  }
}
