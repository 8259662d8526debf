import type { Place, Span } from '../../../protocol/problem.js';
import { didYouMean, type Suggestion } from '../../shared/suggestions.js';
import { spelled } from '../syntax/imported-circuit.js';
import type { Name, NamePart } from '../syntax/term.js';
import type { Entity, Instance } from './entity.js';

export interface Resolution {
  readonly entity: Entity;
  /** What is left of the name: `[2]` of `a[2]`, where `a` is an array. */
  readonly indices: readonly NamePart[];
}

/** Each takes a pass over all names, so a file with very many errors gets no further ones. */
const MOST_SUGGESTIONS = 200;

/**
 * Every name of a model, in full. As in NuSMV, a name is a path rather than a walk through scopes: `a[1]` and `b.c`
 * may be declared by themselves, and a parameter whose argument is a name is another spelling of that name.
 */
export class NameTable {
  readonly entities = new Map<string, Entity>();
  /** The symbolic constants, which all modules share, and where each first appears. */
  readonly constants = new Map<string, Span>();
  /** By key, where an imported file defines the signals of its instances. */
  readonly origins = new Map<string, Place>();
  private readonly aliases = new Map<string, string>();
  private suggestions = 0;

  /** Returns the entity that already has the name, if there is one. */
  declare(entity: Entity): Entity | undefined {
    const earlier = this.entities.get(entity.key);
    if (!earlier) this.entities.set(entity.key, entity);
    if (entity.kind === 'parameter') this.aliases.clear();
    return earlier;
  }

  resolve(name: Name, scope: Instance): Resolution | undefined {
    const keys = this.keysAlong(name, scope);
    for (let last = keys.length - 1; last >= 0; last--) {
      const entity = this.entities.get(keys[last]);
      if (entity) return { entity, indices: name.parts.slice(last + 1) };
      if (name.parts[last].index === undefined) break;
    }
    return undefined;
  }

  /** What `entity` stands for once parameters are followed, as far as that is declared. */
  target(entity: Entity): Entity {
    return this.entities.get(this.unalias(entity.key)) ?? entity;
  }

  keyOf(name: Name, scope: Instance): string {
    return this.keysAlong(name, scope)[name.parts.length - 1];
  }

  /** The key of each prefix of `name`, declared or not. */
  keysAlong({ parts }: Name, scope: Instance): string[] {
    const keys = [parts[0].text === 'self' ? scope.key : `${scope.key}.${parts[0].text}`];
    for (let i = 1; i < parts.length; i++) keys.push(this.keyWithin(this.unalias(keys[i - 1]), parts[i].text));
    return keys;
  }

  /** The names that can follow `owner` and a dot. It takes one pass over the table. */
  membersOf(owner: Entity): string[] {
    const prefix = `${owner.key}.`;
    const keys = [...this.entities.keys()].filter((key) => key.startsWith(prefix));
    return keys.map((key) => key.slice(prefix.length)).filter((member) => /^("[^"]*"|[^.[#][^.[]*)$/.test(member));
  }

  suggest(name: string, span: Span, candidates: () => Iterable<string>): Suggestion {
    return didYouMean(name, span, this.suggestions++ < MOST_SUGGESTIONS ? candidates() : []);
  }

  /** Any imported name may be written in quotes. */
  private keyWithin(owner: string, part: string): string {
    const unquoted = part.startsWith('."') ? `${owner}.${spelled(part.slice(2, -1))}` : undefined;
    return unquoted !== undefined && this.origins.has(unquoted) ? unquoted : owner + part;
  }

  private unalias(key: string): string {
    const entity = this.entities.get(key);
    if (entity?.kind !== 'parameter' || entity.value.kind !== 'name') return key;
    let alias = this.aliases.get(key);
    if (alias === undefined) {
      // A parameter that is passed to itself ends here.
      this.aliases.set(key, key);
      alias = this.unalias(this.keyOf(entity.value, entity.scope));
      this.aliases.set(key, alias);
    }
    return alias;
  }
}
