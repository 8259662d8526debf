import { distinctBy } from '../../../logic/collections.js';
import type { Passage } from '../../shared/repairs/proposal.js';
import { joinSpans } from '../../shared/source.js';
import type { Instance } from '../names/entity.js';
import type { Hierarchy } from '../names/hierarchy.js';
import { termsOf, type Statement } from '../syntax/statement.js';
import { forEachTerm, type NamePart } from '../syntax/term.js';

/** The first instance of each module that is written in the file. */
export function writtenModules({ instances }: Hierarchy): Instance[] {
  return distinctBy(instances, ({ module }) => module).filter(({ module }) => !module.origins);
}

/** `q` for the `.q` of `p.q`. */
export function wordOf({ text }: NamePart): string {
  return text.replace(/^\./, '');
}

/** Names of different modules are not told apart, which errs towards more dependence. */
export function passagesOf(hierarchy: Hierarchy): Passage[] {
  const modules = writtenModules(hierarchy);
  const parameters = new Map(modules.map(({ module }) => [module.name.text, module.parameters]));
  const definedBy = (statement: Statement): string[] => {
    if (statement.kind === 'instance') return (parameters.get(statement.module.text) ?? []).map(({ text }) => text);
    return statement.kind === 'definition' ? statement.name.parts.map(wordOf) : [];
  };
  return modules
    .flatMap(({ statements }) => statements)
    .flatMap((statement) => {
      const terms = termsOf(statement);
      if (terms.length === 0) return [];
      const mentions: string[] = [];
      for (const root of terms) {
        forEachTerm(root, (term) => term.kind === 'name' && mentions.push(...term.parts.map(wordOf)));
      }
      return [
        { span: joinSpans(terms[0].span, terms[terms.length - 1].span), mentions, defines: definedBy(statement) },
      ];
    });
}
