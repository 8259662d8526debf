import type { BddManager, NamedBdd } from '../../bdd/manager.js';
import { sift } from '../../bdd/reordering/sifting.js';
import type { Variable } from '../../logic/expression.js';
import { readValue } from '../../logic/notation.js';
import type { FigureParams, FigurePart, FigureView, Form } from '../../protocol/figure.js';
import type { Assignment } from '../../protocol/result.js';
import { counted, grouped } from '../../protocol/wording.js';
import { codeOf } from '../encoding/codes.js';
import { Encoding, nameOfBit, type Bit } from '../encoding/encoding.js';
import type { CheckerOptions } from '../options.js';
import { Workshop } from '../workshop.js';
import { tableOf, treeOf } from './enumerations.js';
import { RowOrder } from './row-order.js';
import { assignmentsTo, describeRow, hasGaps, literalsOf, rowsOf, waysPast, type Row } from './rows.js';

/** Functions in a checker's store. One that reads a variable is false where its bits spell no value. */
export interface Pictured {
  readonly encoding: Encoding;
  /** What they are functions of, whether they depend on it or not. */
  readonly variables: readonly Variable[];
  readonly functions: readonly NamedBdd[];
}

const MOST = { bits: 2_000, nodes: 2_000_000 };
/** Sifting goes on while a pass leaves less than this share of the nodes. */
const WORTH_ANOTHER_PASS = 0.99;

/** Copies of some functions in a store of their own, where reordering them disturbs no answer. */
export class Figure {
  readonly variables: readonly Variable[];
  private readonly workshop: Workshop;
  private readonly manager: BddManager;
  private readonly encoding: Encoding;
  /** In the order that they came in. */
  private readonly rows: readonly Row[];
  private readonly functions: readonly NamedBdd[];

  private constructor(source: Pictured, bits: readonly Bit[], options: CheckerOptions) {
    this.variables = source.variables;
    this.workshop = new Workshop(options);
    this.manager = this.workshop.manager;
    this.encoding = new Encoding(this.manager, 'combinational');
    this.encoding.add(bits);
    this.rows = rowsOf(bits);
    const originals = source.functions.map(({ bdd }) => bdd);
    const digits = bits.map(({ variable, position }) => source.encoding.digitsOf(variable)[position]);
    const copies = this.workshop.during('drawing', () => this.manager.copy(source.encoding.manager, originals, digits));
    this.functions = source.functions.map(({ name }, i) => ({ name, bdd: copies[i].keep() }));
  }

  /** A text says why there is none. */
  static of(source: Pictured, options: CheckerOptions): Figure | string {
    const indices = new Set(source.variables.map(({ index }) => index));
    const bits = source.encoding.order().filter(({ variable }) => indices.has(variable.index));
    const nodes = source.encoding.manager.plainNodeCount(source.functions.map(({ bdd }) => bdd));
    if (bits.length <= MOST.bits && nodes <= MOST.nodes) return new Figure(source, bits, options);
    const limit = `${grouped(MOST.bits)} bits and ${grouped(MOST.nodes)} nodes`;
    return `Counts, cofactors and reordering go up to ${limit}. This has ${counted(bits.length, 'bit')} and ${counted(nodes, 'node')}.`;
  }

  /** It depends on `params` alone, whatever was asked before. After an exception the figure is of no use. */
  view(params: FigureParams): FigureView | string {
    const { form = 'reduced', order = [], values = [] } = params;
    const byName = new Map(this.rows.map((row) => [row.name, row]));
    this.arrange([...new Set([...order.flatMap((name) => byName.get(name) ?? []), ...this.rows])]);
    const nodes = this.sizeOf(this.functions, 'reduced');
    if (nodes > MOST.nodes) return `That order takes ${grouped(nodes)} nodes, and the limit is ${grouped(MOST.nodes)}.`;
    const unsifted = params.sift ? this.sift(form) : undefined;
    const rows = this.presentOrder();
    const given = new Map(values);
    const fixed = rows.flatMap((row) => {
      const value = readValue(given.get(row.name) ?? '', row.domain);
      return value === undefined
        ? []
        : [{ row, value, literals: literalsOf(row, codeOf(row.domain, value) as bigint) }];
    });
    const literals = fixed.flatMap((it) => [...it.literals]);
    const spelled: Assignment = fixed.map(({ row, value }) => [row.name, String(value)]);
    const free = rows.filter((row) => !fixed.some((it) => it.row === row));
    return this.workshop.during('drawing', () => {
      const cube = this.manager.cube(new Map(literals));
      const cofactors = this.functions.map(({ name, bdd }) => ({
        name: substituted(name, spelled),
        bdd: bdd.restrict(cube),
      }));
      return {
        variables: rows.map(describeRow),
        isReordered: rows.some((row, i) => row !== this.rows[i]),
        values: spelled,
        bits: literals.map(([digit, value]) => [this.nameOf(digit), String(value)] as const),
        whole: this.part(this.functions, rows, params),
        cofactor: fixed.length > 0 ? this.part(cofactors, free, params) : undefined,
        unsifted,
      };
    });
  }

