import { spanOf } from '../shared/source.js';
import { run } from '../shared/trampoline.js';
import type { WrittenFile } from './compile.js';
import { isFormula } from './lowering/values.js';

/** Where each definition starts that is a formula and has no parameters, by its name. */
export function namedFormulas({ origin: { root, lowering } }: WrittenFile): Map<string, number> {
  const starts = new Map<string, number>();
  for (const statement of root.statements) {
    if (statement.$type !== 'Definition' || statement.parameters.length > 0) continue;
    const meaning = run(lowering.definitions.apply(statement, []));
    if (isFormula(meaning)) starts.set(statement.name.text, spanOf(statement).start);
  }
  return starts;
}
