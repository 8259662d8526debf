import { LIMITS } from '../../../protocol/limits.js';
import { grouped } from '../../../protocol/wording.js';
import { Refusal } from '../../shared/problem-list.js';
import type { Identifier } from '../generated/ast.js';
import { refuse, type Meaning, type Origin } from './values.js';

/** The value of a parameter or a counter, and those of the ones around it. */
export interface Local {
  readonly name: Identifier;
  readonly meaning: Meaning;
  readonly outer?: Local;
  /** On the last parameter: the values of all, so that none takes a walk along the others. */
  readonly parameters?: ReadonlyMap<Identifier, Meaning>;
}

/** The circumstances in which a term is expanded. */
export interface Frame {
  readonly locals?: Local;
  /** How often this text is sure to be expanded, so that a hopeless nest of generators is refused at once. */
  readonly repeats: number;
}

export const TOP: Frame = { repeats: 1 };

export function bind({ locals }: Frame, name: Identifier, meaning: Meaning, repeats = 1): Frame {
  return { locals: { name, meaning, outer: locals }, repeats };
}

/** For the body of a definition. */
export function bindParameters(names: readonly Identifier[], values: readonly Meaning[]): Frame {
  const { locals } = names.reduce((frame, name, i) => bind(frame, name, values[i]), TOP);
  if (!locals) return TOP;
  return { locals: { parameters: new Map(names.map((name, i) => [name, values[i]])), ...locals }, repeats: 1 };
}

/** For text that a condition may skip. */
export function conditionally({ locals }: Frame): Frame {
  return { locals, repeats: 1 };
}

export function lookUp({ locals }: Frame, name: Identifier): Meaning {
  for (let local = locals; local; local = local.outer) {
    const meaning = local.name === name ? local.meaning : local.parameters?.get(name);
    if (meaning !== undefined) return meaning;
  }
  throw new RangeError(`${name.text} has no value`);
}

/** Outermost first. */
export function localsOf({ locals }: Frame): Local[] {
  const all: Local[] = [];
  for (let local = locals; local; local = local.outer) all.push(local);
  return all.reverse();
}

/** Keeps the expansion of a file within `LIMITS.terms`. */
export class TermBudget {
  private left: number = LIMITS.terms;
  private reported = false;

  spend(terms: number, origin: Origin): void {
    this.left -= terms;
    if (this.left < 0) this.refuse(origin);
  }

  /** For expanding again what has been expanded before. */
  refill(): void {
    this.left = LIMITS.terms;
  }

  /** Refuses now what would be refused later. */
  foresee(terms: number, origin: Origin): void {
    if (terms > LIMITS.terms) this.refuse(origin);
  }

  private refuse(origin: Origin): never {
    if (this.reported) throw new Refusal();
    this.reported = true;
    refuse(origin, 'too-many-terms', `The file expands to more than ${grouped(LIMITS.terms)} terms, the limit.`);
  }
}
