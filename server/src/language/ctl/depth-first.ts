export interface Search<Node> {
  successors(node: Node): readonly Node[];
  /** Called once for each node, after its successors. */
  finish?(node: Node): void;
  /** Called with the nodes of a cycle, each followed by a successor of its own. */
  onCycle?(cycle: Node[]): void;
}

/** A graph can have far more cycles than are worth the time to list. */
const MOST_CYCLES = 100;

/** Makes a function that searches from a root, without recursion. It enters no node that an earlier call has. */
export function depthFirst<Node>(search: Search<Node>): (root: Node) => void {
  const seen = new Set<Node>();
  let cycles = 0;
  return (root) => {
    if (seen.has(root)) return;
    const path: { node: Node; successors: readonly Node[]; next: number }[] = [];
    const depthOf = new Map<Node, number>();
    const enter = (node: Node): void => {
      seen.add(node);
      depthOf.set(node, path.length);
      path.push({ node, successors: search.successors(node), next: 0 });
    };
    enter(root);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      if (frame.next < frame.successors.length) {
        const successor = frame.successors[frame.next++];
        const depth = depthOf.get(successor);
        if (!seen.has(successor)) enter(successor);
        else if (depth !== undefined && cycles++ < MOST_CYCLES)
          search.onCycle?.(path.slice(depth).map(({ node }) => node));
      } else {
        path.pop();
        depthOf.delete(frame.node);
        search.finish?.(frame.node);
      }
    }
  };
}
