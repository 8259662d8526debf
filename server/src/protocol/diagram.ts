/** A terminal, or the index of an inner node in `Diagram.nodes`. */
export type DiagramTarget = boolean | number;

export interface DiagramNode {
  /** An index into `Diagram.variables`. */
  readonly rank: number;
  /** Absent where the diagram is cut off below this node. */
  readonly branches?: { readonly low: DiagramTarget; readonly high: DiagramTarget };
  /** In place of the name of its rank. */
  readonly label?: string;
  /** Makes it a terminal that holds this integer. */
  readonly value?: string;
  /** The integers on its edges, where they are not the neutral one. */
  readonly weights?: { readonly low?: string; readonly high?: string };
  /** Its low edge is a complement edge, which negates what it leads to. A high edge never is. */
  readonly negatesLow?: boolean;
  /** The assignments to the variables from its rank down that lead to 1, in decimal. */
  readonly count?: string;
}

export interface DiagramRoot {
  readonly name: string;
  readonly target: DiagramTarget;
  readonly weight?: string;
  /** It is a complement edge. */
  readonly negates?: boolean;
}

/** How the values of a variable are numbered from 0. Bit `i` of that number has the rank named `variable.i`. */
export interface Numbering {
  readonly variable: string;
  /** The values in order, or for a range just the first. */
  readonly values: readonly string[];
  readonly bits: number;
}

/** A diagram as a textbook draws it, with complement edges only on request. An OBDD has no weights, labels or legend. */
export interface Diagram {
  /** The variables that the functions depend on, top first. */
  readonly variables: readonly string[];
  readonly roots: readonly DiagramRoot[];
  /** The nodes nearest to the roots; all of them unless `nodeCount` is larger. A larger cut keeps their indices. */
  readonly nodes: readonly DiagramNode[];
  readonly nodeCount: number;
  /** For the variables that are not Boolean. */
  readonly numberings?: readonly Numbering[];
  /** What the two edges of a node stand for. */
  readonly legend?: { readonly low: string; readonly high: string };
}

/** As opposed to a diagram of another family. */
export function isObdd({ legend, nodes }: Diagram): boolean {
  return !legend && nodes.every(({ label, value }) => label === undefined && value === undefined);
}
