import { Refusal } from '../../shared/problem-list.js';
import { descend, type Computation } from '../../shared/trampoline.js';
import type { Definition } from '../generated/ast.js';
import { bindParameters, type Frame } from './frames.js';
import { isExpression, isOf, isSlice, type Meaning } from './values.js';

/** Expands each definition once for each list of arguments. */
export class Definitions {
  /** A refusal is kept whole, since the first use may have been in an arm that is ruled out, where it is not reported. */
  private readonly expansions = new Map<Definition, Map<string, Meaning | Refusal>>();

  private readonly identities = new Map<Meaning, number>();

  constructor(private readonly expand: (definition: Definition, frame: Frame) => Computation<Meaning>) {}

  *apply(definition: Definition, values: readonly Meaning[]): Computation<Meaning> {
    const known = this.expansions.get(definition) ?? new Map<string, Meaning | Refusal>();
    this.expansions.set(definition, known);
    const key = this.keyOfAll(values);
    let outcome = known.get(key);
    try {
      outcome ??= yield* descend(this.expand(definition, frameOf(definition, values)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcome = error;
    }
    known.set(key, outcome);
    if (outcome instanceof Refusal) throw outcome;
    return outcome;
  }

  /** The same for arguments that give the same expansion. */
  keyOfAll(values: readonly Meaning[]): string {
    return values.map((value) => this.keyOf(value)).join();
  }

  private keyOf(meaning: Meaning): string {
    if (typeof meaning === 'bigint') return String(meaning);
    if (isExpression(meaning)) return `#${meaning.id}`;
    if (isSlice(meaning)) return `${meaning.name}@${meaning.start}`;
    if (isOf('range', meaning)) return `${String(meaning.first)}..${String(meaning.last)}`;
    const identity = this.identities.get(meaning) ?? this.identities.size;
    this.identities.set(meaning, identity);
    return `@${identity}`;
  }
}

export function frameOf({ parameters }: Definition, values: readonly Meaning[]): Frame {
  return bindParameters(parameters, values);
}
