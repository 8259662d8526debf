import { readdirSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { ensure, labelsOf, Waits, withServer } from '../latency.mjs';

const ROUNDS = 21;
const EXAMPLES = readdirSync('examples').filter((name) => /\.(bdd|ctl)$/.test(name));
const RUNAWAY = 'test/editor/fixtures/runaway.ctl';
/** By then its rival has taken the second core. */
const RUNAWAY_LEAD_MILLISECONDS = 7000;
/** Nobody saves or points faster, and what follows a verdict is over by then. */
const PAUSE_MILLISECONDS = 100;

const PLACES = [
  { name: 'door-policy.bdd', hoverAt: 'policy =', completeAt: 'check ‸policy', wanted: 'tidied' },
  { name: 'shared-printer.ctl', hoverAt: '& bob.at', completeAt: '& bob.‸at', wanted: 'at' },
];

export async function editor() {
  const saving = await withServer(save);
  saving.print('From a save to the last verdict');
  const asking = await withServer(askBesideRunaway);
  asking.print("Just after an edit, while another file's check has both cores");
  return [saving.against('Save to verdict', 100), asking.against('Hover or completion beside a runaway', 50)];
}

/** The files take turns, so that no worker still has the diagrams of the one that is saved. */
async function save(open) {
  const waits = new Waits();
  const files = new Map();
  for (const name of EXAMPLES) {
    const file = open(`examples/${name}`);
    files.set(name, { file, atFirst: (await file.checked()).statuses });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, { file, atFirst }] of files) {
      file.edit(`${file.text()}\n`);
      await pause(PAUSE_MILLISECONDS);
      const { statuses } = await waits.measure(name, () => (file.save(), file.checked()));
      ensure(statuses.length > 0 && statuses.join() === atFirst.join(), `${name} has other verdicts than at first`);
    }
  }
  return waits;
}

async function askBesideRunaway(open) {
  const waits = new Waits();
  const files = PLACES.map((place) => ({ ...place, file: open(`examples/${place.name}`) }));
  for (const { file } of files) await file.checked();
  const runaway = open(RUNAWAY);
  await pause(RUNAWAY_LEAD_MILLISECONDS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, file, hoverAt, completeAt, wanted } of files) {
      await pause(PAUSE_MILLISECONDS);
      file.edit(`${file.text()}\n`);
      const position = file.typist(completeAt)('');
      const offered = await waits.measure(`Completion in ${name}`, () => file.ask('completion', { position }));
      ensure(labelsOf(offered).includes(wanted), `${wanted} is not offered in ${name}`);
      await pause(PAUSE_MILLISECONDS);
      const hover = await waits.measure(`Hover in ${name}`, () => file.hover(hoverAt));
      ensure(/\d of /.test(hover), `the hover in ${name} has no count: ${hover}`);
    }
  }
  await runaway.run('cofactor.stopCheck');
  ensure((await runaway.checked()).statuses.join() === 'undecided', 'the runaway check had ended');
  return waits;
}
