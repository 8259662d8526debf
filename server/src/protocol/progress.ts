/** Where a long computation stands. It also tells what grew when time or memory runs out. */
export interface Progress {
  /** Completes "while …": "exploring the reachable states". */
  readonly activity: string;
  /** Of the fixpoint under way, if there is one. */
  readonly iteration?: number;
  /** Diagram nodes in use. */
  readonly nodes: number;
  /** How much of the memory limit the diagrams have claimed. */
  readonly megabytes?: number;
}
