// Times the word-level proof of generated array multipliers: node bench/multipliers/run.mjs [BITS...]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { arrayMultiplier, multiplierClaim } from './array-multiplier.mjs';

const root = join(import.meta.dirname, '..', '..');
const cofactor = join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin.cofactor);
const widths = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [16, 32, 64];
if (!widths.every((bits) => Number.isInteger(bits) && bits >= 2)) throw new Error('Give widths of 2 bits or more.');
const folder = mkdtempSync(join(tmpdir(), 'multipliers-'));

const REPORT_CPU =
  'data:text/javascript,process.on("exit", () => console.error(process.cpuUsage().user + process.cpuUsage().system))';

/** The processor time that the whole command takes. */
function time(bits, netlist, expected) {
  const claim = join(folder, 'claim.bdd');
  writeFileSync(join(folder, 'multiplier.bench'), netlist);
  writeFileSync(claim, multiplierClaim(bits, 'multiplier.bench'));
  const words = ['--import', REPORT_CPU, cofactor, 'check', claim, '--json', '--jobs', '1', '--timeout', '600'];
  const run = spawnSync(process.execPath, words, { encoding: 'utf8' });
  const seconds = Number(run.stderr.trim().split('\n').at(-1)) / 1e6;
  const verdict = JSON.parse(run.stdout).results[0]?.verdict;
  if (verdict !== expected) throw new Error(`At ${bits} bits, expected "${expected}" and got ${run.stdout}`);
  return `${seconds.toFixed(1)} s`;
}

try {
  console.log('| Bits | Gates | Proof | Counterexample, with one gate changed |\n|---|---|---|---|');
  for (const bits of widths) {
    const netlist = arrayMultiplier(bits);
    const faulty = netlist.replace(`AND(x${bits >> 1}, y${bits >> 1})`, `OR(x${bits >> 1}, y${bits >> 1})`);
    const gates = netlist.split('=').length - 1;
    console.log(`| ${bits} | ${gates} | ${time(bits, netlist, 'holds')} | ${time(bits, faulty, 'fails')} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
