import { STEPS_PER_NODE, type Effort } from '../../checker/effort.js';
import { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import { completed, valuesAt } from '../../checker/formulas/replay.js';
import { LineIndex } from '../../formats/line-index.js';
import { compileFormulas } from '../../language/bdd/compile.js';
import { mutationsOf, type Mutation } from '../../language/bdd/repairs/mutations.js';
import { phrasesOf, type Check, type FormulaFile } from '../../logic/formula-file.js';
import { assignmentReader } from '../../logic/notation.js';
import { postOrder } from '../../logic/traversal.js';
import type { Fix, TextEdit } from '../../protocol/problem.js';
import type { Assignment } from '../../protocol/result.js';
import { shortened } from '../../protocol/wording.js';
import type { Source } from '../requests.js';
import { applied } from './edits.js';
import { stepsToCompile } from './search.js';

const LONGEST_QUOTE = 30;

/** The changes of one operator or literal that make a failed equivalence hold. */
export function* corrections(source: Source, file: FormulaFile, check: Check, effort: Effort): Generator<Fix> {
  if (check.kind !== 'equivalence') return;
  const counterexample = new FormulaChecker(file, effort.options).answer(check).assignment;
  if (!counterexample) return;
  const { text, mutations } = mutationsOf(source.text, check.span);
  const steps = stepsToCompile(source, text);
  const counterexamples = [counterexample];
  const later: Mutation[] = [];
  for (const round of [mutations, later]) {
    for (const { edit, alternatives } of round) {
      effort.spend(steps);
      const { program } = compileFormulas(applied(text, { edits: [edit] }), source);
      effort.spend(STEPS_PER_NODE * (program?.builder.size ?? 0));
      if (program && isRefutedBy(counterexample, program)) continue;
      if (program && holds(program, counterexamples, effort)) yield { title: titleOf(edit, source), edits: [edit] };
      else for (const alternative of alternatives?.() ?? []) later.push(alternative);
    }
  }
}

/** A failure adds to `counterexamples`, which then spare most later candidates their diagrams. */
function holds(file: FormulaFile, counterexamples: Assignment[], { options }: Effort): boolean {
  if (counterexamples.some((assignment) => isRefutedBy(assignment, file))) return false;
  const checker = new FormulaChecker(file, options);
  if (checker.faults().length > 0) return false;
  const { verdict, assignment } = checker.answer(file.statements[0]);
  if (assignment) counterexamples.push(assignment);
  return verdict === 'holds';
}

function titleOf({ span, text }: TextEdit, source: Source): string {
  const old = source.text.slice(span.start, span.end);
  const { line, column } = new LineIndex(source.text).positionAt(span.start);
  const [from, to] = [old, text].map((side) => shortened(side.trim().replace(/\s+/g, ' '), LONGEST_QUOTE));
  return `Make the sides equal: change \`${from}\` to \`${to}\` at ${line}:${column}`;
}

/** A quick test, which leaves quantifiers to the diagrams. */
function isRefutedBy(assignment: Assignment, { statements: [check], variables }: FormulaFile): boolean {
  if (postOrder(phrasesOf(check).map(({ expression }) => expression)).some((node) => 'variables' in node)) return false;
  const [left, right] = valuesAt(check, completed(assignmentReader(variables)(assignment), variables));
  return left !== right;
}
