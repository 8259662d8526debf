import { posix } from 'node:path';
import { withImports, type Host } from '../../server/src/analysis/imports.js';
import { languageOf } from '../../server/src/analysis/requests.js';

/** The first of `files` as a source, with what it imports from the others. */
export function sourceAmong(files: Record<string, string>) {
  const host: Host = {
    resolve: (importer, specifier) => posix.join(posix.dirname(importer), specifier),
    read: (path) => files[path] ?? { code: 'unreadable-file', message: `No ${path}.` },
  };
  const [[path, text]] = Object.entries(files);
  return withImports({ path, text, language: languageOf(path)! }, host);
}
