import type { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import type { WrittenFile } from '../../language/bdd/compile.js';
import { FormulaParts } from '../../language/bdd/why/parts.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import { isCheck, phrasesOf, type Check, type FormulaStatement } from '../../logic/formula-file.js';
import { assignmentReader } from '../../logic/notation.js';
import { freeVariables } from '../../logic/traversal.js';
import { Causes } from '../../logic/why/causes.js';
import type { Part } from '../../logic/why/part.js';
import { rowsOf } from '../../logic/why/rows.js';
import { Timeline } from '../../logic/why/timeline.js';
import type { QueryParams, QueryReply } from '../../protocol/queries.js';
import type { FreeVariables } from '../../protocol/why.js';

interface Explained {
  readonly key: string;
  readonly roots: readonly Part[];
  readonly timeline: Timeline;
  readonly free?: FreeVariables;
}

/** Explains the formulas of a statement under its counterexample or witness. It keeps the last, whose tree may be unfolded. */
export class AssignmentExplainer {
  private readonly parts: FormulaParts;
  private last?: Explained;

  constructor(
    private readonly file: WrittenFile,
    private readonly checker: FormulaChecker,
  ) {
    this.parts = new FormulaParts(file.origin.lowering, file.origin.root);
  }

  explain(
    statement: FormulaStatement,
    { assignment, folds }: QueryParams<'whyAssignment'>,
  ): QueryReply<'whyAssignment'> {
    const key = JSON.stringify([statement.span, assignment]);
    if (this.last?.key !== key) {
      const values = assignmentReader(this.file.variables)(assignment);
      const roots = this.parts.of(statement);
      const timeline = new Timeline({ states: [values], inputs: [] }, roots);
      const deciding = new Set(roots.flatMap((root) => [...new Causes(timeline, root, 0).steps.keys()]));
      this.last = {
        key,
        roots,
        timeline,
        free: isCheck(statement) ? this.freeIn(statement, values, deciding) : undefined,
      };
    }
    const { roots, timeline, free } = this.last;
    return {
      rows: rowsOf(roots, { timeline, time: 0, folds, notation: 'plain', isCause: (part) => roots.includes(part) }),
      free,
    };
  }

  /** Those that the trees do not mark go first. They are free together, so whatever matters is marked. */
  private freeIn(check: Check, values: Valuation, deciding: ReadonlySet<Variable>): FreeVariables {
    const variables = freeVariables(phrasesOf(check).map(({ expression }) => expression));
    const unmarked = variables.filter((variable) => !deciding.has(variable));
    const maximal = this.checker.freeAmong(check, values, [
      ...unmarked,
      ...variables.filter((variable) => deciding.has(variable)),
    ]);
    return { variables: (maximal ?? unmarked).map(({ name }) => name), isMaximal: maximal !== undefined };
  }
}