  private part(functions: readonly NamedBdd[], free: readonly Row[], params: FigureParams): FigurePart {
    const { manager, encoding } = this;
    const { form = 'reduced', counts = false, maxNodes } = params;
    const digits = free.flatMap((row) => row.digits);
    const gappy = free.filter(hasGaps).map((row) => encoding.bitOf(row.digits[0]).variable);
    const confined = functions.map(({ name, bdd }) => ({ name, bdd: encoding.confine(bdd, gappy) }));
    const sizes = {
      functions: functions.map((it, i) => ({
        name: it.name,
        nodes: this.sizeOf([it], form),
        count: String(confined[i].bdd.countSolutions(digits)),
      })),
      sharedNodes: this.sizeOf(functions, form),
      assignments: String(assignmentsTo(free)),
    };
    const nameOf = (digit: number): string => this.nameOf(digit);
    if (form === 'tree' || form === 'table') {
      const shown = form === 'tree' ? treeOf(confined, digits, nameOf, counts) : tableOf(functions, free);
      if (typeof shown === 'string') return { ...sizes, refusal: shown };
      return 'columns' in shown ? { ...sizes, table: shown } : { ...sizes, diagram: shown };
    }
    const complementEdges = form === 'complement';
    // Below a complement edge a node is true on the patterns that spell no value, so it has no count of values.
    const hasCounts = counts && !(complementEdges && this.variables.some(hasGaps));
    const ways = hasCounts ? waysPast(free, (digit) => manager.levelOf(digit)) : undefined;
    return { ...sizes, diagram: manager.draw(functions, nameOf, maxNodes, { complementEdges, ways }) };
  }

  /** Sifting counts the nodes as they are stored, so its order is kept only if `form` gains too. Gives the size before. */
  private sift(form: Form): number {
    const before = this.sizeOf(this.functions, form);
    let best = { size: before, rows: this.presentOrder() };
    for (let last = Infinity; best.size < WORTH_ANOTHER_PASS * last;) {
      last = best.size;
      const groups = best.rows.map((row) => row.digits);
      this.workshop.during('sifting', () => this.manager.reorder((bits) => sift(new RowOrder(bits, groups))));
      const size = this.sizeOf(this.functions, form);
      if (size < best.size) best = { size, rows: this.presentOrder() };
    }
    this.arrange(best.rows);
    return before;
  }

  private arrange(rows: readonly Row[]): void {
    const digits = rows.flatMap((row) => row.digits);
    if (digits.some((digit, level) => this.manager.levelOf(digit) !== level))
      this.workshop.during('reordering the variables', () => this.manager.setOrder(digits));
  }

  private presentOrder(): Row[] {
    return this.rows.toSorted((a, b) => this.manager.levelOf(a.digits[0]) - this.manager.levelOf(b.digits[0]));
  }

  private sizeOf(functions: readonly NamedBdd[], form: Form): number {
    const roots = functions.map(({ bdd }) => bdd);
    return form === 'complement' ? this.manager.storedNodeCount(roots) - 1 : this.manager.plainNodeCount(roots);
  }

  private nameOf(digit: number): string {
    return nameOfBit(this.encoding.bitOf(digit));
  }
}

/** A cofactor as the formula language writes it. */
function substituted(formula: string, values: Assignment): string {
  const settings = values.map(([name, value]) => `${name} := ${value}`).join(', ');
  return `${/^[\p{ID_Continue}.]+$/u.test(formula) ? formula : `(${formula})`}[${settings}]`;
}
