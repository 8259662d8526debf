import { TRUE, hashOf, type Edge } from '../edge.js';
import { IntList } from '../int-list.js';
import { FREE_LEVEL, HIGH, LEVEL, LOW, REFERENCES, VARIABLE } from '../node-layout.js';
import { offsetOf, type NodeStore } from '../store.js';

/**
 * Exchanges neighbouring levels in place: every edge keeps its meaning. It takes over a store without garbage, which
 * is of no other use until `finish`. It keeps a list of nodes for each variable, and hashes only the level that it is
 * rebuilding, so a swap touches little memory.
 */
export class LevelSwapper {
  private readonly nodesOf: IntList[];
  private readonly rewritten = new IntList();
  private table = new Int32Array(16);
  private tableMask = 0;
  /** Nodes visited so far. */
  work = 0;

  constructor(
    private readonly store: NodeStore,
    roots: readonly Edge[],
  ) {
    const { words, top, variableAtLevel } = store;
    this.nodesOf = variableAtLevel.map(() => new IntList());
    const forEachNode = (visit: (at: number) => void): void => {
      for (let at = 4; at < 4 * top; at += 4) if (words[at + LEVEL] !== FREE_LEVEL) visit(at);
    };
    forEachNode((at) => {
      words[at + VARIABLE] = variableAtLevel[words[at + LEVEL]];
      words[at + REFERENCES] = 0;
      this.nodesOf[words[at + VARIABLE]].push(at >> 2);
    });
    forEachNode((at) => {
      words[offsetOf(words[at + LOW]) + REFERENCES]++;
      words[offsetOf(words[at + HIGH]) + REFERENCES]++;
    });
    for (const root of roots) words[offsetOf(root) + REFERENCES]++;
  }

  variableOf(edge: Edge): number {
    return this.store.words[offsetOf(edge) + VARIABLE];
  }

  nodeCountOf(variable: number): number {
    return this.nodesOf[variable].length;
  }

  /**
   * Exchanges `level` and the one below it. There must be room for twice the nodes of `level`.
   * Where no function depends on both variables, saying so saves looking at any node.
   */
  swap(level: number, interacting = true): void {
    const { variableAtLevel, levelOfVariable } = this.store;
    const upper = variableAtLevel[level];
    const lower = variableAtLevel[level + 1];
    this.work++;
    if (interacting && this.nodesOf[lower].length > 0) this.exchangeNodes(upper, lower);
    variableAtLevel[level] = lower;
    variableAtLevel[level + 1] = upper;
    levelOfVariable[lower] = level;
    levelOfVariable[upper] = level + 1;
  }

  finish(): void {
    const { words, levelOfVariable } = this.store;
    this.nodesOf.forEach((nodes, variable) => {
      for (let i = 0; i < nodes.length; i++) words[4 * nodes.items[i] + LEVEL] = levelOfVariable[variable];
    });
    this.store.rehash();
  }

  private exchangeNodes(upper: number, lower: number): void {
    const { words } = this.store;
    const { rewritten } = this;
    const uppers = this.nodesOf[upper];
    this.work += uppers.length;
    this.takeParentsOf(lower, uppers);
    if (rewritten.length === 0) return;
    this.fillTable(uppers, uppers.length + 2 * rewritten.length);
    for (let i = 0; i < rewritten.length; i++) {
      const at = 4 * rewritten.items[i];
      const low = words[at + LOW];
      const high = words[at + HIGH];
      const lowAt = offsetOf(low);
      const highAt = offsetOf(high);
      const lowSplits = words[lowAt + VARIABLE] === lower;
      const highSplits = words[highAt + VARIABLE] === lower;
      const highLow = highSplits ? words[highAt + LOW] ^ (high & 1) : high;
      const highHigh = highSplits ? words[highAt + HIGH] ^ (high & 1) : high;
      words[at + VARIABLE] = lower;
      words[at + LOW] = this.reference(upper, lowSplits ? words[lowAt + LOW] : low, highLow);
      words[at + HIGH] = this.reference(upper, lowSplits ? words[lowAt + HIGH] : low, highHigh);
      words[lowAt + REFERENCES]--;
      words[highAt + REFERENCES]--;
    }
    const lowers = this.nodesOf[lower];
    this.work += lowers.length + 2 * rewritten.length;
    this.freeUnreferenced(lowers);
    for (let i = 0; i < rewritten.length; i++) lowers.push(rewritten.items[i]);
  }

  /** Moves to `rewritten` those of `nodes` that have a child of `variable`. The others only change level. */
  private takeParentsOf(variable: number, nodes: IntList): void {
    const { words } = this.store;
    const { items, length } = nodes;
    this.rewritten.length = nodes.length = 0;
    for (let i = 0; i < length; i++) {
      const at = 4 * items[i];
      const isParent =
        words[offsetOf(words[at + LOW]) + VARIABLE] === variable ||
        words[offsetOf(words[at + HIGH]) + VARIABLE] === variable;
      if (isParent) this.rewritten.push(items[i]);
      else items[nodes.length++] = items[i];
    }
  }

  private fillTable(nodes: IntList, mostNodes: number): void {
    const size = 2 << (32 - Math.clz32(mostNodes));
    if (this.table.length < size) this.table = new Int32Array(size);
    else this.table.fill(0, 0, size);
    this.tableMask = size - 1;
    const { words } = this.store;
    for (let i = 0; i < nodes.length; i++) {
      const index = nodes.items[i];
      this.table[this.slotOf(words[4 * index + LOW], words[4 * index + HIGH])] = index;
    }
  }

  private slotOf(low: Edge, high: Edge): number {
    const { table, tableMask } = this;
    const { words } = this.store;
    for (let slot = hashOf(low, high, 0) & tableMask; ; slot = (slot + 1) & tableMask) {
      const at = 4 * table[slot];
      if (at === 0 || (words[at + LOW] === low && words[at + HIGH] === high)) return slot;
    }
  }

  /** Like `NodeStore.node`, on the level being rebuilt, and counts one more edge to the result. */
  private reference(variable: number, low: Edge, high: Edge): Edge {
    const { words } = this.store;
    if (low === high) {
      words[offsetOf(low) + REFERENCES]++;
      return low;
    }
    const complement = low & TRUE;
    const slot = this.slotOf(low ^ complement, high ^ complement);
    let index = this.table[slot];
    if (index === 0) {
      index = this.table[slot] = this.store.allocate(variable, low ^ complement, high ^ complement);
      this.nodesOf[variable].push(index);
      words[4 * index + REFERENCES] = 0;
      words[offsetOf(low) + REFERENCES]++;
      words[offsetOf(high) + REFERENCES]++;
    }
    words[4 * index + REFERENCES]++;
    return (index << 1) | complement;
  }

  /** Their children stay alive, since the rewritten nodes still reach them. */
  private freeUnreferenced(nodes: IntList): void {
    const { words } = this.store;
    const { items, length } = nodes;
    nodes.length = 0;
    for (let i = 0; i < length; i++) {
      const at = 4 * items[i];
      if (words[at + REFERENCES] > 0) items[nodes.length++] = items[i];
      else {
        words[offsetOf(words[at + LOW]) + REFERENCES]--;
        words[offsetOf(words[at + HIGH]) + REFERENCES]--;
        this.store.free(items[i]);
      }
    }
  }
}
