import { once } from '../../editing/caches.js';
import { moved, type LexedText } from '../../editing/relexing.js';
import { Scan } from '../../editing/scan.js';
import type { Dialect } from '../../editing/text-index.js';
import { Library } from '../../shared/library.js';
import { compileModel } from '../compile.js';
import { refineTokens } from '../syntax/context.js';
import { BRACKETS, readModel, tokenizeModel } from '../syntax/read.js';
import { instantiate, modulesOf, type FindFile } from './instantiation.js';
import { ModelNames } from './model-names.js';
import { occurrencesIn } from './occurrences.js';
import { outlineOf } from './outline.js';
import { proposalsAt } from './proposals.js';
import { Sketch } from './sketch.js';
import { styleOf } from './style.js';

export const modelDialect: Dialect = {
  tokenize: tokenizeModel,
  syntaxErrors: (text) => readModel(text).problems,
  problems: (text, surroundings) => compileModel(text, surroundings).problems,
  nameRule: 'starts with a letter or `_`, and goes on with letters, digits and `_ $ # -`',
  index(lexed, surroundings) {
    const scan = scanOf(lexed);
    const sketch = once(() => new Sketch(scan));
    const library = new Library(surroundings);
    const findFile: FindFile = (quoted) => library.find(surroundings.path, quoted.slice(1, -1));
    const names = once(() => {
      const modules = modulesOf(sketch(), findFile);
      const hierarchy = instantiate(modules);
      return hierarchy && new ModelNames(sketch(), modules, hierarchy);
    });
    const occurrences = once(() => {
      const known = names();
      return known ? occurrencesIn(known, findFile, (text) => scanOf({ ...tokenizeModel(text), text })) : [];
    });
    return {
      scan,
      occurrences,
      roughOccurrences: occurrences,
      outline: once(() => outlineOf(sketch())),
      proposals(cursor) {
        const known = names();
        return known ? proposalsAt(known, cursor) : [];
      },
      style: () => styleOf(scan, sketch().sections),
    };
  },
};

function scanOf({ text, tokens, comments, types }: LexedText): Scan {
  return new Scan(
    text,
    comments,
    refineTokens(
      tokens.map((token) => moved(token, 0)),
      types,
      text,
    ),
    BRACKETS,
  );
}
