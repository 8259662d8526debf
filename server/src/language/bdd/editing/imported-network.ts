import type { Signal } from '../../../logic/circuit.js';
import type { Network } from '../../../logic/clause-set.js';
import type { NameKind, Proposal } from '../../../protocol/editing.js';
import { once } from '../../editing/caches.js';
import type { Occurrence } from '../../editing/text-index.js';
import { Directory } from '../imports/network-module.js';
import { spelled, splitIndex } from '../imports/spelling.js';

/** What may follow the dot of an imported netlist or clause set. */
export class ImportedNetwork {
  readonly proposals = once(() => proposalsOf(this.directory));
  private readonly directory: Directory;

  constructor(
    private readonly path: string,
    network: Network,
  ) {
    this.directory = new Directory(network);
  }

  /** A list is defined where its element at `index` is, or else its first. */
  meaningOf(name: string, isQuoted: boolean, index?: bigint): Omit<Occurrence, 'span' | 'declares'> {
    const { path } = this;
    const member = this.directory.member(name, isQuoted);
    const isList = member instanceof Map;
    const signal = isList ? (member.get(index ?? -1n) ?? member.values().next().value) : member;
    return {
      symbol: `${path} ${isList ? 'list' : 'signal'} ${name}`,
      kind: isList ? 'variable' : member && kindOf(member),
      fixed: 'belongs to an imported circuit',
      definition: signal && { path, span: signal.span },
    };
  }
}

function kindOf({ value }: Signal): NameKind {
  return value.op === 'current' ? 'variable' : 'definition';
}

function proposalsOf({ named, buses }: Directory): Proposal[] {
  const signals = [...named].filter(([name]) => !buses.has(splitIndex(name)?.[0] ?? ''));
  const lists = [...buses].filter(([, members]) => members.size > 0);
  return [
    ...signals.map(([name, signal]) => ({ label: spelled(name), kind: kindOf(signal) })),
    ...lists.map(([label, { size }]): Proposal => ({ label, kind: 'variable', detail: `a list of ${size}` })),
  ];
}
