import type { Variable } from '../../../logic/expression.js';
import type { FormulaFile, FormulaStatement, VariableOrder } from '../../../logic/formula-file.js';
import type { Span } from '../../../protocol/problem.js';
import type { ProblemList } from '../../shared/problem-list.js';
import { joinSpans, spanOf } from '../../shared/source.js';
import { run, type Computation } from '../../shared/trampoline.js';
import type * as ast from '../generated/ast.js';
import { isReference } from '../scopes.js';
import { nodesOf } from '../syntax-tree.js';
import { lowerDomain } from './domains.js';
import type { FormulaLowering } from './formulas.js';
import { TOP } from './frames.js';
import { RequestLowering, type AskingStatement } from './requests.js';
import type { Range } from './values.js';

export interface LoweredFile {
  readonly program: FormulaFile;
  readonly orderAt: ReadonlyMap<ast.Statement, VariableOrder>;
  readonly lastOrder: VariableOrder;
}

/** There is no result if an error was added to `problems`. */
export function lowerFile(file: ast.File, lowering: FormulaLowering, problems: ProblemList): LoweredFile | undefined {
  const attempt = <Result>(computation: Computation<Result>): Result | undefined =>
    problems.attempt(() => run(computation));
  for (const binding of lowering.scopes.globals) {
    if (binding.kind === 'import') problems.attempt(() => lowering.imports.moduleOf(binding.statement));
    if (binding.kind === 'variable' && problems.errorCount === 0) attempt(declare(binding.declaration, lowering));
  }
  if (problems.errorCount > 0) return undefined;

  // Undeclared variables come to light as the statements are expanded, so the first order is filled in last.
  const initial = { leading: [] as Variable[] };
  let order: VariableOrder = initial;
  const orderAt = new Map<ast.Statement, VariableOrder>();
  const statements: FormulaStatement[] = [];
  const requests = new RequestLowering(lowering);
  for (const statement of file.statements) {
    if (statement.$type === 'OrderStatement') {
      order = { leading: attempt(lowering.variables(statement.variables, TOP)) ?? [], earlier: order };
    } else if (statement.$type === 'Definition') {
      if (statement.parameters.length === 0) attempt(lowering.definitions.apply(statement, []));
    } else if (isAsking(statement)) {
      const request = attempt(requests.request(statement));
      const text = lowering.source.oneLine(spanWithoutKeyword(statement));
      if (request) statements.push({ ...request, order, text, span: spanOf(statement) });
    }
    orderAt.set(statement, order);
  }
  problems.attempt(() => noteUnexpandedVariables(file, lowering));
  if (problems.errorCount > 0) return undefined;
  // A call of an imported definition can bring further variables of its file to light. They come last.
  const latecomers = lowering.unit.importer ? [] : lowering.table.variables;
  initial.leading = [...new Set([...lowering.table.inOrder(), ...latecomers])];
  const { builder, table, clauseSets } = lowering;
  const variables = lowering.unit.importer ? initial.leading : [...table.variables];
  return { program: { builder, variables, order: initial, statements, clauseSets }, orderAt, lastOrder: order };
}

function* declare(declaration: ast.VariableDeclaration, lowering: FormulaLowering): Computation<void> {
  const dimensions: Range[] = [];
  for (const range of declaration.dimensions) {
    dimensions.push(lowering.as.range(yield* lowering.formula(range, TOP), range));
  }
  const domain = yield* lowerDomain(lowering, declaration.domain);
  lowering.arrays.set(declaration, lowering.table.declare(declaration.name, dimensions, domain));
}

/** A name appears in the text even where it is never expanded, as in a definition that is not called. */
function noteUnexpandedVariables(file: ast.File, { scopes, table, instances }: FormulaLowering): void {
  if (scopes.declaresVariables) return;
  for (const name of nodesOf(file).filter(isReference)) {
    const operand = name.$container as ast.Operand;
    const isPlain = operand.suffixes.length === 0 && scopes.bindingOf(name)?.kind === 'implicit';
    if (isPlain && !instances.has(operand)) table.mention(name, []);
  }
}

export function isAsking(statement: ast.Statement): statement is AskingStatement {
  return statement.$type === 'CheckStatement' || 'formula' in statement;
}

function spanWithoutKeyword(statement: AskingStatement): Span {
  const whole = spanOf(statement);
  if (statement.$type !== 'CheckStatement') return joinSpans(spanOf(statement.formula), whole);
  return statement.property ? spanOf(statement.right) : { start: whole.start + 'check'.length, end: whole.end };
}
