import type { Variable } from '../../logic/expression.js';
import type { Phrase } from '../../logic/formula-file.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import type { Diagram } from '../../protocol/diagram.js';
import {
  FAMILY_KINDS,
  FAMILY_NAMES,
  NUMERIC_KINDS,
  type FamilyComparison,
  type FamilyKind,
  type FamilySize,
} from '../../protocol/families.js';
import type { Answer } from '../../protocol/result.js';
import { counted, grouped } from '../../protocol/wording.js';
import type { CheckerOptions } from '../options.js';
import { measure, measureWithin, type Measurement, type Subject } from './measure.js';

/** The nodes that each family may make, for a hover, for the first look of a comparison, and for its last. */
const EFFORT = { glance: 10_000, quick: 100_000, full: 1_600_000 };

/** A comparison as far as it has come. */
export interface Compared {
  readonly comparison: FamilyComparison;
  /** About the family that is drawn, in whole sentences. */
  readonly explanation: string;
  readonly diagram?: Diagram;
}

/** Some formulas of a `.bdd` file, in whichever family is asked for. */
export class FormulaFamilies {
  private readonly subject: Subject;
  private readonly kinds: readonly FamilyKind[];
  private readonly terms: number;
  private sizes?: FamilySize[];
  private shown?: { readonly kind: FamilyKind; readonly measurement?: Measurement };

  /** `sorted` puts variables in the file's order. */
  constructor(
    phrases: readonly Phrase[],
    sorted: (variables: Iterable<Variable>) => Variable[],
    private readonly options: CheckerOptions,
  ) {
    const expressions = phrases.map(({ expression }) => expression);
    const terms = postOrder(expressions);
    this.terms = terms.length;
    const used = terms.flatMap((node) =>
      'variable' in node ? [node.variable] : 'variables' in node ? node.variables : [],
    );
    const roots = phrases.map(({ text, expression }) => ({ name: text, expression }));
    this.subject = { roots, variables: sorted(new Set(used)), free: freeVariables(expressions) };
    const sorts = expressions.map(({ type }) => type.sort);
    this.kinds = sorts.includes('symbolic') ? [] : sorts.includes('integer') ? NUMERIC_KINDS : FAMILY_KINDS;
  }

  size(kind: FamilyKind): Answer {
    const measurement = measure(kind, this.subject, this.options);
    const { nodes } = measurement;
    const summary = counted(nodes, 'inner node') + (kind === 'parity_obdd' ? ', probabilistic' : '');
    return { value: String(nodes), summary, explanation: explain(kind, measurement) };
  }

  draw(kind: FamilyKind, maxNodes: number): Diagram {
    return measure(kind, this.subject, this.options).draw(maxNodes);
  }

  /** Leaves out the formulas that have no small diagram of this kind. */
  drawWhatFits(kind: FamilyKind, maxNodes: number): Diagram {
    const { subject, options } = this;
    const roots = subject.roots.filter((root) =>
      measureWithin(EFFORT.quick, kind, { ...subject, roots: [root] }, options),
    );
    return measure(kind, { ...subject, roots }, options).draw(maxNodes);
  }

  /** A sentence with the sizes that take no time to find, apart from the OBDD's. */
  glance(): string | undefined {
    const sizes = this.kinds.flatMap((kind) => {
      const nodes = kind === 'obdd' ? undefined : this.finalSize(EFFORT.glance, kind);
      return nodes === undefined ? [] : [`${FAMILY_NAMES[kind]} ${grouped(nodes)}`];
    });
    return sizes.length > 0 ? `Inner nodes by family: ${sizes.join(', ')}.` : undefined;
  }

  /** The first call gives every family a quick try. Each later one gives one more of those that failed its full budget. */
  compare(wanted: FamilyKind, maxNodes: number): Compared | undefined {
    if (this.kinds.length === 0) return undefined;
    const drawn = this.kinds.includes(wanted) ? wanted : 'star_bmd';
    const sizes = (this.sizes = this.sizes
      ? this.refined(this.sizes, drawn)
      : this.kinds.map((kind) => this.firstLook(kind)));
    const { nodes, pending } = sizes[this.kinds.indexOf(drawn)];
    if (nodes !== undefined && this.shown?.kind !== drawn)
      this.shown = { kind: drawn, measurement: this.within(EFFORT.full, drawn) };
    const measurement = nodes === undefined ? undefined : this.shown?.measurement;
    const missing = pending
      ? `Building the ${FAMILY_NAMES[drawn]}…`
      : `The ${FAMILY_NAMES[drawn]} takes more than ${grouped(EFFORT.full)} nodes to build. \`size … as ${drawn}\` goes on to the memory limit.`;
    const explanation = measurement ? explain(drawn, measurement) : missing;
    return { comparison: { sizes, drawn }, explanation, diagram: measurement?.draw(maxNodes) };
  }

  private firstLook(kind: FamilyKind): FamilySize {
    const nodes = this.finalSize(EFFORT.quick, kind);
    return { kind, nodes, pending: nodes === undefined };
  }

  /** Gives nothing where a larger budget might give another size. */
  private finalSize(limit: number, kind: FamilyKind): number | undefined {
    const measurement = this.within(limit, kind);
    return measurement?.cramped ? undefined : measurement?.nodes;
  }

  private refined(sizes: readonly FamilySize[], first: FamilyKind): FamilySize[] {
    const open = sizes.filter(({ pending }) => pending);
    const next = open.find(({ kind }) => kind === first) ?? open.at(0);
    return sizes.map((size) =>
      size === next ? { kind: size.kind, nodes: this.within(EFFORT.full, size.kind)?.nodes } : size,
    );
  }

  private within(limit: number, kind: FamilyKind): Measurement | undefined {
    // Reading the formula is work too, which no budget counts.
    return this.terms > limit ? undefined : measureWithin(limit, kind, this.subject, this.options);
  }
}

function explain(kind: FamilyKind, { nodes, remarks }: Measurement): string {
  return [`The ${FAMILY_NAMES[kind]} has ${counted(nodes, 'inner node')}.`, ...remarks].join(' ');
}
