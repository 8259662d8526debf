import { NO_EDGE, TRUE, type Edge } from './edge.js';

/** Keeps the nodes below an edge alive until it is released. */
export class Root {
  constructor(private held: Edge) {}

  /** For the kernel alone. */
  get edge(): Edge {
    if (this.held === NO_EDGE) throw new ReferenceError('A Bdd was used after its release');
    return this.held;
  }

  get isReleased(): boolean {
    return this.held === NO_EDGE;
  }

  /** Lets go now. Any later use is an error, except of a constant, which holds no nodes. */
  release(): void {
    if (this.held > TRUE) this.held = NO_EDGE;
  }
}

/** Every root there is: those that belong to a scope, and those that are kept until released. */
export class RootSet {
  private kept: Root[] = [];
  private readonly scopes: Root[][] = [[]];

  /** Of the innermost scope. */
  get depth(): number {
    return this.scopes.length - 1;
  }

  addToScope<Handle extends Root>(root: Handle, depth = this.depth): Handle {
    if (root.edge > TRUE) this.scopes[depth].push(root);
    return root;
  }

  keep<Handle extends Root>(root: Handle): Handle {
    if (root.edge > TRUE) this.kept.push(root);
    return root;
  }

  scope<Result>(body: () => Result): Result {
    let survivors: unknown;
    this.scopes.push([]);
    try {
      return (survivors = body());
    } finally {
      const several = Array.isArray(survivors) ? new Set<unknown>(survivors) : undefined;
      for (const root of this.scopes.pop() ?? []) {
        if (!root.isReleased && (root === survivors || several?.has(root))) this.addToScope(root);
        else root.release();
      }
    }
  }

  /** Also forgets the roots that were released. */
  edges(): Edge[] {
    const isHeld = (root: Root): boolean => !root.isReleased;
    this.kept = this.kept.filter(isHeld);
    this.scopes.forEach((roots, depth) => (this.scopes[depth] = roots.filter(isHeld)));
    return [this.kept, ...this.scopes].flatMap((roots) => roots.map((root) => root.edge));
  }
}
