import { addTo } from '../../../logic/collections.js';
import type { NameKind } from '../../../protocol/editing.js';
import { once } from '../../editing/caches.js';
import type { Entity, Instance } from '../names/entity.js';
import type { Hierarchy } from '../names/hierarchy.js';
import type { NameTable } from '../names/name-table.js';
import type { Module } from '../syntax/statement.js';
import type { Name } from '../syntax/term.js';
import { pathAt, startsPath } from './paths.js';
import type { Section } from './sections.js';
import type { Sketch } from './sketch.js';

const LAST_PART = /(\.("[^"]*"|[^."[]+)|\[[^[]*\])$/;
export const VARIABLE_KINDS = { state: 'variable', input: 'input', frozen: 'frozen' } as const;

/** The names of a sketch, in every instance. */
export class ModelNames {
  readonly table: NameTable;
  readonly main: Instance;
  /** With those of the modules that include it. */
  private readonly instances = new Map<string, Instance[]>();
  private readonly owners = new Map<Section, Module>();
  private readonly children = once(() => childrenByKey(this.table));

  constructor(
    readonly sketch: Sketch,
    readonly modules: ReadonlyMap<string, Module>,
    readonly hierarchy: Hierarchy,
  ) {
    this.table = hierarchy.names;
    [this.main] = hierarchy.instances;
    for (const module of sketch.modules) for (const section of module.sections) this.owners.set(section, module);
    for (const instance of hierarchy.instances) {
      const included = new Set([instance.module.name.text]);
      for (const name of included) {
        addTo(this.instances, name, instance);
        for (const use of modules.get(name)?.statements ?? []) if (use.kind === 'isa') included.add(use.module.text);
      }
    }
  }

  /** The instances in which the names of `section` are looked up, and others for those before its `IN`. */
  scopesOf(section: Section): (token: number) => readonly Instance[] {
    const { scan } = this.sketch;
    const module = this.owners.get(section);
    const isFirstOfItsName = module && this.modules.get(module.name.text) === module;
    const own =
      section.keyword === 'TRACE' ? [this.main] : isFirstOfItsName ? (this.instances.get(module.name.text) ?? []) : [];
    const word = scan.find('IN', section);
    if (word === undefined || !startsPath(scan, word + 1)) return () => own;
    const contexts = this.targetsOf(pathAt(scan, word + 1).name, own).filter((target) => target.kind === 'instance');
    return (token) => (token < word ? contexts : own);
  }

  /** What `name` stands for in each scope, once parameters are followed. */
  targetsOf(name: Name, scopes: readonly Instance[]): Entity[] {
    const { table } = this;
    const targetIn = (scope: Instance): Entity | undefined => {
      const entity = table.resolve(name, scope)?.entity;
      const target = entity && table.target(entity);
      // An element of an array is no entity by itself.
      const isAlias = target?.kind === 'parameter' && target.value.kind === 'name';
      return (isAlias ? table.resolve(target.value, target.scope)?.entity : undefined) ?? target;
    };
    return [...new Set(scopes.flatMap((scope) => targetIn(scope) ?? []))];
  }

  /** The entities that lie directly within `key`, which need not be one itself: `a[1]` may be declared without `a`. */
  within(key: string): readonly Entity[] {
    return this.children().get(key) ?? [];
  }

  kindOf(entity: Entity): NameKind {
    if (entity.kind === 'variable') return VARIABLE_KINDS[entity.role];
    if (entity.kind === 'broken') return 'instance';
    if (entity.kind !== 'test') return entity.kind;
    return this.isBuiltIn(entity) ? 'input' : entity.values[0] === entity.key.slice(1) ? 'state' : 'label';
  }

  isBuiltIn(entity: Entity): boolean {
    return (entity.kind === 'test' ? entity.variable : entity) === this.hierarchy.scheduler;
  }

  isImported({ key }: Entity): boolean {
    return this.table.origins.has(key);
  }
}

function childrenByKey({ entities }: NameTable): Map<string, Entity[]> {
  const children = new Map<string, Entity[]>();
  for (const entity of entities.values()) {
    for (let { key } = entity; LAST_PART.test(key);) {
      key = key.replace(LAST_PART, '');
      addTo(children, key, entity);
      if (entities.has(key)) break;
    }
  }
  return children;
}
