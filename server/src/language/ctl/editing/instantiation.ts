import { RecentFiles } from '../../editing/caches.js';
import type { ImportedFile } from '../../shared/library.js';
import { ProblemList } from '../../shared/problem-list.js';
import { depthFirst } from '../depth-first.js';
import { Hierarchy } from '../names/hierarchy.js';
import { modulesByName } from '../names/modules.js';
import { circuitModule } from '../syntax/imported-circuit.js';
import type { InstanceStatement, Module, Statement } from '../syntax/statement.js';
import { simpleName } from '../syntax/term.js';
import { SOME_VALUE, type Sketch } from './sketch.js';

const NOWHERE = { start: 0, end: 0 };
const EMPTY_MAIN: Module = { name: { text: 'main', span: NOWHERE }, span: NOWHERE, parameters: [], statements: [] };

const circuits = new RecentFiles<string, Module | undefined>(8);

/** The file that a path in quotes names, if it can be read. */
export type FindFile = (quoted: string) => ImportedFile | undefined;

/** The modules of a sketch by their names, with the circuits that it imports. */
export function modulesOf({ modules, imports }: Sketch, findFile: FindFile): ReadonlyMap<string, Module> {
  const problems = new ProblemList();
  const imported = imports.flatMap(({ file: { text }, name }) => {
    const file = findFile(text);
    const read = (): Module | undefined =>
      file && problems.attempt(() => circuitModule({ ...name, span: NOWHERE }, file, problems));
    const circuit = file && circuits.get(`${name.text} ${file.path}`, file.text, read);
    return circuit ? [circuit] : [];
  });
  return modulesByName([...imported, ...modules], problems);
}

/**
 * Expands the modules as the compiler does, but mends what would stop that, and gives `main` a hidden instance of each
 * module that has none. Gives nothing for a model that is past the limits.
 */
export function instantiate(modules: ReadonlyMap<string, Module>): Hierarchy | undefined {
  const mended = new Map<string, Module>();
  const unused = new Set<Module>();
  /** Modules are mended innermost first, so one that is not known yet would contain itself. */
  const mend = (statement: Statement): Statement[] => {
    if (!('module' in statement)) return [statement];
    const module = mended.get(statement.module.text);
    if (!module || (statement.kind === 'isa' && module.parameters.length > 0)) {
      return statement.kind === 'isa' ? [] : [{ ...statement, module: { text: '?', span: NOWHERE } }];
    }
    unused.delete(module);
    return [statement.kind === 'isa' ? statement : withArguments(statement, module)];
  };
  const visit = depthFirst<Module>({
    successors: ({ statements }) =>
      statements.flatMap((use) => ('module' in use ? (modules.get(use.module.text) ?? []) : [])),
    finish(module) {
      if (module.name.text === 'main') return;
      const sound = module.origins ? module : { ...module, statements: module.statements.flatMap(mend) };
      mended.set(module.name.text, sound);
      if (!module.origins) unused.add(sound);
    },
  });
  const main = modules.get('main') ?? EMPTY_MAIN;
  for (const module of [main, ...modules.values()]) visit(module);
  const own = main.statements.flatMap(mend);
  const hidden = [...unused].map((module, i) => {
    const name = simpleName(`#${i}`, NOWHERE);
    return withArguments({ kind: 'instance', name, module: module.name, actuals: [], process: false }, module);
  });
  const root = { ...main, parameters: [], statements: [...own, ...hidden] };
  const problems = new ProblemList();
  return problems.attempt(() => new Hierarchy([root, ...mended.values()], problems));
}

function withArguments(statement: InstanceStatement, module: Module): InstanceStatement {
  const { parameters } = (statement.actuals.length > 0 ? module.connected : undefined) ?? module;
  return { ...statement, actuals: parameters.map((_, i) => statement.actuals.at(i) ?? SOME_VALUE) };
}
