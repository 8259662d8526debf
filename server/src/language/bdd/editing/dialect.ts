import { once } from '../../editing/caches.js';
import type { Dialect } from '../../editing/text-index.js';
import { Library } from '../../shared/library.js';
import { compileFormulas } from '../compile.js';
import { formulaReader } from '../syntax.js';
import { Namespace } from './namespaces.js';
import { occurrencesIn } from './occurrences.js';
import { outlineOf } from './outline.js';
import { proposalsAt } from './proposals.js';
import { Sketch } from './sketch.js';
import { styleOf } from './style.js';
import { scanOf } from './tokens.js';

export const formulaDialect: Dialect = {
  tokenize: (text) => formulaReader.tokenize(text),
  syntaxErrors: (text) => formulaReader.read(text).problems,
  problems: (text, surroundings) => compileFormulas(text, surroundings).problems,
  nameRule: 'is made of letters, digits and `_`, and does not start with a digit',
  index(lexed, surroundings) {
    const scan = scanOf(lexed);
    const namespace = once(() => new Namespace(new Sketch(scan), surroundings.path, new Library(surroundings)));
    const roughOccurrences = once(() => occurrencesIn(namespace()));
    return {
      scan,
      roughOccurrences,
      occurrences: once(() => {
        const hasCounters = [...namespace().sketch.locals.values()].some(({ kind }) => kind === 'counter');
        // Only the reach of a counter is in doubt, so other files need no parse.
        return hasCounters ? occurrencesIn(namespace(), formulaReader.read(scan.text).root) : roughOccurrences();
      }),
      outline: once(() => outlineOf(namespace().sketch)),
      proposals: (cursor) => proposalsAt(namespace(), cursor),
      style: () => styleOf(scan),
    };
  },
};
