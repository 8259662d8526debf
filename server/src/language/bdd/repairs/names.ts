import type { Fix, Problem } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { insertion } from '../../shared/edits.js';
import type { Clues } from '../../shared/repairs/clues.js';
import {
  dependenceOn,
  respellings,
  spellsTruthValue,
  type Passage,
  type Proposal,
} from '../../shared/repairs/proposal.js';
import { spanOf } from '../../shared/source.js';
import type { Identifier, Operand, Statement, VariableDeclaration, VarStatement } from '../generated/ast.js';
import { isReference, Scopes } from '../scopes.js';
import { nodesOf } from '../syntax-tree.js';
import { formulaReader } from '../syntax.js';
import { nameOf } from '../terms.js';
import { Uses } from './uses.js';

/** The ways to mend an `unknown-name`: another spelling, a further value of a variable, or a declaration. */
export function nameProposals(text: string, error: Problem): Proposal[] {
  const { root, source } = formulaReader.read(text);
  if (!root) return [];
  const scopes = new Scopes(root);
  const nodes = nodesOf(root);
  const passages = root.statements.map(passageOf);
  const name = text.slice(error.span.start, error.span.end).normalize();
  const spellings = respellings(error, dependenceOn([name], passages));

  const unknown = nodes.filter(isReference).filter((node) => nameOf(node) === name && !scopes.bindingOf(node));
  const reference = unknown.find((node) => spanOf(node).start === error.span.start);
  const lastVar = root.statements.findLast((node) => node.$type === 'VarStatement');
  if (!reference || !lastVar || !isVariable(reference) || spellsTruthValue(name)) return spellings;
  const uses = new Uses(nodes, scopes, source, unknown);
  const answersFor = dependenceOn([name, ...uses.clues.strangers], passages);
  const values = uses.enumerations.map((declaration) => [asValue(reference, declaration)]);
  const declarations = uses.isValueOfStranger(reference) ? [] : [asVariable(reference, uses.clues, lastVar)];
  return [
    ...spellings,
    ...[...values, ...declarations].map((variants) => ({ variants, answersFor, mayCauseFaults: true })),
  ];
}

function isVariable({ $container }: Identifier): boolean {
  return ($container as Operand).suffixes.every(({ $type }) => $type === 'Subscript');
}

function asValue({ text }: Identifier, { name, domain }: VariableDeclaration): Fix {
  const { end } = spanOf(domain?.values.at(-1) ?? name);
  return { title: `Add ${quoted(text)} to the values of ${quoted(name.text)}`, edits: [insertion(end, `, ${text}`)] };
}

function asVariable({ text }: Identifier, clues: Clues, lastVar: VarStatement): Fix[] {
  const head = text + clues.dimensions.map((range) => `[${range}]`).join('');
  return clues.guesses.map((type) => {
    const declaration = type === undefined ? head : `${head}: ${type}`;
    return { title: `Declare ${quoted(declaration)}`, edits: [insertion(spanOf(lastVar).end, `, ${declaration}`)] };
  });
}

function passageOf(statement: Statement): Passage {
  const mentions = nodesOf(statement).filter(isReference).map(nameOf);
  return {
    span: spanOf(statement),
    mentions,
    defines: statement.$type === 'Definition' ? [nameOf(statement.name)] : [],
  };
}
