import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureRight } from '../corpus.mjs';
import { Skip, measure, measureCofactor, pathOf } from '../processes.mjs';
import { cpuOf, printTable, ratioOf, shown } from '../tables.mjs';

/** For each size of board, a little more than BuDDy makes, so that it neither collects nor grows. */
const BUDDY_NODES = { 11: 5_000_000, 12: 26_000_000 };

export function queens({ corpus, scratch, cap = 60 }) {
  const sizeOf = ({ args }) => /queens-(\d+)\.bdd$/.exec(args[1])?.[1];
  const cases = corpus.cases(['speed'], (entry) => sizeOf(entry) in BUDDY_NODES);
  const buddy = join(scratch, 'queens');
  if (spawnSync('cc', ['-O2', '-o', buddy, pathOf('queens.c'), '-lbdd', '-lm']).status !== 0) {
    throw new Skip('BuDDy is missing; it needs a C compiler and libbdd-dev');
  }
  const runs = cases.map((entry) => {
    const ours = measureCofactor(entry.call, cap);
    const theirs = measure(buddy, [sizeOf(entry), BUDDY_NODES[sizeOf(entry)]], cap);
    if (ours.finished) ensureRight(entry, ours.report);
    if (theirs.finished && !theirs.stdout.startsWith(`${entry.results[0].value} solutions`)) {
      throw new Error(`BuDDy did not count ${entry.name}`);
    }
    return { name: entry.name, ours, theirs };
  });
  printTable(
    'Queens, whole process',
    ['File', 'CPU s', 'BuDDy CPU s', 'MB', 'BuDDy MB'],
    runs.map(({ name, ours, theirs }) => [
      name,
      cpuOf(ours),
      cpuOf(theirs),
      shown(ours.megabytes, 0),
      shown(theirs.megabytes, 0),
    ]),
  );
  return runs.flatMap(({ name, ours, theirs }) => [
    { work: `${name}, CPU time`, peer: 'BuDDy', ratio: ratioOf(ours, theirs, 'cpu'), atMost: 0.8 },
    { work: `${name}, memory`, peer: 'BuDDy', ratio: ratioOf(ours, theirs, 'megabytes'), atMost: 1 },
  ]);
}
