import type { Span } from '../../../protocol/problem.js';
import type { Scan } from '../../editing/scan.js';
import type { Occurrence } from '../../editing/text-index.js';
import type { Instance } from '../names/entity.js';
import { textOf, type Name } from '../syntax/term.js';
import type { ModelNames } from './model-names.js';
import { pathAt, startsPath, subjectBefore } from './paths.js';
import type { Section } from './sections.js';
import type { Duty } from './sketch.js';

const BUILT_IN = 'is built in';

/** What a part of a name means. Its symbol may yet be joined with others. */
type Meaning = Omit<Occurrence, 'span' | 'declares'>;

/**
 * A name in a module has a key in each instance, and all those keys are one symbol. So the `x` of `p.x`, where `p` is
 * a parameter, ties together the `x` of each module whose instance is passed for it.
 */
export function occurrencesIn(names: ModelNames, rescan: (text: string) => Scan): Occurrence[] {
  const finder = new OccurrenceFinder(names, rescan);
  for (const section of names.sketch.sections) finder.read(section);
  return finder.found.map(({ span, declares, meaning: { symbol, kind, fixed, definition } }) => {
    return { span, declares, symbol: finder.symbols.rootOf(symbol), kind, fixed, definition };
  });
}

class OccurrenceFinder {
  readonly found: { span: Span; declares: boolean; meaning: Meaning }[] = [];
  readonly symbols = new Partition();
  private readonly known = new Map<readonly Instance[], Map<string, readonly (Meaning | undefined)[]>>();

  constructor(
    private readonly names: ModelNames,
    private readonly rescan: (text: string) => Scan,
  ) {}

  read(section: Section): void {
    const { scan, duties } = this.names.sketch;
    const scopesAt = this.names.scopesOf(section);
    for (let i = section.from; i < section.to; i++) {
      if (scan.kindAt(i) === 'PSL') this.readPsl(i, scopesAt(i));
      if (!startsPath(scan, i)) continue;
      const duty = duties.get(i);
      const { name, to } = pathAt(scan, i);
      const special = duty
        ? this.meaningByDuty(duty, name)
        : section.keyword === 'TRACE'
          ? this.meaningInTrace(i, name)
          : undefined;
      if (special)
        this.found.push({
          span: scan.spanAt(i),
          declares: duty !== undefined && duty !== 'names module',
          meaning: special,
        });
      else if (duty !== 'names file') this.add(name, scopesAt(i), duty === 'declares');
      i = to - 1;
    }
  }

  /** It is not checked here, but NuSMV would miss a name that was left behind. */
  private readPsl(token: number, scopes: readonly Instance[]): void {
    const { scan: whole } = this.names.sketch;
    const scan = this.rescan(whole.imageAt(token));
    const { start } = whole.spanAt(token);
    for (let i = 0; i < scan.tokens.length; i++)
      if (startsPath(scan, i)) this.add(pathAt(scan, i).name, scopes, false, start);
  }

  private meaningByDuty(duty: Duty, { parts: [{ text, span }] }: Name): Meaning | undefined {
    if (duty === 'title') return { symbol: `title ${span.start}`, kind: 'property', definition: span };
    if (duty === 'lists value') return this.constant(text);
    if (duty !== 'declares module' && duty !== 'names module') return undefined;
    const { modules, sketch } = this.names;
    const definition = (sketch.imports.find(({ name }) => name.text === text) ?? modules.get(text))?.name.span;
    const fixed = text === 'main' ? 'is where the model starts' : undefined;
    return { symbol: `module ${text}`, kind: definition && 'module', fixed, definition };
  }

  /** A value is never a variable, but it may be a state or a process. */
  private meaningInTrace(token: number, name: Name): Meaning | undefined {
    const { sketch, main, hierarchy } = this.names;
    if (sketch.scan.kindAt(token - 1) !== '=') {
      return main.module.kripke && { symbol: 'state', kind: 'variable', fixed: BUILT_IN };
    }
    const subject = subjectBefore(sketch.scan, token - 1);
    const isProcess =
      subject && this.names.targetsOf(subject.name, [main]).at(0) === hierarchy.scheduler && hierarchy.scheduler;
    return main.module.kripke || (isProcess && textOf(name) !== 'main') ? undefined : this.constant(textOf(name));
  }

  private constant(text: string): Meaning {
    const definition = this.names.table.constants.get(text);
    const fixed = text === 'main' && this.names.hierarchy.scheduler ? BUILT_IN : undefined;
    return { symbol: `value ${text}`, kind: definition && 'value', fixed, definition };
  }

  private add(name: Name, scopes: readonly Instance[], declares: boolean, shift = 0): void {
    const meanings = this.meaningsOf(name, scopes);
    const last = name.parts.findLastIndex(({ index }) => index === undefined);
    name.parts.forEach(({ span }, i) => {
      const meaning = meanings[i];
      if (!meaning) return;
      this.found.push({
        span: { start: span.start + shift, end: span.end + shift },
        declares: declares && i === last,
        meaning,
      });
    });
  }

  /** One for each part that is a name. */
  private meaningsOf(name: Name, scopes: readonly Instance[]): readonly (Meaning | undefined)[] {
    const byText = this.known.get(scopes) ?? new Map<string, (Meaning | undefined)[]>();
    const text = textOf(name);
    let meanings = byText.get(text);
    if (meanings) return meanings;
    const paths = scopes.map((scope) => this.names.table.keysAlong(name, scope));
    meanings = name.parts.map((part, i) => {
      if (part.index !== undefined || part.text === 'self' || paths.length === 0) return undefined;
      return this.meaningOf(
        paths.map((keys) => keys[i]),
        name.parts.length === 1 ? text : undefined,
      );
    });
    this.known.set(scopes, byText.set(text, meanings));
    return meanings;
  }

  /** A name that is `plain` may be a symbolic constant instead. */
  private meaningOf(keys: readonly string[], plain?: string): Meaning {
    const { names, symbols } = this;
    const entities = keys.map((key) => names.table.entities.get(key) ?? names.within(key).at(0));
    const constant = plain !== undefined && names.table.constants.has(plain) ? this.constant(plain) : undefined;
    const entity = entities.find((candidate) => candidate !== undefined);
    if (constant && !entity) return constant;
    const [symbol] = keys;
    for (const key of keys) symbols.join(symbol, key);
    // An instance may have the name of a constant, and its name then stands for that too.
    if (constant && entities.some((other) => !other || other.kind === 'instance'))
      symbols.join(symbol, constant.symbol);
    if (!entity) return { symbol };
    const isImported = entities.some((other) => other && names.isImported(other));
    const fixed = isImported ? 'belongs to an imported circuit' : names.isBuiltIn(entity) ? BUILT_IN : undefined;
    return { symbol, kind: names.kindOf(entity), fixed, definition: fixed ? undefined : entity.span };
  }
}

/** Disjoint sets. */
class Partition {
  private readonly parents = new Map<string, string>();

  rootOf(member: string): string {
    let root = member;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    if (root !== member) this.parents.set(member, root);
    return root;
  }

  join(one: string, other: string): void {
    const [root, joining] = [this.rootOf(one), this.rootOf(other)];
    if (root !== joining) this.parents.set(joining, root);
  }
}
