import { quoted } from '../../../protocol/wording.js';
import { errorAt, Refusal, type ProblemList } from '../../shared/problem-list.js';
import { depthFirst } from '../depth-first.js';
import { isDefinition, nameOf, type Definition } from '../names/entity.js';
import type { NameTable } from '../names/name-table.js';
import { PLACES } from '../syntax/placement.js';
import { forEachTerm, type Term } from '../syntax/term.js';
import { through } from '../wording.js';
import type { Meaning } from './meaning.js';
import type { Site, Uses } from './term-lowering.js';

const NOWHERE = { start: Infinity, end: Infinity };

interface Value {
  readonly meaning: Meaning;
  readonly uses: Uses;
}

/** Lowers each definition and parameter once, after those that it needs, so that a long chain takes no stack. */
export class Definitions {
  private readonly values = new Map<Definition, Value | undefined>();
  private readonly settle = depthFirst<Definition>({
    successors: (definition) => this.neededBy(definition),
    finish: (definition) =>
      this.values.set(
        definition,
        this.problems.attempt(() => this.compute(definition)),
      ),
    onCycle: (cycle) => this.reportCycle(cycle),
  });

  constructor(
    private readonly names: NameTable,
    private readonly problems: ProblemList,
    private readonly lower: (term: Term, site: Site) => Meaning,
  ) {}

  valueOf(definition: Definition): Value {
    this.settle(definition);
    const value = this.values.get(definition);
    if (value) return value;
    // An argument such as `a.p.x` for `p` leads back to itself by a way that no search sees, since it resolves to nothing.
    if (this.problems.errorCount === 0) this.reportCycle([definition]);
    throw new Refusal();
  }

  private compute({ value, scope }: Definition): Value {
    const uses: Uses = {};
    return { meaning: this.lower(value, { scope, place: PLACES.definition, uses }), uses };
  }

  private neededBy({ value, scope }: Definition): Definition[] {
    const needed: Definition[] = [];
    forEachTerm(value, (term) => {
      const entity = term.kind === 'name' ? this.names.resolve(term, scope)?.entity : undefined;
      if (entity && isDefinition(entity) && this.names.target(entity).kind !== 'instance') needed.push(entity);
    });
    return needed;
  }

  /** At the definition that comes first in the text, wherever the search entered the cycle. */
  private reportCycle(cycle: readonly Definition[]): void {
    // The gates of an imported circuit have no place in the text, so the argument that closes their loop is blamed.
    const spans = cycle.map(({ kind, key, span, value, scope }) =>
      kind === 'parameter' && this.names.origins.has(key) ? value.span : scope.module.origins ? NOWHERE : span,
    );
    const first = spans.reduce((best, { start }, i) => (start < spans[best].start ? i : best), 0);
    const names = [...cycle.slice(first), ...cycle.slice(0, first)]
      .map(nameOf)
      .filter((name, i) => i === 0 || !name.includes('.#'));
    const message = `${quoted(names[0])} is defined in terms of itself${through(names)}.`;
    this.problems.add(errorAt(spans[first], 'circular-definition', message));
  }
}
