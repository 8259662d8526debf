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
  private readonly kept: Root[] = [];
  /** Innermost last. One that has been entered again stands here twice. */
  private readonly scopes: Root[][] = [[]];

  addToScope<Handle extends Root>(root: Handle): Handle {
    if (root.edge > TRUE) this.scopes[this.scopes.length - 1].push(root);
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

  presentScope(): <Result>(body: () => Result) => Result {
    const { scopes } = this;
    const scope = scopes[scopes.length - 1];
    return (body) => {
      if (!scopes.includes(scope)) throw new ReferenceError('A scope was entered after its end');
      scopes.push(scope);
      try {
        return body();
      } finally {
        scopes.pop();
      }
    };
  }

  /** Also forgets the roots that were released. */
  edges(): Edge[] {
    const edges: Edge[] = [];
    for (const roots of new Set([this.kept, ...this.scopes])) {
      let held = 0;
      for (const root of roots) if (!root.isReleased) edges.push((roots[held++] = root).edge);
      roots.length = held;
    }
    return edges;
  }
}
