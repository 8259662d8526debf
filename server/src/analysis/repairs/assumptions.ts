import type { Effort } from '../../checker/effort.js';
import { DiagramSource } from '../../checker/formulas/diagram-source.js';
import { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import { ShortestCubes, type Literal } from '../../checker/formulas/shortest-cubes.js';
import { trivialChecks } from '../../checker/triviality/trivial-checks.js';
import { compileFormulas } from '../../language/bdd/compile.js';
import { assumer } from '../../language/bdd/repairs/assume.js';
import type { Expression } from '../../logic/expression.js';
import type { Check, FormulaFile } from '../../logic/formula-file.js';
import type { Fix } from '../../protocol/problem.js';
import type { Source } from '../requests.js';
import { applied } from './edits.js';
import { stepsToCompile } from './search.js';

/** So many are found, of which the best are offered. */
const MOST_COMPARED = 8;
/** To give each a selector would take too long. */
const MOST_VARIABLES = 1000;

/** The shortest conjunctions under which a failed check holds, and which its hypotheses do not contradict. */
export function* assumptions(source: Source, file: FormulaFile, check: Check, effort: Effort): Generator<Fix> {
  const ofValues = check.kind === 'equivalence' && check.left.expression.type.sort !== 'boolean';
  const assume = assumer(source.text, check.span, ofValues);
  for (const fix of shortestAssumptions(file, check, effort).map(assume)) {
    if (holdsAfter(fix, source, check, effort)) yield fix;
  }
}

function holdsAfter(fix: Fix, source: Source, check: Check, effort: Effort): boolean {
  effort.spend(stepsToCompile(source, source.text));
  const { program } = compileFormulas(applied(source.text, fix), source);
  const statement = program?.statements.find(({ span }) => span.start === check.span.start);
  if (!program || !statement) return false;
  const file = { ...program, statements: [statement] };
  const checker = new FormulaChecker(file, effort.options);
  if (checker.faults().length > 0) return false;
  const answer = checker.answer(statement);
  return answer.verdict === 'holds' && [...trivialChecks(file, new Map([[statement, answer]]), effort)].length === 0;
}

function shortestAssumptions(file: FormulaFile, check: Check, effort: Effort): string[][] {
  const { builder } = file;
  const argument = 'argument' in check ? check.argument : undefined;
  const hypotheses = builder.and(argument?.hypotheses.map(({ expression }) => expression) ?? []);
  const thesis = argument?.thesis.expression ?? claimOf(file, check);
  const goals = [hypotheses, thesis];
  const variables = new DiagramSource(file, effort.options).mentionedIn(goals, check);
  if (variables.length > MOST_VARIABLES) return [];

  const place = { span: check.span, order: { leading: variables } };
  const source = new DiagramSource({ ...file, variables, statements: [] }, effort.options);
  const job = { goals, place, inFileOrder: false, activity: 'looking for an assumption' };
  return source.with(job, ([given, claimed], diagrams) => {
    const context = diagrams.encoding.confine(given, variables);
    const cubes = new ShortestCubes(builder, diagrams, context.without(claimed), variables).meeting(
      context,
      MOST_COMPARED,
    );
    // An assumption that needs the hypotheses says more than one that just has the thesis in it.
    const ranked = cubes.map(({ literals, diagram }) => ({
      literals,
      begsTheQuestion: diagrams.encoding.confine(diagram, variables).entails(claimed),
    }));
    return ranked
      .sort(
        (a, b) =>
          Number(a.begsTheQuestion) - Number(b.begsTheQuestion) ||
          variables.indexOf(a.literals[0].variable) - variables.indexOf(b.literals[0].variable),
      )
      .map(({ literals }) => literals.map(spell));
  });
}

function claimOf({ builder }: FormulaFile, check: Check): Expression {
  if (check.kind === 'equivalence') return check.agreement;
  if (check.kind === 'entailment') return check.conclusion.expression;
  return check.kind === 'unsat' ? builder.not(check.formula.expression) : check.formula.expression;
}

function spell({ variable: { name }, relation, value }: Literal): string {
  return typeof value === 'boolean' ? `${value ? '' : '!'}${name}` : `${name} ${relation} ${value}`;
}
