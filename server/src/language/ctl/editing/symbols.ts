import type { Occurrence } from '../../editing/text-index.js';
import type { Instance } from '../names/entity.js';
import { textOf, type Name } from '../syntax/term.js';
import type { ModelNames } from './model-names.js';

export const BUILT_IN = 'is built in';

/** What a part of a name means. Its symbol may yet be joined with others. */
export type Meaning = Omit<Occurrence, 'span' | 'declares'>;
/** One for each part of a name, but for an index or `self`. */
type Meanings = readonly (Meaning | undefined)[];

/**
 * A name in a module has a key in each instance, and all those keys are one symbol. So the `x` of `p.x`, where `p` is
 * a parameter, ties together the `x` of each module whose instance is passed for it.
 */
export class Symbols {
  /** Disjoint sets, as trees. */
  private readonly parents = new Map<string, string>();
  private readonly known = new Map<readonly Instance[], Map<string, Meanings>>();

  constructor(private readonly names: ModelNames) {}

  /** The one that stands for all those joined with `symbol` so far. */
  rootOf(symbol: string): string {
    let root = symbol;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    if (root !== symbol) this.parents.set(symbol, root);
    return root;
  }

  ofModule(text: string): Meaning {
    const { modules, sketch } = this.names;
    const span = (sketch.imports.find(({ name }) => name.text === text) ?? modules.get(text))?.name.span;
    const fixed = text === 'main' ? 'is where the model starts' : undefined;
    return { symbol: `module ${text}`, kind: span && 'module', fixed, definition: span && { span } };
  }

  ofConstant(text: string): Meaning {
    const span = this.names.table.constants.get(text);
    const fixed = text === 'main' && this.names.hierarchy.scheduler ? BUILT_IN : undefined;
    return { symbol: `value ${text}`, kind: span && 'value', fixed, definition: span && { span } };
  }

  ofParts(name: Name, scopes: readonly Instance[]): Meanings {
    const { parts } = name;
    const byText = this.known.get(scopes) ?? new Map<string, Meanings>();
    const text = textOf(name);
    let meanings = byText.get(text);
    if (meanings) return meanings;
    const paths = scopes.map((scope) => this.names.table.keysAlong(name, scope));
    meanings = parts.map((part, i) => {
      if (part.index !== undefined || part.text === 'self' || paths.length === 0) return undefined;
      let last = i;
      while (parts.at(last + 1)?.index !== undefined) last++;
      const keys = paths.map((path) => path[i]);
      return this.ofKeys(keys, paths[0][last], parts.length === 1 ? text : undefined);
    });
    this.known.set(scopes, byText.set(text, meanings));
    return meanings;
  }

  /** `element` has the indices too, and may be declared by itself. A `plain` name may be a symbolic constant instead. */
  private ofKeys(keys: readonly string[], element: string, plain?: string): Meaning {
    const { names } = this;
    const { table } = names;
    const entities = keys.map((key) => table.entities.get(key) ?? names.within(key).at(0));
    const constant = plain !== undefined && table.constants.has(plain) ? this.ofConstant(plain) : undefined;
    const entity = table.entities.get(element) ?? entities.find((candidate) => candidate !== undefined);
    if (constant && !entity) return constant;
    const [symbol] = keys;
    for (const key of keys) this.join(symbol, key);
    // An instance may have the name of a constant, and its name then stands for that too.
    if (constant && entities.some((other) => !other || other.kind === 'instance')) this.join(symbol, constant.symbol);
    if (!entity) return { symbol };
    const kind = names.kindOf(entity);
    if (names.isBuiltIn(entity)) return { symbol, kind, fixed: BUILT_IN };
    const isImported = entities.some((other) => other && names.isImported(other));
    const definition = table.origins.get(entity.key) ?? { span: entity.span };
    return { symbol, kind, fixed: isImported ? 'belongs to an imported circuit' : undefined, definition };
  }

  private join(one: string, other: string): void {
    const [root, joining] = [this.rootOf(one), this.rootOf(other)];
    if (root !== joining) this.parents.set(joining, root);
  }
}
