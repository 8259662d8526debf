import type { Problem, Span } from '../../../protocol/problem.js';
import { counted, listed } from '../../../protocol/wording.js';

export type Pair<Item> = readonly [Item, Item];

interface Port {
  readonly name: string;
  readonly span: Span;
}

export interface Ports {
  /** What to call the circuit in a message. */
  readonly label: string;
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
}

/** For each port of the first circuit, the position of its partner in the second. */
export interface Pairing {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

export interface Mismatch {
  readonly problem: Problem;
  /** The circuit that the problem's span is in. */
  readonly side: 0 | 1;
}

const KINDS = ['inputs', 'outputs'] as const;

export function pairPorts(sides: Pair<Ports>, byPosition: boolean): Pairing | Mismatch {
  const partners = (kind: keyof Pairing, from: 0 | 1): (number | undefined)[] =>
    partnersOf(sides[from][kind], sides[1 - from][kind], byPosition);
  const strays = KINDS.flatMap((kind) =>
    ([0, 1] as const).flatMap((side) => {
      const found = partners(kind, side);
      const ports = sides[side][kind].filter((_, i) => found[i] === undefined);
      return ports.length > 0 ? [{ kind, side, ports }] : [];
    }),
  );
  if (strays.length === 0)
    return { inputs: partners('inputs', 0) as number[], outputs: partners('outputs', 0) as number[] };

  const lists = strays.map(({ kind, side, ports }) => {
    const names = listed(ports.map(({ name }) => `\`${name}\``));
    return `Only ${sides[side].label} has the ${ports.length > 1 ? kind : kind.slice(0, -1)} ${names}.`;
  });
  const [first, second] = sides.map(
    ({ inputs, outputs }) => `${counted(inputs.length, 'input')} and ${counted(outputs.length, 'output')}`,
  );
  const advice =
    first === second
      ? 'To pair them in the order of declaration, use `--by-position`.'
      : `${sides[0].label} has ${first}, and ${sides[1].label} has ${second}${byPosition ? '' : ', so `--by-position` cannot pair them either'}.`;
  const message = [`The ports do not pair by ${byPosition ? 'position' : 'name'}.`, ...lists, advice].join(' ');
  const [{ side, ports }] = strays;
  return { side, problem: { severity: 'error', code: 'unpaired-ports', message, span: ports[0].span } };
}

/** Ports that share a name pair in turn. */
export function partnersOf(
  ours: readonly Port[],
  theirs: readonly Port[],
  byPosition: boolean,
): (number | undefined)[] {
  if (byPosition) return ours.map((_, position) => (position < theirs.length ? position : undefined));
  const positions = new Map(theirs.map(({ name }): [string, number[]] => [name, []]));
  for (let position = theirs.length - 1; position >= 0; position--)
    positions.get(theirs[position].name)?.push(position);
  return ours.map(({ name }) => positions.get(name)?.pop());
}
