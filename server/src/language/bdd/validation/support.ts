import type { Problem } from '../../../protocol/problem.js';
import { errorAt } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import type { SyntaxNode } from '../syntax-tree.js';

/** The constructs that the grammar knows and nothing else does yet. */
export function unsupportedConstructs(nodes: readonly SyntaxNode[]): Problem[] {
  return nodes.flatMap((node) => {
    const message = messageFor(node);
    return message ? [errorAt(spanOf(node), 'not-supported', message)] : [];
  });
}

function messageFor(node: SyntaxNode): string | undefined {
  if (node.$type === 'Domain') return 'Finite domains are not supported yet: every variable is true or false.';
  if (node.$type === 'ProbabilityStatement') return '`probability` is not supported yet. `count` gives the numerator.';
  return undefined;
}
