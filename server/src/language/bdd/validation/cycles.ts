import { listed } from '../../../protocol/wording.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import { descend, run, type Computation } from '../../shared/trampoline.js';
import type { Definition } from '../generated/ast.js';
import { isReference, type Scopes } from '../scopes.js';
import { nodesOf } from '../syntax-tree.js';

const MOST_NAMES_SHOWN = 6;

/** Reports each use of a name that closes a circle of definitions. */
export function checkCycles(scopes: Scopes, problems: ProblemList): void {
  const path: Definition[] = [];
  const placeOnPath = new Map<Definition, number>();
  const visited = new Set<Definition>();

  function* visit(definition: Definition): Computation<void> {
    visited.add(definition);
    placeOnPath.set(definition, path.push(definition) - 1);
    for (const reference of nodesOf(definition.body).filter(isReference)) {
      const binding = scopes.bindingOf(reference);
      if (binding?.kind !== 'definition') continue;
      const place = placeOnPath.get(binding.definition);
      if (place !== undefined) problems.add(errorAt(spanOf(reference), 'circular-definition', describeCircle(place)));
      else if (!visited.has(binding.definition)) yield* descend(visit(binding.definition));
    }
    path.pop();
    placeOnPath.delete(definition);
  }

  function describeCircle(from: number): string {
    const [first, ...others] = path.slice(from, from + MOST_NAMES_SHOWN).map(({ name }) => `\`${name.text}\``);
    if (from + MOST_NAMES_SHOWN < path.length) others.push('…');
    return `${first} is defined in terms of itself${others.length > 0 ? `, through ${listed(others)}` : ''}.`;
  }

  for (const binding of scopes.globals) {
    if (binding.kind === 'definition' && !visited.has(binding.definition)) run(visit(binding.definition));
  }
}
