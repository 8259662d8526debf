import type { Bdd } from '../../bdd/bdd.js';
import { OutOfMemory } from '../../bdd/errors.js';
import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import { variablesIn, type FormulaFile, type VariableOrder } from '../../logic/formula-file.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import type { Span } from '../../protocol/problem.js';
import { bitsOf, type Bit } from '../encoding/encoding.js';
import type { CheckerOptions } from '../options.js';
import { Diagrams } from './diagrams.js';
import { interleavedRuns, withRuns } from './number-order.js';
import { sharedFormulas } from './reuse.js';
import { clearlyBetterOrder } from './starting-order.js';

/** What to build, and where in the file it is asked for. */
export interface Job {
  readonly goals: readonly Expression[];
  readonly place: { readonly span: Span; readonly order: VariableOrder };
  /** Whether the diagrams must be in the order of `place`. If not, the order may change as they grow. */
  readonly inFileOrder: boolean;
  /** Variables that the goals may lack, and that must be in that order too. */
  readonly alsoOver?: readonly Variable[];
  /** For answers that show the order: they must not depend on what was asked before. */
  readonly afresh?: boolean;
  /** Completes "while …". */
  readonly activity: string;
}

/**
 * Builds the diagrams of a file in one store, so that they share one memory budget. When the order of the store does
 * not suit a job it starts another, since building afresh costs less than moving every variable.
 */
export class DiagramSource {
  private diagrams?: Diagrams;
  private readonly lastUses: ReadonlyMap<Expression, number>;
  private lastOrder?: VariableOrder;
  private ranked?: { readonly order: VariableOrder; readonly ranks: ReadonlyMap<Variable, number> };

  constructor(
    private readonly file: FormulaFile,
    private readonly options: CheckerOptions,
  ) {
    this.lastUses = sharedFormulas(file.statements);
  }

  /** The diagrams of the goals last only as long as `use` runs. */
  with<Result>(job: Job, use: (goals: Bdd[], diagrams: Diagrams) => Result): Result {
    const { goals, place } = job;
    const nodes = postOrder(goals);
    if (job.afresh) this.diagrams = undefined;
    const diagrams = (this.diagrams = this.storeFor(job, nodes));
    const needed = new Set(nodes);
    diagrams.forgetUnless((formula) => needed.has(formula) || (this.lastUses.get(formula) ?? -1) >= place.span.start);
    diagrams.workshop.manager.autoReorder = !job.inFileOrder;
    const attempt = (shared: ReadonlyMap<Expression, unknown>): Result =>
      diagrams.workshop.during(job.activity, () => use(diagrams.build(goals, shared), diagrams));
    try {
      return attempt(this.lastUses);
    } catch (error) {
      if (!(error instanceof OutOfMemory) || this.lastUses.size === 0) throw error;
      // What was kept for other statements may be what is in the way.
      diagrams.forgetUnless(() => false);
      return attempt(new Map());
    }
  }

  /** Values for the free variables of `formula` that make it true, if there are any. */
  solve(formula: Expression, place: Job['place'], activity: string): Valuation | undefined {
    const variables = freeVariables([formula]);
    return this.with({ goals: [formula], place, inFileOrder: false, activity }, ([diagram], { encoding }) => {
      const solution = encoding.confine(diagram, variables).oneSolution();
      return solution && encoding.decode(solution, variables);
    });
  }

  /** Those that `order` lacks come last. */
  sorted(variables: Iterable<Variable>, order: VariableOrder): Variable[] {
    if (this.ranked?.order !== order) this.ranked = { order, ranks: new Map(variablesIn(order).map((v, i) => [v, i])) };
    const { ranks } = this.ranked;
    const rankOf = (variable: Variable): number => ranks.get(variable) ?? ranks.size + variable.index;
    return [...variables].sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** Their names, by declaration and else by first appearance. */
  asDeclared(variables: Iterable<Variable>): string[] {
    return this.sorted(variables, this.file.order).map(({ name }) => name);
  }

  /** The free variables of `formulas`, in the order of `place`. */
  mentionedIn(formulas: readonly Expression[], { order }: Job['place']): Variable[] {
    return this.sorted(freeVariables(formulas), order);
  }

  /** The names of the variables as the store has them now, top first. */
  order(): string[] {
    const variables =
      this.diagrams?.encoding.order().map(({ variable }) => variable) ?? this.startingOrder(this.file.order);
    return [...new Set(variables.map(({ name }) => name))];
  }

  private storeFor({ goals, place, inFileOrder, alsoOver = [] }: Job, nodes: readonly Expression[]): Diagrams {
    const used = new Set(
      nodes.flatMap((node) => ('variable' in node ? [node.variable] : 'variables' in node ? node.variables : [])),
    );
    for (const variable of alsoOver) used.add(variable);
    const start = (order: readonly Variable[], runs: readonly Bit[][] = []): Diagrams => {
      const rest = this.sorted(new Set([...this.file.variables, ...used]), place.order);
      return new Diagrams(withRuns([...new Set([...order, ...rest])], runs), this.options);
    };
    const present = this.diagrams;
    const isInFileOrder = present?.follows(this.sorted(used, place.order).flatMap(bitsOf));
    const isUnderSameOrder = place.order === this.lastOrder;
    this.lastOrder = place.order;
    if (inFileOrder) return present && isInFileOrder ? present : start([]);

    // An `order` statement is also advice for the checks below it, so a store that ignores it is given up.
    const isUsable =
      present &&
      [...used].every((variable) => present.has(variable)) &&
      (isUnderSameOrder || isInFileOrder || present.holds(goals));
    const store = isUsable ? present : start(this.startingOrder(place.order));
    if (this.options.order || store.holds(goals)) return store;
    const better = clearlyBetterOrder(nodes, (variable) => store.levelOf(variable));
    const runs = interleavedRuns(goals);
    if (runs.length > 0)
      return runs.every((run) => store.follows(run)) ? store : start(better ?? this.startingOrder(place.order), runs);
    return better && !store.workshop.manager.statistics.reorderingSteps ? start(better) : store;
  }

  private startingOrder(fileOrder: VariableOrder): Variable[] {
    const byName = new Map(this.file.variables.map((variable) => [variable.name, variable]));
    const leading = (this.options.order ?? []).flatMap((name) => byName.get(name) ?? []);
    return variablesIn({ leading, earlier: fileOrder });
  }
}
