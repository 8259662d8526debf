/** A terminal, or the index of an inner node in `Diagram.nodes`. */
export type DiagramTarget = boolean | number;

export interface DiagramNode {
  /** An index into `Diagram.variables`. */
  readonly rank: number;
  /** Absent where the diagram is cut off below this node. */
  readonly branches?: { readonly low: DiagramTarget; readonly high: DiagramTarget };
}

/** A reduced ordered BDD as a textbook draws it: two terminals and no complement edges. */
export interface Diagram {
  /** The variables that the functions depend on, top first. */
  readonly variables: readonly string[];
  readonly roots: readonly { readonly name: string; readonly target: DiagramTarget }[];
  /** The nodes nearest to the roots; all of them unless `nodeCount` is larger. A larger cut keeps their indices. */
  readonly nodes: readonly DiagramNode[];
  readonly nodeCount: number;
}
