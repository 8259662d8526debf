import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureStage } from '../processes.mjs';
import { printTable, shown } from '../tables.mjs';

/** These make a file of about 2.6 MB. */
const STATIONS = 100;
const STEPS = 1000;

export function parser({ scratch, cap = 60 }) {
  const [tenth, whole] = [STEPS / 10, STEPS].map((steps) => {
    const [path, text] = [join(scratch, `ring-${steps}.smv`), ring(steps)];
    writeFileSync(path, text);
    return { bytes: text.length, ...measureStage('parse', path, cap) };
  });
  printTable(
    'From text to a typed model',
    ['Bytes', 'Seconds', 'MB added at the peak'],
    [tenth, whole].map(({ bytes, seconds, megabytes }) => [bytes, shown(seconds), shown(megabytes, 0)]),
  );
  const peer = 'A tenth of the input';
  return [
    { work: 'Parsing, time', peer, ratio: whole.seconds / tenth.seconds, atMost: 12 },
    { work: 'Parsing, memory', peer, ratio: whole.megabytes / tenth.megabytes, atMost: 12 },
  ];
}

/** A model as translators write them: one long disjunction of steps, each of which spells out all that it leaves alone. */
function ring(steps) {
  const names = Array.from({ length: STATIONS }, (_, i) => `place${i}`);
  const step = (_, n) => {
    const [mover, phase] = [names[n % STATIONS], Math.floor(n / STATIONS)];
    const move = `${mover} = ${phase} & next(${mover}) = ${phase + 1}`;
    return `(${names.map((name) => (name === mover ? move : `next(${name}) = ${name}`)).join(' & ')})`;
  };
  const declarations = names.map((name) => `  ${name} : 0..${STEPS / STATIONS};`);
  return [
    'MODULE main',
    'VAR',
    ...declarations,
    'TRANS',
    Array.from({ length: steps }, step).join(' |\n'),
    'SPEC EF place0 = 1',
  ].join('\n');
}
