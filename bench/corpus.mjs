import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Skip } from './processes.mjs';

/** Public inputs, and in `suites/NAME.jsonl` a case a line: a call of `cofactor`, its right answers, and a peer's run. */
export class Corpus {
  constructor(folder, only) {
    this.folder = folder;
    this.only = only;
  }

  /** The cases of `suites` that `accepts`. Each gains the `name` and `path` of its file, and `call` with that path. */
  cases(suites, accepts) {
    if (!this.folder) throw new Skip('it needs the corpus; set CORPUS or give --corpus');
    const cases = suites
      .flatMap((suite) => this.#read(suite))
      .filter((entry) => entry.args[1].includes(this.only ?? '') && accepts(entry));
    if (cases.length === 0) throw new Skip('no case of the corpus is selected');
    return cases.map((entry) => {
      const path = resolve(this.folder, entry.args[1]);
      return { ...entry, name: basename(path), path, call: entry.args.with(1, path) };
    });
  }

  #read(suite) {
    const file = join(this.folder, 'suites', `${suite}.jsonl`);
    if (!existsSync(file)) throw new Skip(`the corpus has no ${file}`);
    return readFileSync(file, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }
}

/** A time counts only for the right answer. */
export function ensureRight({ name, results, expect }, report) {
  const found = report.results?.map((result) => ({ vacuous: false, ...result }));
  const resultsMatch = !results || matches(byInstance(found), byInstance(results));
  if (!resultsMatch || !matches(report, expect ?? {})) throw new Error(`a wrong answer for ${name}`);
}

/** Checkers agree on the order of results only within one module instance. */
function byInstance(results) {
  return results.toSorted((a, b) => (a.instance ?? 'main').localeCompare(b.instance ?? 'main'));
}

/** Whether `actual` has all that `expected` has. `{ about }` stands for a count that is known to six digits. */
export function matches(actual, expected) {
  if (typeof expected !== 'object') return actual === expected;
  if ('about' in expected) return Math.abs(Number(actual) / expected.about - 1) <= 1e-5;
  if (Array.isArray(expected) && actual?.length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) => matches(actual?.[key], value));
}
