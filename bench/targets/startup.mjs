import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COFACTOR } from '../processes.mjs';
import { median, printTable, shown } from '../tables.mjs';

const ROUNDS = 11;

const FILES = {
  'pump.ctl': `MODULE main
VAR level : 0..7;
    pump : {off, on};
ASSIGN
  init(level) := 0;
  init(pump) := on;
  next(level) := case pump = on & level < 7 : level + 1; pump = off & level > 0 : level - 1; TRUE : level; esac;
  next(pump) := case level >= 5 : off; level <= 2 : on; TRUE : pump; esac;
SPEC AG (pump = on -> AF pump = off)
INVARSPEC level < 7
`,
  'adder.bdd': `var a, b, c
let half = a ^ b
let total = half ^ c
let carry = a & b | half & c
check carry == a & b | a & c | b & c
check valid a & b -> carry
check sat total & carry
count carry
count total
size carry
`,
};

export function startup({ scratch }) {
  const runs = Object.entries(FILES).map(([name, text]) => {
    const path = join(scratch, name);
    writeFileSync(path, text);
    // In turns, so that a busy moment slows both.
    const rounds = Array.from({ length: ROUNDS }, () => [
      millisecondsOf([COFACTOR, 'check', path]),
      millisecondsOf(['-e', '0']),
    ]);
    return { name, ours: median(rounds.map(([ours]) => ours)), bare: median(rounds.map(([, bare]) => bare)) };
  });
  printTable(
    `Ten-line files, wall time, median of ${ROUNDS}`,
    ['File', 'ms', 'node -e 0 ms'],
    runs.map(({ name, ours, bare }) => [name, shown(ours, 0), shown(bare, 0)]),
  );
  return runs.map(({ name, ours, bare }) => ({
    work: `check ${name}, ten lines`,
    peer: 'node -e 0',
    ratio: ours / bare,
    atMost: 8,
  }));
}

function millisecondsOf(args) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args);
  if (status !== 0) throw new Error(`node ${args.join(' ')} gave the exit code ${status}`);
  return performance.now() - start;
}
