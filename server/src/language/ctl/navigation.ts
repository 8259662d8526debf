import type { Place } from '../../protocol/problem.js';
import { touches } from '../shared/source.js';
import type { Instance } from './names/entity.js';
import type { Hierarchy } from './names/hierarchy.js';
import type { NameTable } from './names/name-table.js';
import { namesIn } from './subjects.js';
import { termsOf, type Outline, type Statement } from './syntax/statement.js';
import { forEachTerm, type Name, type Term } from './syntax/term.js';

/** Where the name or the path at `offset` is defined. A name in a module is looked up in its first instance. */
export function definitionAt(offset: number, outline: Outline, hierarchy?: Hierarchy): Place | undefined {
  const file = outline.files.find(({ span }) => touches(span, offset));
  if (file) return file.placeOf();
  const uses = outline.modules.flatMap(({ statements }) =>
    statements.flatMap((s) => ('module' in s ? [s.module] : [])),
  );
  const use = uses.find(({ span }) => touches(span, offset));
  if (use) {
    const module = outline.modules.find(({ name }) => name.text === use.text);
    return module && { span: module.name.span };
  }
  if (!hierarchy) return undefined;

  const { names, instances } = hierarchy;
  const placeIn = (terms: readonly Term[], scope: Instance): Place | undefined => {
    const name = nameAt(terms, offset);
    return name && placeOf(name, offset, scope, names);
  };
  for (const instance of instances.filter(({ module }) => !module.origins)) {
    for (const statement of instance.statements) {
      const context = statement.kind === 'property' && statement.context ? [statement.context] : [];
      const place = placeIn(termsOf(statement), scopeOf(statement, instance, names)) ?? placeIn(context, instance);
      if (place) return place;
    }
  }
  const [main] = instances;
  const entries = outline.traces.flatMap(({ lines }) => lines.flatMap((line) => line.entries));
  const drawn = main.module.kripke ? namesIn(main.module.kripke) : [];
  return placeIn([...drawn, ...entries.flatMap(({ variable, value }) => [variable, value])], main);
}

function scopeOf(statement: Statement, instance: Instance, names: NameTable): Instance {
  const context = statement.kind === 'property' && statement.context && names.resolve(statement.context, instance);
  const target = context ? names.target(context.entity) : instance;
  return target.kind === 'instance' ? target : instance;
}

function nameAt(terms: readonly Term[], offset: number): Name | undefined {
  let found: Name | undefined;
  for (const root of terms.filter(({ span }) => touches(span, offset))) {
    forEachTerm(root, (term) => {
      if (term.kind === 'name' && touches(term.span, offset)) found = term;
    });
  }
  return found;
}

/** On the `p` of `p.x[1]` it is the instance that is meant, and on the `x` the element or its array. */
function placeOf(name: Name, offset: number, scope: Instance, names: NameTable): Place | undefined {
  const next = name.parts.findIndex(({ span, index }) => span.start > offset && index === undefined);
  const parts = next < 0 ? name.parts : name.parts.slice(0, next);
  const entity = names.resolve({ ...name, parts }, scope)?.entity;
  if (entity) return names.origins.get(entity.key) ?? { span: entity.span };
  const span = parts.length === 1 ? names.constants.get(parts[0].text) : undefined;
  return span && { span };
}
