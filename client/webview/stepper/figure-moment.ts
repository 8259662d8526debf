import type { Edge, Mark, Marking } from '../diagram/marking.js';
import type { Scene, Segment, Shape } from '../diagram/scene.js';
import { classes } from '../dom.js';
import { hasNamesInside } from './figure-layout.js';
import { survivorAt, type Figure } from './moment.js';

/** How far an edge keeps from the nodes that it passes. */
const CLEARANCE = 8;
/** An edge that is flatter than this would cut through the neighbours of its ends, so it swings between the ranks. */
const LEAST_SLOPE = 0.5;

/** A figure at one step, within the layout of the whole. A node that the step removes is still seen, as a ghost. */
export class FigureMoment implements Marking {
  readonly scene: Scene;
  private readonly rootShapes: readonly Shape[];
  private readonly shapes: readonly Shape[];

  constructor(
    private readonly figure: Figure,
    private readonly whole: Scene,
    private readonly step: number,
  ) {
    const { roots, nodes } = figure;
    this.rootShapes = roots.map(
      ({ name }) => whole.shapes.find((it) => it.kind === 'root' && it.name === name) as Shape,
    );
    this.shapes = whole.shapes
      .filter(({ kind, target }) => kind !== 'root' && kind !== 'bend' && this.isThere(Number(target)))
      .map((shape) => ({ ...shape, label: this.labelOf(shape) }));
    const edges = [
      ...roots.map((_, from): Edge => ({ from, branch: 'root' })),
      ...nodes.flatMap(({ branches }, from): Edge[] =>
        branches
          ? [
              { from, branch: 'low' },
              { from, branch: 'high' },
            ]
          : [],
      ),
    ];
    const unmoved = whole.segments.flatMap((segment) => {
      const along = segment.edges.filter((edge) => this.isDrawn(edge) && !this.isRedirected(edge));
      return along.length > 0 ? [{ ...segment, edges: along }] : [];
    });
    const moved = edges.filter((edge) => this.isDrawn(edge) && this.isRedirected(edge));
    this.scene = {
      ...whole,
      // A root that has no edge yet names the diagram that grows under it.
      shapes: [...this.rootShapes, ...this.shapes],
      segments: [...unmoved, ...moved.flatMap((edge) => this.reroute(edge))],
    };
  }

  /** Where the step happens. */
  get focus(): Shape | undefined {
    const marked = (name: string): Shape | undefined =>
      this.shapes.find(({ target }) => this.node(target).class?.includes(name));
    return marked('gone') ?? marked('lit');
  }

  node(target: number | boolean): Mark {
    const { step } = this;
    const { removed, since, inHand } = this.figure.nodes[Number(target)];
    const gone = removed?.step === step;
    return {
      class: classes({
        lit: inHand.includes(step),
        new: this.isNew(since),
        gone,
        unsplit: this.isUnsplit(Number(target)),
      }),
      caption: hasNamesInside(this.figure) ? undefined : this.nameOf(Number(target)),
    };
  }

  edge(edge: Edge): Pick<Mark, 'class'> {
    const { step, figure } = this;
    const node = edge.branch === 'root' ? undefined : figure.nodes[edge.from];
    const since = node ? (node.expanded ?? node.since) : figure.roots[edge.from].since;
    const hasMoved = this.endAt(edge, step) !== this.endAt(edge, step - 1);
    return { class: classes({ lit: hasMoved || this.isNew(since), gone: node?.removed?.step === step }) };
  }

  private nameOf(node: number): string | undefined {
    const { name, renamed } = this.figure.nodes[node];
    return renamed && renamed.step <= this.step ? renamed.name : name;
  }

  private labelOf({ target, label }: Shape): string {
    const name = hasNamesInside(this.figure) ? this.nameOf(Number(target)) : undefined;
    return name ?? (this.isUnsplit(Number(target)) ? '?' : label);
  }

  private isNew(since: number): boolean {
    return since === this.step && since > this.figure.since;
  }

  private isThere(node: number): boolean {
    const { since, removed } = this.figure.nodes[node];
    return since <= this.step && this.step <= (removed?.step ?? Infinity);
  }

  private isUnsplit(node: number): boolean {
    return this.step < (this.figure.nodes[node].expanded ?? 0);
  }

  private isDrawn({ from, branch }: Edge): boolean {
    return branch === 'root' ? this.figure.roots[from].since <= this.step : this.isThere(from) && !this.isUnsplit(from);
  }

  private isRedirected(edge: Edge): boolean {
    return this.endAt(edge, this.step) !== this.endAt(edge, -1);
  }

  private endAt({ from, branch }: Edge, step: number): number {
    const { roots, nodes } = this.figure;
    return survivorAt(
      this.figure,
      branch === 'root' ? roots[from].target : (nodes[from].branches?.[branch] ?? from),
      step,
    );
  }

  /** Straight to its new end, but around the nodes in its way. */
  private reroute(edge: Edge): Segment[] {
    const { from, branch } = edge;
    const shapeOf = (node: number): Shape => this.shapes.find(({ target }) => target === node) as Shape;
    const end = shapeOf(this.endAt(edge, this.step));
    const start = branch === 'root' ? this.rootShapes[from] : shapeOf(from);
    const bends = this.whole.ranks.slice(start.layer, end.layer - 1).map(({ y }): Shape => {
      const straight = start.x + ((end.x - start.x) * (y - start.y)) / (end.y - start.y);
      const obstacle = this.shapes.find(
        (it) => it.y === y && Math.abs(it.x - straight) < it.drawnWidth / 2 + CLEARANCE,
      );
      const x = obstacle
        ? obstacle.x + (straight > obstacle.x ? 1 : -1) * (obstacle.drawnWidth / 2 + CLEARANCE)
        : straight;
      return { ...start, kind: 'bend', x, y };
    });
    // The drawing parts the two edges of a shape that has the same one below it twice.
    const other = { from, branch: branch === 'low' ? 'high' : 'low' } as const;
    const hasTwin = branch !== 'root' && this.endAt(other, this.step) === end.target;
    const stops = [start, ...bends, end];
    return stops.slice(1).map((next, i) => {
      const isFlat = next.y - stops[i].y < LEAST_SLOPE * Math.abs(next.x - stops[i].x);
      const [from, to] = [stops[i], next].map((stop): Shape => (isFlat ? { ...stop, kind: 'bend' } : stop));
      return { from: { ...from, below: hasTwin ? [to, to] : [to] }, to, edges: [edge] };
    });
  }
}
