import type { Bdd } from '../../../bdd/bdd.js';
import type { Diagram, DiagramTarget } from '../../../protocol/diagram.js';
import type { Bit, Encoding } from '../../encoding/encoding.js';
import { NodeTable, type Rooted } from './node-table.js';

/** A small diagram of the kernel's, copied to a table. `bits` give the ranks, and are in the kernel's order. */
export function copyOfKernel(bdd: Bdd, encoding: Encoding, bits: readonly Bit[]): Rooted {
  const digits = bits.map(({ variable, position }) => encoding.digitsOf(variable)[position]);
  const ranks = bdd.support().map((digit) => digits.indexOf(digit));
  const { roots, nodes }: Diagram = encoding.manager.draw([{ name: '', bdd }], String, Infinity);
  const table = new NodeTable();
  const copies = new Map<number, number>();
  const copy = (target: DiagramTarget): number => {
    if (typeof target === 'boolean') return Number(target);
    const { rank, branches } = nodes[target];
    if (!branches) throw new Error('The diagram was cut off');
    const node = copies.get(target) ?? table.mk(ranks[rank], copy(branches.low), copy(branches.high)).node;
    copies.set(target, node);
    return node;
  };
  return { table, root: copy(roots[0].target) };
}
