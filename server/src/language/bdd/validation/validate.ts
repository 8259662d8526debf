import type { Problem } from '../../../protocol/problem.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import type { File, Statement } from '../generated/ast.js';
import { STATEMENT_WORDS } from '../keywords.js';
import type { Scopes } from '../scopes.js';
import { nodesOf } from '../syntax-tree.js';
import { checkCycles } from './cycles.js';
import { problemsOfForm } from './form.js';
import { checkNames } from './names.js';

/** Finds what is wrong whatever the values are. Types, indices and limits are left to lowering. */
export function validate(file: File, scopes: Scopes, problems: ProblemList): void {
  const report = (found: readonly Problem[]): void => found.forEach((problem) => problems.add(problem));
  const nodes = nodesOf(file);
  for (const node of nodes) report(problemsOfForm(node, scopes));
  report(ambiguousKeywords(file));
  checkNames(nodes, scopes, problems);
  checkCycles(scopes, problems);
}

/** Beside `let size(x) = …`, the statement `size (a)` could be a call. */
function ambiguousKeywords({ statements }: File): Problem[] {
  const functions = new Set<string | undefined>(
    statements.flatMap((node) => (node.$type === 'Definition' && node.parameters.length > 0 ? [node.name.text] : [])),
  );
  return statements.flatMap((statement) => {
    const keyword = keywordBeforeBracket(statement);
    if (!functions.has(keyword)) return [];
    const message = `\`${keyword ?? ''}\` could be the keyword or your definition here. Give the definition another name.`;
    return [errorAt(spanOf(statement), 'ambiguous-keyword', message)];
  });
}

function keywordBeforeBracket(statement: Statement): string | undefined {
  const { start, end } = spanOf(statement);
  const text = statement.$cstNode?.root.fullText.slice(start, end) ?? '';
  const [, check, keyword] = /^(check\s+)?(\w+)\s*\(/.exec(text) ?? [];
  return (check ? ['valid', 'sat', 'unsat'] : [...STATEMENT_WORDS]).find((word) => word === keyword);
}
