import type { Variable } from '../../../logic/expression.js';
import { quoted } from '../../../protocol/wording.js';
import { spanOf } from '../../shared/source.js';
import type * as ast from '../generated/ast.js';
import { refuse } from '../wording.js';
import type { DeclaredType, Identifier, InstanceStatement, VariableStatement } from './statement.js';
import { termOf, termOfPath } from './term-builder.js';
import { literalInteger, textOf, type Name, type Term } from './term.js';

/** One line of `VAR`, `IVAR` or `FROZENVAR`. */
export function declarationOf(node: ast.Declaration, role: Variable['role']): VariableStatement | InstanceStatement {
  const name = declaredName(node.name);
  if (node.type.$type !== 'OtherSpecifier') return { kind: 'variable', role, name, type: typeOf(node.type) };
  const { process, value } = node.type;
  const term = termOf(value);
  const module = moduleNamed(term);
  if (module && role === 'state') return { kind: 'instance', name, module, actuals: term.operands, process };
  if (process && !module) refuse(term.span, 'invalid-type', 'Only a module can be a `process`.');
  return { kind: 'variable', role, name, type: typeOfTerm(term) };
}

export function declaredName(path: ast.Path): Name {
  const name = plainName(path);
  if (path.name === 'self') refuse(name.span, 'syntax', '`self` cannot be declared. Leave it out.');
  return name;
}

export function plainName(path: ast.Path): Name {
  const term = termOfPath(path);
  return term.kind === 'name' ? term : refuse(term.operands[1].span, 'syntax', 'An index here must be a plain number.');
}

export function symbolOf(term: Term): Identifier {
  if (term.kind === 'name' && term.parts.length === 1 && textOf(term) !== 'self') return term.parts[0];
  if (term.kind === 'literal' && typeof term.value === 'boolean') {
    refuse(term.span, 'invalid-type', 'An enumeration cannot hold `TRUE` or `FALSE`. Use the type `boolean`.');
  }
  return refuse(term.span, 'invalid-type', 'Only plain names and integers can be listed here.');
}

function moduleNamed(term: Term): Identifier | undefined {
  if (term.kind === 'call') return { text: term.callee.symbol, span: term.callee.span };
  return term.kind === 'name' && term.parts.length === 1 ? term.parts[0] : undefined;
}

function typeOf(node: ast.TypeSpecifier): DeclaredType {
  switch (node.$type) {
    case 'BooleanSpecifier':
      return { kind: 'boolean' };
    case 'WordSpecifier':
      return { kind: 'word', signed: node.signed, width: termOf(node.width) };
    case 'OtherSpecifier':
      if (node.process)
        refuse(spanOf(node), 'invalid-type', 'An array cannot hold processes. Declare them one by one.');
      return typeOfTerm(termOf(node.value));
    case 'ArraySpecifier': {
      const index = typeOf(node.index);
      if (index.kind === 'range') return { kind: 'array', range: index.range, element: typeOf(node.element) };
      const code = index.kind === 'word' ? 'not-supported' : 'invalid-type';
      return refuse(spanOf(node.index), code, 'The indices of an array are a range, as in `array 0..7 of boolean`.');
    }
  }
}

export const TYPES =
  'A type is `boolean`, a range like `0..9`, an enumeration like `{on, off}`, `word[8]` or an array.';

function typeOfTerm(term: Term): DeclaredType {
  if (term.kind === 'run' && term.level === 'range') return { kind: 'range', range: term };
  if (term.kind === 'set') return enumerationOf(term.operands);
  const advice = moduleNamed(term) ? ' A module can be instantiated only under `VAR`, and not in an array.' : '';
  return refuse(term.span, 'invalid-type', `This is not a type. ${TYPES}${advice}`);
}

function enumerationOf(members: readonly Term[]): DeclaredType {
  const values = new Set<bigint | string>();
  for (const member of members) {
    const value = literalInteger(member) ?? symbolOf(member).text;
    if (values.has(value)) refuse(member.span, 'duplicate-name', `${quoted(String(value))} is listed twice.`);
    values.add(value);
  }
  const symbols = members.filter(({ kind }) => kind === 'name').map(symbolOf);
  return { kind: 'enumeration', values: [...values], symbols };
}
