import type { DiagramTarget } from '../../../server/src/protocol/diagram.js';

export type Branch = 'low' | 'high';

/** From the node of this index, or for `root` from the root of this index. */
export interface Edge {
  readonly from: number;
  readonly branch: Branch | 'root';
}

export interface Mark {
  /** CSS classes. `lit` (thick, in the accent colour) and `faded` are in picture.css. */
  readonly class?: string;
  /** A few characters beside it. */
  readonly caption?: string;
  /** Its tooltip. */
  readonly title?: string;
}

/** What a caller adds to the picture of a diagram. Only a long caption moves anything. */
export interface Marking {
  readonly node?: (target: DiagramTarget) => Mark | undefined;
  readonly edge?: (edge: Edge) => Pick<Mark, 'class'> | undefined;
  /** Follows the name of the variable in the margin. */
  readonly rank?: (rank: number) => string | undefined;
}
