// Measures Cofactor beside each peer that is installed, and prints the ratios as Markdown tables.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Corpus } from './corpus.mjs';
import { Skip } from './processes.mjs';
import { printTable } from './tables.mjs';
import { editor } from './targets/editor.mjs';
import { models } from './targets/models.mjs';
import { orders } from './targets/orders.mjs';
import { parser } from './targets/parser.mjs';
import { queens } from './targets/queens.mjs';
import { reach } from './targets/reach.mjs';
import { scaling } from './targets/scaling.mjs';
import { startup } from './targets/startup.mjs';
import { strategies } from './targets/strategies.mjs';
import { typing } from './targets/typing.mjs';

/** Each prints its own figures, and gives its rows of the table of targets. */
const BENCHMARKS = { queens, models, orders, reach, startup, editor, typing, parser, scaling, strategies };

const USAGE = `Usage: npm run bench -- [NAME...] [--corpus DIR] [--only TEXT] [--cap SECONDS]
  NAME      Any of ${Object.keys(BENCHMARKS).join(', ')}. Without one, all of them
  --corpus  The corpus, if the variable CORPUS does not name it
  --only    Only the corpus files or generated inputs whose name has this text in it
  --cap     The time limit of each run, in place of the benchmark's own
The variable NUSMV names NuSMV's binary, and ABC names ABC's if that is not berkeley-abc or abc.`;

function readCall() {
  try {
    const options = Object.fromEntries(['corpus', 'only', 'cap'].map((name) => [name, { type: 'string' }]));
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const cap = values.cap === undefined ? undefined : Number(values.cap);
    if (positionals.every((name) => Object.hasOwn(BENCHMARKS, name)) && (cap ?? 1) > 0) {
      const corpus = new Corpus(values.corpus ?? process.env.CORPUS, values.only);
      return { names: positionals.length > 0 ? positionals : Object.keys(BENCHMARKS), corpus, cap, only: values.only };
    }
  } catch (error) {
    console.error(error.message);
  }
  console.error(USAGE);
  process.exit(2);
}

async function rowsOf(name, context) {
  try {
    return (await BENCHMARKS[name](context)).map(({ work, peer, ratio, atMost, isRequired }) => {
      if (isRequired && !(Number.isFinite(ratio) && ratio <= atMost)) process.exitCode = 1;
      const outcome = Number.isFinite(ratio)
        ? [ratio.toFixed(2), ratio <= atMost ? 'met' : 'missed']
        : ['', 'no figure'];
      return [work, peer, outcome[0], atMost, outcome[1]];
    });
  } catch (error) {
    if (!(error instanceof Skip)) process.exitCode = 1;
    return [[name, '', '', '', `${error instanceof Skip ? 'skipped' : 'failed'}: ${error.message}`]];
  }
}

const { names, ...context } = readCall();
const scratch = mkdtempSync(join(tmpdir(), 'cofactor-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
const rows = [];
for (const name of names) rows.push(...(await rowsOf(name, { ...context, scratch })));
if (rows.length > 0) printTable('Targets', ['Work', 'Peer', 'Ratio', 'At most', 'Outcome'], rows);
