import type { Diagram } from '../../../server/src/protocol/diagram.js';
import type { Preview } from '../../../server/src/protocol/editor-preview.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { html, svg } from '../dom.js';
import type { Send, View } from '../view.js';
import { DiagramCanvas } from './canvas.js';
import { initiallyOpen, inSight, isInner, unfold, type OpenNodes } from './folding.js';
import { markingOf, pathOf, type Path } from './path.js';

interface Shown {
  readonly title: string;
  readonly diagram: Diagram;
  readonly path: Path;
  open: OpenNodes;
  /** The node to unfold when more of the diagram arrives. */
  awaited?: number;
}

export class DiagramView implements View {
  private readonly canvas = new DiagramCanvas('The BDD');
  private readonly legend = html('div', { class: 'legend' });
  private readonly size = html('span', { class: 'size' });
  private shown?: Shown;

  readonly element = html('section', { class: 'diagram' }, [
    html('div', { class: 'toolbar' }, [this.size, this.canvas.controls]),
    this.canvas.element,
    this.legend,
  ]);

  constructor(private readonly send: Send) {
    this.element.addEventListener('click', (event) => this.activate(event));
    this.element.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' || event.key === ' ') this.activate(event);
    });
  }

  show({ title, diagram, path, comparison }: Preview): boolean {
    const before = this.shown;
    // A comparison sends the same picture with each size that it finds, which must not undo the zooming and unfolding.
    if (comparison && before?.title === title && JSON.stringify(before.diagram) === JSON.stringify(diagram))
      return true;
    this.shown = undefined;
    if (!diagram) return false;
    const lit = pathOf(diagram, path?.assignment);
    const shown = (this.shown = { title, diagram, path: lit, open: initiallyOpen(diagram, lit) });
    const { low, high } = diagram.legend ?? { low: '0, false', high: '1, true' };
    this.legend.replaceChildren(key('low-edge', low), key('high-edge', high));
    if (path) this.legend.append(key('lit', path.name));
    // A larger part of the same diagram keeps the numbers of its nodes.
    if (before?.awaited !== undefined && before.title === title && before.diagram.nodeCount === diagram.nodeCount) {
      shown.open = before.open;
      this.unfold(shown, before.awaited);
    } else {
      this.draw(shown);
      this.canvas.reset();
    }
    return true;
  }

  private activate(event: Event): void {
    const folded = event.target instanceof Element && event.target.closest<SVGElement>('.folded');
    if (!folded || !this.shown) return;
    event.preventDefault();
    this.unfold(this.shown, Number(folded.dataset.node));
  }

  private unfold(shown: Shown, node: number): void {
    if (!shown.diagram.nodes[node].branches) {
      shown.awaited = node;
      this.send({ type: 'moreNodes' });
      return;
    }
    shown.open = unfold(shown.diagram, shown.open, node);
    this.draw(shown, node);
  }

  private draw({ diagram, open, path }: Shown, focus?: number): void {
    const nodes = [...inSight(diagram, open).keys()].filter(isInner);
    const total = counted(diagram.nodeCount, 'node');
    const isFolded = nodes.some((node) => !open.has(node));
    this.size.textContent = isFolded ? `${grouped(nodes.length)} of ${total}. Click one with a + to unfold it.` : total;
    this.canvas.show(diagram, markingOf(diagram, path), { open });
    if (focus !== undefined) this.canvas.reveal(focus);
  }
}

function key(style: string, meaning: string): HTMLElement {
  const sample = svg('svg', { width: 30, height: 10 }, [svg('path', { class: `edge ${style}`, d: 'M2 5 H28' })]);
  return html('span', {}, [sample, meaning]);
}
