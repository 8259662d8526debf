import { readFileSync, readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';

export interface Sample {
  readonly name: string;
  readonly bytes: Buffer;
}

const FOLDERS = ['examples', 'test/editor/fixtures', 'test/faults/fuzzing/samples'];
/** A larger file costs more, and finds no more. */
const MOST_BYTES = 6000;
const SAME_AS = { '.smv': '.ctl', '.dimacs': '.cnf' };

/** Binary files are spelled out here, where they can be read. */
const BINARY = {
  'toggle.aig': 'aig 5 1 1 1 3 1 1\n10 1\n4\n5\n3\n\x02\x02\x03\x02\x01\x02i0 enable\nl0 q\no0 out\nc\nA toggle\n',
  'chain.dddmp':
    '.ver DDDMP-2.0\n.mode B\n.nnodes 4\n.nvars 3\n.nsuppvars 3\n.ids 0 1 2\n.nroots 2\n.rootids 4 -3\n.nodes\n' +
    '\x00\x00\x7c\x3c\x02\x54\x02\x04.end\n',
};

function filesIn(folder: string): Sample[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile() && statSync(path).size <= MOST_BYTES && !path.includes('runaway'))
    .map((path) => ({ name: basename(path), bytes: readFileSync(path) }));
}

function examplesInManual(): Sample[] {
  return readdirSync('docs')
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => [...readFileSync(join('docs', page), 'utf8').matchAll(/^```(bdd|ctl|smv)\b.*\n([^]*?)^```/gm)])
    .map(([, extension, text], i) => ({ name: `manual-${i}.${extension}`, bytes: Buffer.from(text) }));
}

/** The project's own, and those in the folder that the variable `FUZZ_FOLDER` names. */
export const SAMPLES: Sample[] = [
  ...[...FOLDERS, process.env.FUZZ_FOLDER ?? []].flat().flatMap(filesIn),
  ...examplesInManual(),
  ...Object.entries(BINARY).map(([name, text]) => ({ name, bytes: Buffer.from(text, 'latin1') })),
];

export function samplesOf(extension: string): Sample[] {
  return SAMPLES.filter(({ name }) => (SAME_AS[extname(name)] ?? extname(name)) === extension);
}
