import type { Span, TextEdit } from '../../../protocol/problem.js';
import { spanOf } from '../../shared/source.js';
import type { Formula, Operand, Statement } from '../generated/ast.js';
import { isAsking } from '../lowering/file.js';
import { isReference, Scopes } from '../scopes.js';
import { nodesOf, pathFrom, type SyntaxNode } from '../syntax-tree.js';
import { formulaReader } from '../syntax.js';

/** One small change to a formula. */
export interface Mutation {
  readonly edit: TextEdit;
  /** Other literals for the same place. Unless negating the literal helps on a counterexample, none of them can. */
  readonly alternatives?: () => Mutation[];
}

export interface Mutations {
  /** The file with its other questions blanked out, so that it is quick to compile and every offset stays. */
  readonly text: string;
  /** The likeliest slips first. */
  readonly mutations: Iterable<Mutation>;
}

/** Operators that may be mistaken for each other, in one style. */
const OPERATOR_GROUPS = [
  '& | xor -> <->',
  '&& || ^ => <=>',
  'and or xor -> <->',
  '∧ ∨ ⊕ → ↔',
  '= != < <= > >=',
  '= ≠ < ≤ > ≥',
  '+ - * / mod',
].map((group) => group.split(' '));

/** The changes of one operator or literal in the `check … == …` at `span`, or in a definition that just one side uses. */
export function mutationsOf(text: string, span: Span): Mutations {
  const { root } = formulaReader.read(text);
  const check = root?.statements.find((statement) => spanOf(statement).start === span.start);
  if (!root || check?.$type !== 'CheckStatement' || !check.left) return { text, mutations: [] };
  const scopes = new Scopes(root);
  const [left, right] = [check.left, check.right].map((side) => partsOf(side, scopes));
  const own = [...right, ...left].filter((part) => left.has(part) !== right.has(part));
  const others = root.statements.filter((statement) => statement !== check && isAsking(statement));
  const [onLeft, onRight] = [left, right].map((side) => [...side].flatMap(nodesOf).filter(isLiteral));
  const slice = (literal: Operand): string => textAt(withoutPrefixes(literal), text);
  const symbols = scopes.globals.flatMap(({ kind, name }) => (kind === 'symbol' ? [name.text] : []));
  // To borrow a definition from the other side would make the sides equal and mend nothing.
  const isBorrowable = ({ atom }: Operand): boolean =>
    isReference(atom) && scopes.bindingOf(atom)?.kind !== 'definition';
  const namesFor = (literal: Operand): string[] => {
    const [near, far] = onLeft.includes(literal) ? [onLeft, onRight] : [onRight, onLeft];
    const distance = (other: Operand): number => Math.abs(spanOf(other).start - spanOf(literal).start);
    const nearestFirst = [...near, ...far.filter(isBorrowable)].sort((a, b) => distance(a) - distance(b));
    const parameters = pathFrom(literal).flatMap((node) => (node.$type === 'Definition' ? node.parameters : []));
    const names = new Set([...parameters.map(({ text }) => text), ...nearestFirst.map(slice)]);
    names.delete(slice(literal));
    return [...new Set([...[...names].flatMap((name) => [name, `!${name}`]), ...symbols, 'true', 'false'])];
  };
  return { text: blanked(text, others), mutations: mutationsIn(own.flatMap(nodesOf), namesFor, text) };
}

function* mutationsIn(
  nodes: readonly SyntaxNode[],
  namesFor: (literal: Operand) => string[],
  text: string,
): Generator<Mutation> {
  const replacementsOf = (literal: Operand): Mutation[] =>
    namesFor(literal).map((name) => ({ edit: { span: spanOf(literal), text: name } }));
  const operands = nodes.filter((node) => node.$type === 'Operand');
  for (const operand of operands) {
    const span = spanOf(operand);
    if (operand.atom.$type === 'Numeral') {
      for (const step of [1n, -1n])
        yield { edit: { span: spanOf(operand.atom), text: String(BigInt(operand.atom.text.split('.')[0]) + step) } };
    } else if (operand.atom.$type === 'TruthValue') {
      yield {
        edit: { span: spanOf(operand.atom), text: ['true', '⊤'].includes(operand.atom.text) ? 'false' : 'true' },
      };
    } else {
      const edit = {
        span,
        text: operand.prefixes.length === 1 ? textAt(withoutPrefixes(operand), text) : `!${textAt(span, text)}`,
      };
      yield {
        edit,
        alternatives: isLiteral(operand) && !isRepeated(operand) ? () => replacementsOf(operand) : undefined,
      };
    }
  }
  for (const node of nodes) if (node.$type === 'Formula') yield* otherOperators(node, text);
  for (const operand of operands) if (isLiteral(operand) && isRepeated(operand)) yield* replacementsOf(operand);
}

function* otherOperators({ operands, operators }: Formula, text: string): Generator<Mutation> {
  for (const [i, operator] of operators.entries()) {
    const start = text.indexOf(operator, spanOf(operands[i]).end);
    const span = { start, end: start + operator.length };
    const isSpaced = /\s/.test(text[start - 1]) && /\s/.test(text[span.end]);
    for (const other of OPERATOR_GROUPS.find((group) => group.includes(operator)) ?? []) {
      if (other !== operator) yield { edit: { span, text: isSpaced || !/\w/.test(other) ? other : ` ${other} ` } };
    }
  }
}

/** `side`, and the bodies of the definitions that it uses, directly or not. */
function partsOf(side: SyntaxNode, scopes: Scopes): Set<SyntaxNode> {
  const parts = new Set([side]);
  for (const part of parts) {
    for (const reference of nodesOf(part).filter(isReference)) {
      const binding = scopes.bindingOf(reference);
      if (binding?.kind === 'definition') parts.add(binding.definition.body);
    }
  }
  return parts;
}

function isLiteral(node: SyntaxNode): node is Operand {
  return (
    node.$type === 'Operand' && node.atom.$type === 'Identifier' && node.suffixes.every(({ $type }) => $type !== 'Call')
  );
}

/** Whether it may have several values under one assignment. */
function isRepeated(operand: Operand): boolean {
  return pathFrom(operand).some(
    (node) =>
      ['Aggregate', 'Quantifier'].includes(node.$type) ||
      ('repetition' in node && node.repetition) ||
      ('parameters' in node && node.parameters.length > 0),
  );
}

function withoutPrefixes(operand: Operand): Span {
  return { start: spanOf(operand.atom).start, end: spanOf(operand).end };
}

function textAt({ start, end }: Span, text: string): string {
  return text.slice(start, end);
}

function blanked(text: string, statements: readonly Statement[]): string {
  let from = 0;
  const pieces = statements.map(spanOf).map(({ start, end }) => {
    const piece = text.slice(from, start).padEnd(end - from);
    from = end;
    return piece;
  });
  return pieces.join('') + text.slice(from);
}
