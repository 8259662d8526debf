/** A box in a layered graph. Its neighbours are in the layers next to its own, from left to right. */
export interface Box {
  readonly width: number;
  readonly above: Box[];
  readonly below: Box[];
  /** Of its centre. */
  x: number;
}
