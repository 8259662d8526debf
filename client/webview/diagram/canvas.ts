import type { Diagram, DiagramTarget } from '../../../server/src/protocol/diagram.js';
import { drawRankLabels, drawScene } from './drawing.js';
import type { Marking } from './marking.js';
import { sceneOf, type Scene, type SceneOptions } from './scene.js';
import { Viewport } from './viewport.js';

/**
 * Draws any `Diagram`: reduced or not, a tree, or nodes that no root reaches. Edges must lead to later ranks. For a
 * terminal of its own, give a node a `value` and the rank `variables.length`.
 */
export class DiagramCanvas {
  private readonly viewport: Viewport;
  private scene?: Scene;
  readonly element: HTMLElement;
  /** Zoom out, zoom in and Fit, for the owner's toolbar. */
  readonly controls: HTMLElement;

  /** The arguments are those of a `Viewport`. */
  constructor(name: string, leastFit?: number) {
    this.viewport = new Viewport(name, leastFit);
    this.element = this.viewport.element;
    this.controls = this.viewport.controls;
  }

  /** Of the picture and its margin, before any zoom. */
  get width(): number {
    return this.viewport.width;
  }

  /** Keeps the zoom and the place. Each inner node's element has its index as `data-node`. */
  show(diagram: Diagram, marking: Marking = {}, options: SceneOptions = {}): void {
    this.scene = sceneOf(diagram, marking, options);
    this.viewport.show(drawScene(this.scene, marking), drawRankLabels(this.scene, marking));
  }

  /** For a new diagram: at a size that can be read, with its first root in sight. */
  reset(): void {
    this.viewport.reset(this.scene?.shapes.at(0));
  }

  fit(): void {
    this.viewport.fit();
  }

  /** Scrolls to a node that is out of sight. */
  reveal(target: DiagramTarget): void {
    const shape = this.scene?.shapes.find((it) => it.target === target && it.kind !== 'root' && it.kind !== 'bend');
    if (shape) this.viewport.reveal(shape);
  }
}
