import type { Diagram } from '../../../server/src/protocol/diagram.js';
import type { FigurePart } from '../../../server/src/protocol/figure.js';
import type { Assignment } from '../../../server/src/protocol/result.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { html, prose } from '../dom.js';
import { onKeys, presses } from '../widgets/keys.js';
import { Viewport } from '../widgets/viewport.js';
import { WindowedTable } from '../widgets/windowed-table.js';
import { drawRankLabels, drawScene } from './drawing.js';
import { initiallyOpen, inSight, isInner, unfold, type OpenNodes } from './folding.js';
import type { Marking } from './marking.js';
import { markingOf, pathOf } from './path.js';
import { sceneOf, type Scene } from './scene.js';
import { truthGrid } from './truth-table.js';

export interface PaneEvents {
  /** The diagram is cut off where the user wants to unfold it. */
  onMoreNodes(): void;
  /** A node or a label in the margin was clicked. */
  onVariable(name: string): void;
}

interface Drawn {
  readonly diagram: Diagram;
  readonly marking: Marking;
  open: OpenNodes;
  /** The node to unfold when more of the diagram arrives. */
  awaited?: number;
}

/** Two panes share the width, and a diagram is better seen small than cut off. */
const LEAST_FIT = 0.5;

/** A diagram that folds when it is large, a truth table, or the reason for showing neither. */
export class Pane {
  private readonly viewport: Viewport;
  private readonly table = new WindowedTable();
  private readonly heading = html('b');
  private readonly size = html('span', { class: 'size' });
  private readonly refusal = html('p', { class: 'refusal' });
  private drawn?: Drawn;
  readonly element: HTMLElement;

  constructor(
    name: string,
    private readonly events: PaneEvents,
  ) {
    const viewport = (this.viewport = new Viewport(name, LEAST_FIT));
    const bar = html('div', { class: 'pane-bar' }, [this.heading, this.size, viewport.controls]);
    this.element = html('div', { class: 'pane' }, [bar, viewport.element, this.table.element, this.refusal]);
    this.table.element.ariaLabel = 'The truth table';
    viewport.element.addEventListener('click', (event) => this.activate(event));
    onKeys(
      viewport.element,
      presses((event) => this.activate(event)),
      { when: ({ target }) => target !== viewport.element },
    );
  }

  show(part: Partial<FigurePart>, lit?: Assignment, heading = ''): void {
    const { diagram, table, functions = [], refusal, assignments = '0' } = part;
    this.heading.textContent = heading;
    this.viewport.hidden = !diagram;
    this.table.element.hidden = !table;
    this.refusal.hidden = refusal === undefined;
    this.refusal.replaceChildren(...prose(refusal ?? ''));
    this.size.textContent = table ? counted(BigInt(assignments), 'row') : '';
    if (table) this.table.show(truthGrid(table, functions));
    if (diagram) this.showDiagram(diagram, lit);
    else this.drawn = undefined;
  }

  /** The same diagram with other counts, another path or more of its nodes keeps its zoom and what was unfolded. */
  private showDiagram(diagram: Diagram, lit?: Assignment): void {
    const before = this.drawn && isSameDiagram(this.drawn.diagram, diagram) ? this.drawn : undefined;
    const path = pathOf(diagram, lit?.length ? lit : undefined);
    const drawn = { diagram, marking: markingOf(diagram, path), open: initiallyOpen(diagram, path, before?.open) };
    this.drawn = drawn;
    if (before?.awaited !== undefined && diagram.nodes.length > before.diagram.nodes.length) {
      this.unfold(drawn, before.awaited);
      return;
    }
    const { shapes } = this.draw(drawn);
    if (!before) this.viewport.reset(shapes.at(0));
  }

  private activate(event: Event): void {
    const target = event.target instanceof Element && event.target.closest<SVGElement>('[data-node], [data-rank]');
    if (!target || !this.drawn) return;
    const { nodes, variables } = this.drawn.diagram;
    const { node, rank } = target.dataset;
    if (target.matches('.folded')) this.unfold(this.drawn, Number(node));
    else if (!target.matches('.terminal'))
      this.events.onVariable(variables[rank === undefined ? nodes[Number(node)].rank : Number(rank)]);
  }

  private unfold(drawn: Drawn, node: number): void {
    if (!drawn.diagram.nodes[node].branches) {
      drawn.awaited = node;
      this.events.onMoreNodes();
      return;
    }
    drawn.open = unfold(drawn.diagram, drawn.open, node);
    const shape = this.draw(drawn).shapes.find(
      ({ target, kind }) => target === node && kind !== 'root' && kind !== 'bend',
    );
    if (shape) this.viewport.reveal(shape);
  }

  private draw({ diagram, open, marking }: Drawn): Scene {
    const nodes = [...inSight(diagram, open).keys()].filter(isInner);
    const total = counted(diagram.nodeCount, 'node');
    const isFolded = nodes.some((node) => !open.has(node) && diagram.nodes[node].value === undefined);
    this.size.textContent = isFolded ? `${grouped(nodes.length)} of ${total}. Click a + to unfold.` : total;
    const scene = sceneOf(diagram, marking, { open });
    this.viewport.show(drawScene(scene, marking), drawRankLabels(scene, marking));
    this.element.style.setProperty('--share', String(this.viewport.width));
    return scene;
  }
}

/** A larger cut of a diagram keeps the numbers of its nodes. */
function isSameDiagram(before: Diagram, after: Diagram): boolean {
  const outline = ({ variables, roots, nodeCount }: Diagram): string => JSON.stringify([variables, roots, nodeCount]);
  return (
    outline(before) === outline(after) &&
    before.nodes.length <= after.nodes.length &&
    before.nodes.every(({ rank, branches }, i) => {
      const other = after.nodes[i];
      return rank === other.rank && (!branches || JSON.stringify(branches) === JSON.stringify(other.branches));
    })
  );
}
