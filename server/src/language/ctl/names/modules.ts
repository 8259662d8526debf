import { LIMITS } from '../../../protocol/limits.js';
import { grouped, quoted } from '../../../protocol/wording.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import { didYouMean } from '../../shared/suggestions.js';
import { depthFirst } from '../depth-first.js';
import { termsOf, type Identifier, type Module } from '../syntax/statement.js';
import { forEachTerm } from '../syntax/term.js';
import { refuse, through, tooManyTerms } from '../wording.js';

export type Modules = ReadonlyMap<string, Module>;

export function modulesByName(modules: readonly Module[], problems: ProblemList): Modules {
  const byName = new Map<string, Module>();
  for (const module of modules) {
    const { text, span } = module.name;
    if (!byName.has(text)) byName.set(text, module);
    else problems.add(errorAt(span, 'duplicate-name', `There is already a module ${quoted(text)}.`));
  }
  return byName;
}

/** `main`, once it is clear that expanding it comes to an end within the limits. */
export function mainModule(modules: Modules): Module {
  const main = modules.get('main') ?? missingMain([...modules.values()]);
  if (main.parameters.length > 0) refuse(main.parameters[0].span, 'wrong-arguments', '`main` cannot have parameters.');
  const measures = new Map<Module, { depth: number; terms: number }>();
  const successors = (module: Module): Module[] => usesOf(module).flatMap(({ text }) => modules.get(text) ?? []);
  depthFirst<Module>({
    successors,
    onCycle: containsItself,
    finish(module) {
      const inner = successors(module).flatMap((used) => measures.get(used) ?? []);
      const depth = inner.reduce((most, { depth }) => Math.max(most, depth + 1), 0);
      const terms = inner.reduce((sum, { terms }) => sum + terms, sizeOf(module));
      if (depth > LIMITS.nesting) {
        const message = `Module instances are nested too deeply: the limit is ${grouped(LIMITS.nesting)} levels.`;
        refuse(module.name.span, 'nesting-too-deep', message);
      }
      if (terms > LIMITS.terms) tooManyTerms(module.name.span);
      measures.set(module, { depth, terms });
    },
  })(main);
  return main;
}

function missingMain(modules: readonly Module[]): never {
  const message = 'There is no `MODULE main`, from which a model starts.';
  const slip = modules.find(({ name }) => didYouMean(name.text, name.span, ['main']).hint);
  const { name } = slip ?? modules.at(-1) ?? { name: { text: '', span: { start: 0, end: 0 } } };
  return refuse(name.span, 'no-main', message, didYouMean(name.text, name.span, ['main']).fixes);
}

function usesOf({ statements }: Module): Identifier[] {
  return statements.flatMap((statement) => ('module' in statement ? [statement.module] : []));
}

function sizeOf({ statements }: Module): number {
  let size = statements.length;
  for (const term of statements.flatMap(termsOf)) forEachTerm(term, () => size++);
  return size;
}

function containsItself(cycle: readonly Module[]): never {
  const names = cycle.map(({ name }) => name.text);
  const { span } = usesOf(cycle[cycle.length - 1]).find(({ text }) => text === names[0]) as Identifier;
  return refuse(span, 'recursive-module', `The module ${quoted(names[0])} contains itself${through(names)}.`);
}
