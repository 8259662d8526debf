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

/** The host of a virtual machine may stop it for a tenth of a second. Linux counts that time, in units of 10 ms. */
function stolenMilliseconds() {
  return process.platform === 'linux' ? 10 * Number(readFileSync('/proc/stat', 'utf8').split(/ +/)[8]) : 0;
}
/** Less may be the counter's rounding. */
const STALL_MILLISECONDS = 20;

/** Times of several kinds of wait. One during which the whole machine stood still is shown apart. */
export class Waits {
  #waits = [];

  async measure(kind, work) {
    const [stolen, start] = [stolenMilliseconds(), performance.now()];
    const result = await work();
    const time = performance.now() - start;
    this.#waits.push({ kind, time, isStalled: stolenMilliseconds() - stolen >= STALL_MILLISECONDS });
    return result;
  }

  get worst() {
    return worstOf(this.#waits.filter(({ isStalled }) => !isStalled));
  }

  print(title) {
    const rows = [...new Set(this.#waits.map(({ kind }) => kind))].map((kind) => {
      const waits = this.#waits.filter((wait) => wait.kind === kind);
      const clear = waits.filter(({ isStalled }) => !isStalled);
      const times = [waits[0].time, median(waits.map(({ time }) => time)), worstOf(waits), worstOf(clear)];
      return [kind, waits.length, waits.length - clear.length, ...times.map((time) => shown(time, 0))];
    });
    printTable(title, ['Wait', 'Times', 'Stalled', 'First ms', 'Median ms', 'Worst ms', 'Worst unstalled ms'], rows);
  }

  /** The row of the table of targets. */
  against(work, milliseconds) {
    return {
      work: `${work}, worst unstalled`,
      peer: `${milliseconds} ms`,
      ratio: this.worst / milliseconds,
      atMost: 1,
    };
  }
}

const worstOf = (waits) => (waits.length > 0 ? Math.max(...waits.map(({ time }) => time)) : NaN);

/** A time counts only for a real answer. */
export function ensure(condition, complaint) {
  if (!condition) throw new Error(complaint);
}

export const labelsOf = (completions) => (completions?.items ?? completions ?? []).map(({ label }) => label);
