import type { Import } from '../protocol/imports.js';
import { LIMITS } from '../protocol/limits.js';
import { languageOf, type Source } from './requests.js';

export type Content = Import['content'];

/** What a front door knows about files. */
export interface Host {
  /** The path of the file that `specifier` names, relative to `importer`. */
  resolve(importer: string, specifier: string): string;
  read(path: string): Content;
}

/** Comments, then quoted text and words: enough of each language's tokens to find its imports without a parser. */
const TOKENS = {
  bdd: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|("[^"\r\n]*"|\w+)/g,
  ctl: /\/--[\s\S]*?(?:--\/|$)|--.*|("[^"\r\n]*"|\w+)/g,
};

/** `source` with all that it imports, directly or not, so that the worker needs no file system. */
export function withImports<Root extends Source>(source: Root, host: Host): Root {
  const walk = walkImports(source, host);
  let step = walk.next();
  while (!step.done) step = walk.next(host.read(step.value));
  return step.value.length > 0 ? { ...source, imports: step.value } : source;
}

/** Yields the path of each file that `source` imports, directly or not, and is given its content in return. */
export function* walkImports(source: Source, host: Pick<Host, 'resolve'>): Generator<string, Import[], Content> {
  const imports: Import[] = [];
  const contents = new Map<string, Content>([[source.path, source.text]]);
  const pending = [{ importer: source.path, specifiers: specifiersIn(source.text, source.language), depth: 0 }];
  for (const { importer, specifiers, depth } of pending) {
    for (const specifier of specifiers) {
      const path = host.resolve(importer, specifier);
      const isNew = !contents.has(path);
      const content = contents.get(path) ?? (yield path);
      contents.set(path, content);
      imports.push({ importer, specifier, path, content });
      if (isNew && typeof content === 'string' && depth < LIMITS.nesting && languageOf(specifier) === 'bdd') {
        pending.push({ importer: path, specifiers: specifiersIn(content, 'bdd'), depth: depth + 1 });
      }
    }
  }
  return imports;
}

/** Whether two sources mean the same: they agree in their text and in that of every import. */
export function isSameSource(one: Source, other: Source): boolean {
  const [these, those] = [one.imports ?? [], other.imports ?? []];
  const textOf = ({ content }: Import): string => (typeof content === 'string' ? content : `\0${content.message}`);
  return (
    one.path === other.path &&
    one.language === other.language &&
    one.text === other.text &&
    these.length === those.length &&
    these.every((entry, i) => entry.path === those[i].path && textOf(entry) === textOf(those[i]))
  );
}

/** The characters in all that `source` imports. */
export function importedLength({ imports = [] }: Source): number {
  return imports.reduce((sum, { content }) => sum + (typeof content === 'string' ? content.length : 0), 0);
}

function specifiersIn(text: string, language: Source['language']): Set<string> {
  const specifiers = new Set<string>();
  const keyword = language === 'bdd' ? 'import' : 'IMPORT';
  if (!['bdd', 'ctl', 'smv'].includes(language) || !text.includes(keyword)) return specifiers;
  let previous = '';
  for (const match of text.matchAll(TOKENS[language === 'bdd' ? 'bdd' : 'ctl'])) {
    const token = match.at(1);
    if (previous === keyword && token?.startsWith('"')) specifiers.add(token.slice(1, -1));
    previous = token ?? previous;
  }
  return specifiers;
}
