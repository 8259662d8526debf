import type { Place } from '../../protocol/problem.js';
import { spanOf, touches } from '../shared/source.js';
import { isMember, type File, type Identifier } from './generated/ast.js';
import type { FormulaLowering } from './lowering/formulas.js';
import { isReference, listedBy, type Scopes } from './scopes.js';
import { nodesOf, type SyntaxNode } from './syntax-tree.js';
import { nameOf } from './terms.js';

/** Where the name or the path at `offset` is defined. Imported names are known only from `lowering`. */
export function definitionAt(
  offset: number,
  root: File,
  scopes: Scopes,
  lowering?: FormulaLowering,
): Place | undefined {
  const nodes = nodesOf(root);
  const touched = nodes.filter((node) => touches(spanOf(node), offset));
  const name = touched.findLast((node) => node.$type === 'Identifier' || node.$type === 'Quoted');
  if (name && isReference(name)) {
    const declaration = declarationOf(name, nodes, scopes);
    return declaration && { span: spanOf(declaration) };
  }
  const node = name ? indexAfter(name) : touched.findLast(({ $type }) => $type === 'Subscript');
  return (node && lowering?.places.get(node)) ?? (name && lowering?.places.get(name));
}

/** On the `out` of `m.out[3]`, it is the one output that is meant. */
function indexAfter({ $container: member }: SyntaxNode): SyntaxNode | undefined {
  if (!isMember(member)) return undefined;
  const next = member.$container.suffixes.at((member.$containerIndex ?? 0) + 1);
  return next?.$type === 'Subscript' ? next : undefined;
}

/** A variable without a declaration is introduced by its quantifier, or else where it first appears. */
function declarationOf(reference: Identifier, nodes: readonly SyntaxNode[], scopes: Scopes): Identifier | undefined {
  const binding = scopes.bindingOf(reference);
  if (binding?.kind !== 'implicit') return binding && 'name' in binding ? binding.name : undefined;
  const quantifier = scopes.quantifierOf(reference);
  return (quantifier ? listedBy(quantifier) : nodes.filter(isReference))
    .filter((other) => nameOf(other) === nameOf(reference) && scopes.bindingOf(other) === binding)
    .reduce((first, other) => (spanOf(other).start < spanOf(first).start ? other : first), reference);
}
