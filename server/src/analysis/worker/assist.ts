import { RecentFiles } from '../../language/editing/caches.js';
import { completionAt } from '../../language/editing/completion.js';
import { foldsOf } from '../../language/editing/folding.js';
import { format } from '../../language/editing/format.js';
import { relex, type LexedText } from '../../language/editing/relexing.js';
import { renamable, rename, type IndexedFile } from '../../language/editing/rename.js';
import { occurrenceAt, type Dialect } from '../../language/editing/text-index.js';
import { distinctBy } from '../../logic/collections.js';
import { NAME_KINDS } from '../../protocol/editing.js';
import type { AssistRequest, Task, Tasks } from '../assistance.js';
import { isSameSource } from '../imports.js';
import { languageOf, type Source } from '../requests.js';

interface Indexed extends IndexedFile {
  readonly surroundings: Source;
  readonly dialect: Dialect;
  readonly lexed: LexedText;
}

const recent = new RecentFiles<Source, Indexed>(8, isSameSource);

const HANDLERS: { [Name in Task]: (file: Indexed, params: Tasks[Name]['params']) => Tasks[Name]['reply'] } = {
  complete: ({ index }, { offset }) => completionAt(index, offset),
  classify({ index }, { span: { start, end } }) {
    const numbers: number[] = [];
    for (const { span, kind, declares } of index.roughOccurrences()) {
      if (!kind || span.end < start || span.start > end) continue;
      numbers.push(span.start, span.end - span.start, NAME_KINDS.indexOf(kind), Number(declares));
    }
    return Uint32Array.from(numbers);
  },
  outline: ({ index }) => index.outline(),
  fold: ({ index }, { most }) => foldsOf(index, most),
  define: ({ index }, { offset }) => occurrenceAt(index, offset)?.definition,
  findMentions(file, { offset, others }) {
    const target = occurrenceAt(file.index, offset);
    if (!target) return [];
    return filesAround(file, target.symbol, others).map(({ surroundings: { path }, index }) => ({
      path,
      mentions: index
        .occurrences()
        .flatMap(({ symbol, span, declares }) => (symbol === target.symbol ? [{ span, declares }] : [])),
    }));
  },
  prepareRename({ index }, { offset }) {
    const target = renamable(index, offset);
    return 'refusal' in target ? target : target.span;
  },
  rename(file, { offset, others, name }) {
    const target = renamable(file.index, offset);
    return 'refusal' in target ? target : rename(file.dialect, filesAround(file, target.symbol, others), target, name);
  },
  format: ({ dialect, index }, { indentation, range }) => format(dialect, index, indentation, range),
};

/** All tasks on one version of a text share one index, and the next version reads only the lines that have changed. */
export async function assist<Name extends Task>({
  source,
  task,
  params,
}: AssistRequest<Name>): Promise<Tasks[Name]['reply']> {
  const dialect =
    source.language === 'bdd'
      ? (await import('../../language/bdd/editing/dialect.js')).formulaDialect
      : (await import('../../language/ctl/editing/dialect.js')).modelDialect;
  return HANDLERS[task](indexed(source, dialect), params);
}

function indexed(source: Source, dialect: Dialect): Indexed {
  return recent.get(source.path, source, (outdated) => {
    const lexed = relex(source.text, dialect.tokenize, outdated?.dialect === dialect ? outdated.lexed : undefined);
    return { surroundings: source, dialect, lexed, index: dialect.index(lexed, source) };
  });
}

/** `file`, then the `.bdd` files in sight that mention `symbol` or import one that does. Models share no names. */
function filesAround(file: Indexed, symbol: string, others?: readonly Source[]): Indexed[] {
  const { surroundings: own, dialect } = file;
  if (!others || own.language !== 'bdd') return [file];
  const roots = [own, ...others.filter(({ language, imports }) => language === 'bdd' && imports)];
  const imported = roots.flatMap(({ imports = [] }) =>
    imports.flatMap(({ path, specifier, content: text }): Source[] =>
      typeof text === 'string' && languageOf(specifier) === 'bdd' ? [{ path, language: 'bdd', text, imports }] : [],
    ),
  );
  const sources = distinctBy([...roots, ...imported], ({ path }) => path).slice(1);
  const files = [file, ...sources.map((source) => indexed(source, dialect))];
  const mentioning = files.filter(({ index }) => index.occurrences().some((other) => other.symbol === symbol));
  const touched = new Set(mentioning.map(({ surroundings }) => surroundings.path));
  return files.filter(
    ({ surroundings: { path, imports } }) => touched.has(path) || imports?.some((entry) => touched.has(entry.path)),
  );
}
