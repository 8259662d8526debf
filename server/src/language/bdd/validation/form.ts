import type { Fix, Problem } from '../../../protocol/problem.js';
import { insertion } from '../../shared/edits.js';
import { errorAt, warningAt } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import type { CheckStatement, CountStatement } from '../generated/ast.js';
import { NO_DOTS } from '../imports/members.js';
import type { Level } from '../operators.js';
import type { Scopes } from '../scopes.js';
import type { SyntaxNode } from '../syntax-tree.js';
import { chainsOf, headOf, termOf, type Chain } from '../terms.js';

/** What the grammar lets through, but cannot be meant or is easily misread. */
export function problemsOfForm(node: SyntaxNode, scopes: Scopes): Problem[] {
  switch (node.$type) {
    case 'Formula':
      return chainsOf(termOf(node)).flatMap((chain) => [...mixedOperators(chain), ...chainedComparison(chain)]);
    case 'CheckStatement':
      return incompleteCheck(node);
    case 'CountStatement':
      return missingLet(node, scopes);
    case 'Member':
      return scopes.hasImports ? [] : [errorAt(spanOf(node), 'syntax', NO_DOTS)];
    default:
      return [];
  }
}

/** Each level, with the tighter one that some textbooks rank with it or below it. */
const DISPUTED: Partial<Record<Level, Level>> = { iff: 'implies', or: 'xor' };

function mixedOperators(outer: Chain): Problem[] {
  const inner = outer.operands.filter(
    (term): term is Chain => term.$type === 'Chain' && term.level === DISPUTED[outer.level],
  );
  if (inner.length === 0) return [];
  const [tight, loose] = [inner[0].operators[0], outer.operators[0]];
  const message = `Textbooks disagree on \`${tight}\` beside \`${loose}\`. Here \`${tight}\` binds tighter: add brackets to say so.`;
  const edits = inner.flatMap(({ span }) => [insertion(span.start, '('), insertion(span.end, ')')]);
  return [warningAt(outer.span, 'mixed-operators', message, [{ title: 'Add brackets', edits }])];
}

function chainedComparison({ level, operators, span }: Chain): Problem[] {
  if (operators.length < 2 || (level !== 'comparison' && level !== 'range')) return [];
  const [first, second] = operators;
  const message =
    level === 'range'
      ? 'A range has just two ends.'
      : `Comparisons do not chain: write \`a ${first} b & b ${second} c\`.`;
  return [errorAt(span, 'syntax', message)];
}

function incompleteCheck({ left, relation }: CheckStatement): Problem[] {
  if (!left) return [];
  const span = spanOf(left);
  const isSingle = left.items.length === 1 && !left.repetition;
  if (relation === '==' && !isSingle)
    return [errorAt(span, 'syntax', '`==` has one formula on each side, not a list.')];
  if (relation) return [];
  const fixes = ['valid', 'sat', 'unsat'].map((word) => prefixing(span.start, word));
  const message =
    'Say what to check: `check valid f`, `check sat f`, `check unsat f`, `check f == g` or `check f |= g`.';
  return [errorAt(span, 'syntax', message, isSingle ? fixes : [])];
}

/** `f = a & b` is a formula, but hardly the one that was meant. */
function missingLet(statement: CountStatement, scopes: Scopes): Problem[] {
  const { operands, operators } = statement.formula;
  const name = operators.at(0) === '=' ? headOf(operands[0]) : undefined;
  if (!name || operands[0].suffixes.length > 0 || scopes.bindingOf(name)?.kind !== 'implicit') return [];
  const span = spanOf(name);
  if (span.start !== spanOf(statement).start) return [];
  const message = `This compares a variable \`${name.text}\` with what follows. A definition starts with \`let\`.`;
  return [warningAt(span, 'missing-let', message, [prefixing(span.start, 'let')])];
}

function prefixing(offset: number, keyword: string): Fix {
  return { title: `Add \`${keyword}\``, edits: [insertion(offset, `${keyword} `)] };
}
