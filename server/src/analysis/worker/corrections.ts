import { OutOfMemory } from '../../bdd/errors.js';
import { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import { valuesAt } from '../../checker/formulas/replay.js';
import { LineIndex } from '../../formats/line-index.js';
import { compileFormulas } from '../../language/bdd/compile.js';
import { mutationsOf, type Mutation } from '../../language/bdd/mutations.js';
import { phrasesOf, type FormulaFile, type FormulaStatement } from '../../logic/formula-file.js';
import { postOrder } from '../../logic/traversal.js';
import { firstValueOf, type Domain, type Value } from '../../logic/types.js';
import type { Fix, TextEdit } from '../../protocol/problem.js';
import type { Assignment } from '../../protocol/result.js';
import type { Source } from '../requests.js';

const MOST_FIXES = 3;
const MEGABYTES = 64;
/** Effort is counted in the characters that are read, or in what takes about as long. */
const EFFORT = { ofFile: 400_000, ofCheck: 150_000, leastOfCandidate: 400, ofReport: 200 };

class OutOfEffort extends Error {}

/** Looks for one edit that makes a failed equivalence hold. It compiles and checks each edit that it offers. */
export class Corrections {
  private leftForFile = EFFORT.ofFile;
  private left = 0;

  constructor(private readonly source: Source) {}

  of(check: FormulaStatement, counterexample: Assignment): Fix[] {
    const allowance = (this.left = Math.min(EFFORT.ofCheck, this.leftForFile));
    const fixes: Fix[] = [];
    try {
      for (const edit of this.mendingEdits(check, counterexample)) {
        if (fixes.push({ title: this.titleOf(edit), edits: [edit] }) === MOST_FIXES) break;
      }
    } catch (error) {
      if (!(error instanceof OutOfEffort || error instanceof OutOfMemory)) throw error;
    }
    this.leftForFile -= allowance - this.left;
    return fixes;
  }

  private *mendingEdits(check: FormulaStatement, counterexample: Assignment): Generator<TextEdit> {
    const { source } = this;
    this.spend(source.text.length);
    const { text, mutations } = mutationsOf(source.text, check.span);
    const imported = (source.imports ?? []).reduce(
      (sum, { content }) => sum + (typeof content === 'string' ? content.length : 0),
      0,
    );
    const length = text.replace(/\s+/g, ' ').length + imported;
    const counterexamples = [counterexample];
    const later: Mutation[] = [];
    for (const round of [mutations, later]) {
      for (const { edit, alternatives } of round) {
        this.spend(Math.max(length, EFFORT.leastOfCandidate));
        const { program } = compileFormulas(
          text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end),
          source,
        );
        this.spend(program?.builder.size ?? 0);
        if (program && isRefutedBy(counterexample, program)) continue;
        if (program && this.holds(program, counterexamples)) yield edit;
        else for (const alternative of alternatives?.() ?? []) later.push(alternative);
      }
    }
  }

  /** A failure adds to `counterexamples`, which then spare most later candidates their diagrams. */
  private holds(file: FormulaFile, counterexamples: Assignment[]): boolean {
    if (counterexamples.some((assignment) => isRefutedBy(assignment, file))) return false;
    const checker = new FormulaChecker(file, {
      memoryMegabytes: MEGABYTES,
      onProgress: () => this.spend(EFFORT.ofReport),
    });
    if (checker.faults().length > 0) return false;
    const { verdict, assignment } = checker.answer(file.statements[0]);
    if (assignment) counterexamples.push(assignment);
    return verdict === 'holds';
  }

  private titleOf({ span, text }: TextEdit): string {
    const old = this.source.text.slice(span.start, span.end);
    const { line, column } = new LineIndex(this.source.text).positionAt(span.start);
    const [from, to] = [old, text].map((side) =>
      side
        .trim()
        .replace(/\s+/g, ' ')
        .replace(/^(.{30}).{2,}/u, '$1…'),
    );
    return `Make the sides equal: change \`${from}\` to \`${to}\` at ${line}:${column}`;
  }

  private spend(effort: number): void {
    if (effort > this.left) throw new OutOfEffort();
    this.left -= effort;
  }
}

/** A quick test, which leaves quantifiers to the diagrams. */
function isRefutedBy(assignment: Assignment, { statements: [check], variables }: FormulaFile): boolean {
  if (postOrder(phrasesOf(check).map(({ expression }) => expression)).some((node) => 'variables' in node)) return false;
  const spellings = new Map(assignment);
  const [left, right] = valuesAt(
    check,
    variables.map(({ name, domain }) => valueOf(spellings.get(name), domain)),
  );
  return left !== right;
}

function valueOf(spelling: string | undefined, domain: Domain): Value {
  const first = firstValueOf(domain);
  if (spelling === undefined) return first;
  return typeof first === 'boolean' ? spelling === 'true' : typeof first === 'bigint' ? BigInt(spelling) : spelling;
}
