// What a user waits for, measured through `cofactor lsp` on its default settings, but with no time limit.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { connect } from '../test/lsp/client.mjs';
import { median, printTable, shown } from './tables.mjs';

/** `work` gets a function that opens the file at a path in a new server. */
export async function withServer(work) {
  let end;
  const server = await connect({}, (ender) => (end = ender));
  try {
    return await work((path) => server.open(basename(path), readFileSync(path, 'utf8'), pathToFileURL(path).href));
  } finally {
    end();
  }
}

/** Times of several kinds of wait. */
export class Waits {
  #milliseconds = new Map();

  async measure(kind, work) {
    const start = performance.now();
    const result = await work();
    this.#milliseconds.set(kind, [...(this.#milliseconds.get(kind) ?? []), performance.now() - start]);
    return result;
  }

  get worst() {
    return Math.max(...[...this.#milliseconds.values()].flat());
  }

  print(title) {
    const rows = [...this.#milliseconds].map(([kind, times]) => [
      kind,
      times.length,
      ...[times[0], median(times), Math.max(...times)].map((time) => shown(time, 0)),
    ]);
    printTable(title, ['Wait', 'Times', 'First ms', 'Median ms', 'Worst ms'], rows);
  }

  /** The row of the table of targets. */
  against(work, milliseconds) {
    return { work: `${work}, worst`, peer: `${milliseconds} ms`, ratio: this.worst / milliseconds, atMost: 1 };
  }
}

/** A time counts only for a real answer. */
export function ensure(condition, complaint) {
  if (!condition) throw new Error(complaint);
}

export const labelsOf = (completions) => (completions?.items ?? completions ?? []).map(({ label }) => label);
