import type { Diagram } from '../../../server/src/protocol/diagram.js';
import type { Preview } from '../../../server/src/protocol/editor-preview.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { button, html, svg } from '../dom.js';
import type { Send, View } from '../view.js';
import { drawRankLabels, drawScene } from './drawing.js';
import { initiallyOpen, unfold, type OpenNodes } from './folding.js';
import { pathOf, type Path } from './path.js';
import { sceneOf } from './scene.js';
import { Viewport } from './viewport.js';

interface Shown {
  readonly title: string;
  readonly diagram: Diagram;
  readonly path: Path;
  open: OpenNodes;
  /** The node to unfold when more of the diagram arrives. */
  awaited?: number;
}

export class DiagramView implements View {
  private readonly viewport = new Viewport();
  private readonly legend = html('div', { class: 'legend' });
  private readonly size = html('span', { class: 'size' });
  private shown?: Shown;

  readonly element = html('section', { class: 'diagram' }, [
    html('div', { class: 'toolbar' }, [
      this.size,
      button('−', 'Zoom out', () => this.viewport.zoom(1 / 1.25)),
      button('+', 'Zoom in', () => this.viewport.zoom(1.25)),
      button('Fit', 'Show the whole diagram', () => this.viewport.fit()),
    ]),
    this.viewport.element,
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
      this.viewport.reset();
    }
    return true;
  }

  private activate(event: Event): void {
    const folded = event.target instanceof Element && event.target.closest<SVGElement>('[data-node]');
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
    const scene = sceneOf(diagram, open, path);
    const picture = drawScene(scene);
    const nodes = scene.shapes.filter(({ kind }) => kind === 'node' || kind === 'folded');
    const total = counted(diagram.nodeCount, 'node');
    const isFolded = nodes.some(({ kind }) => kind === 'folded');
    this.size.textContent = isFolded ? `${grouped(nodes.length)} of ${total}. Click one with a + to unfold it.` : total;
    this.viewport.setContent(drawRankLabels(scene), picture);
    const focused = nodes.find(({ target }) => target === focus);
    if (focused) this.viewport.centreOn(focused);
  }
}

function key(style: string, meaning: string): HTMLElement {
  const sample = svg('svg', { width: 30, height: 10 }, [svg('path', { class: `edge ${style}`, d: 'M2 5 H28' })]);
  return html('span', {}, [sample, meaning]);
}
