import type { Variable } from '../../../logic/expression.js';
import { BOOLEAN, bitsOfDomain, type Domain } from '../../../logic/types.js';
import { LIMITS } from '../../../protocol/limits.js';
import { counted, grouped } from '../../../protocol/wording.js';
import { spanOf } from '../../shared/source.js';
import type { Identifier } from '../generated/ast.js';
import { pathFrom } from '../syntax-tree.js';
import { nameOf } from '../terms.js';
import { refuse, sizeOf, type Origin, type Range, type Slice } from './values.js';

/** Makes the variables of a file, and knows their order. */
export class VariableTable {
  /** By index, with those of every other file of the compilation. */
  readonly variables: Variable[];
  /** What the names of an imported file's variables and symbols start with. */
  readonly prefix: string;
  /** With the imported ones, in order. */
  private readonly declared: Variable[] = [];
  readonly implicit = new Map<string, Variable>();
  private readonly indexCounts = new Map<string, number>();
  /** Where each undeclared variable first appears: an offset, and for ties the order of expansion. */
  private readonly appearances = new Map<Variable, readonly [offset: number, turn: number]>();
  private readonly offsets = new Map<Identifier, number>();
  private turn = 0;
  /** The bits that the variables of the compilation take, beyond one each. */
  private readonly surplus: { bits: bigint };

  constructor(importer?: { readonly table: VariableTable; readonly alias: string }) {
    this.variables = importer?.table.variables ?? [];
    this.surplus = importer?.table.surplus ?? { bits: 0n };
    this.prefix = importer ? `${importer.table.prefix}${importer.alias}.` : '';
  }

  /** With no dimensions, the slice is one variable. */
  declare(name: Identifier, dimensions: readonly Range[], domain: Domain): Slice {
    const size = dimensions.reduce((product, range) => product * sizeOf(range), 1n);
    this.surplus.bits += size * BigInt(Math.max(bitsOfDomain(domain) - 1, 0));
    this.ensureRoom(size, name);
    const start = this.variables.length;
    const names = dimensions.reduce(withEachIndex, size > 0n ? [nameOf(name)] : []);
    for (const fullName of names) this.declared.push(this.add(fullName, name, domain));
    return { op: 'slice', name: nameOf(name), dimensions, start, size: Number(size) };
  }

  /** The undeclared variable that `reference` and `indices` name. */
  mention(reference: Identifier, indices: readonly bigint[]): Variable {
    const name = nameOf(reference);
    const usual = this.indexCounts.get(name) ?? indices.length;
    if (usual !== indices.length) {
      const [here, elsewhere] = [indices.length, usual].map((count) => counted(count, 'index', 'indices'));
      const message = `\`${name}\` has ${here} here and ${elsewhere} elsewhere. To use it as a whole, declare it with \`var\`.`;
      refuse(reference, 'wrong-indices', message);
    }
    this.indexCounts.set(name, usual);
    const fullName = indices.reduce(indexed, name);
    const variable = this.implicit.get(fullName) ?? this.add(fullName, reference);
    this.implicit.set(fullName, variable);
    const offset = this.offsets.get(reference) ?? offsetOfAppearance(reference);
    this.offsets.set(reference, offset);
    const first = this.appearances.get(variable);
    if (!first || offset < first[0]) this.appearances.set(variable, [offset, this.turn++]);
    return variable;
  }

  add(name: string, at: Identifier, domain: Domain = BOOLEAN): Variable {
    this.ensureRoom(1n, at);
    const index = this.variables.length;
    const variable: Variable = { index, name: this.prefix + name, domain, role: 'state', span: spanOf(at) };
    this.variables.push(variable);
    return variable;
  }

  /** Gives imported variables their place in the order. */
  append(variables: readonly Variable[]): void {
    for (const variable of variables) this.declared.push(variable);
  }

  membersOf({ start, size }: Slice): Variable[] {
    return this.variables.slice(start, start + size);
  }

  /** The declared variables, then the others as they appear. */
  inOrder(): Variable[] {
    const undeclared = [...this.appearances].sort(([, a], [, b]) => a[0] - b[0] || a[1] - b[1]);
    return [...this.declared, ...undeclared.map(([variable]) => variable)];
  }

  private ensureRoom(more: bigint, name: Identifier): void {
    if (more + this.surplus.bits <= LIMITS.booleanVariables - this.variables.length) return;
    const message = `With \`${name.text}\` there are more than ${grouped(LIMITS.booleanVariables)} variables${this.surplus.bits > 0n ? ', counting each bit' : ''}, the limit.`;
    refuse(name, 'too-many-variables', message);
  }
}

/** The part of `slice` at `index` of its first dimension. */
export function sliceAt(slice: Slice, index: bigint, origin: Origin): Slice {
  const [range, ...dimensions] = slice.dimensions;
  const name = indexed(slice.name, index);
  if (index < range.first || index > range.last) {
    const bounds = `${String(range.first)}..${String(range.last)}`;
    refuse(origin, 'index-out-of-range', `There is no \`${name}\`: the index must be in ${bounds}.`);
  }
  const size = slice.size / Number(sizeOf(range));
  return { op: 'slice', name, dimensions, start: slice.start + size * Number(index - range.first), size };
}

function indexed(name: string, index: bigint): string {
  return `${name}[${String(index)}]`;
}

function withEachIndex(names: readonly string[], range: Range): string[] {
  const length = Number(sizeOf(range));
  return names.flatMap((name) => Array.from({ length }, (_, i) => indexed(name, range.first + BigInt(i))));
}

/**
 * All that a generator yields appears where the generator does, so `x[i] & y[i]` interleaves. The settings of an
 * `eval` count last, so that inserting a counterexample never changes the order.
 */
function offsetOfAppearance(reference: Identifier): number {
  const path = pathFrom(reference);
  if (path.some((node) => node.$type === 'Settings')) return Number.MAX_SAFE_INTEGER;
  const generator = path.findLast((node) => node.$type === 'Aggregate' || ('repetition' in node && node.repetition));
  return spanOf(generator ?? reference).start;
}
