import type { Problem } from '../../../protocol/problem.js';
import { errorAt } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import { isReference, type Scopes } from '../scopes.js';
import type { SyntaxNode } from '../syntax-tree.js';

/** The constructs that the grammar knows and nothing else does yet. */
export function unsupportedConstructs(nodes: readonly SyntaxNode[], scopes: Scopes): Problem[] {
  return nodes.flatMap((node) => {
    const message = messageFor(node, scopes);
    return message ? [errorAt(spanOf(node), 'not-supported', message)] : [];
  });
}

function messageFor(node: SyntaxNode, scopes: Scopes): string | undefined {
  if (node.$type === 'Domain') return 'Finite domains are not supported yet: every variable is true or false.';
  if (node.$type === 'ProbabilityStatement') return '`probability` is not supported yet. `count` gives the numerator.';
  const binding = isReference(node) ? scopes.bindingOf(node) : undefined;
  return binding?.kind === 'built-in' && binding.builtIn === 'word' ? '`word` is not supported yet.' : undefined;
}
