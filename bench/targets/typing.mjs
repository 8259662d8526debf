import { setTimeout as pause } from 'node:timers/promises';
import { ensure, labelsOf, Waits, withServer } from '../latency.mjs';

const SMALL = 'examples/door-policy.bdd';
const WORDS = 12;
const KEY_MILLISECONDS = 80;
/** Long enough for the server to start validating, so that the next word is typed while it does. */
const THOUGHT_MILLISECONDS = 700;
/** What VS Code asks for at a pause in typing. */
const AFTER_A_WORD = ['documentSymbol', 'foldingRange', 'semanticTokens/full', 'codeLens'];

/** Types a property into the largest model of the corpus, while its check is under way. */
export async function typing({ corpus }) {
  const [{ name, path }] = corpus.cases(['speed'], ({ args }) => args[1].endsWith('dpd75.smv'));
  const [answers, inLarge] = [new Waits(), new Waits()];
  await withServer(async (open) => {
    const small = open(SMALL);
    await small.checked();
    const large = open(path);
    const variable = /^VAR\s+(\w+)/m.exec(large.text())[1];
    large.edit(`${large.text()}\nINVARSPEC TRUE\n`);
    const type = large.typist('INVARSPEC TRUE‸');
    for (let word = 0; word < WORDS; word++) {
      await pause(THOUGHT_MILLISECONDS);
      const position = type(' | ');
      const offered = await inLarge.measure('completion', () => large.ask('completion', { position }));
      ensure(labelsOf(offered).includes(variable), `${variable} is not offered`);
      for (const character of `${variable} = ${variable}`) {
        type(character);
        await answers.measure(`An answer about ${SMALL}`, () => small.ask('codeLens'));
        await pause(KEY_MILLISECONDS);
      }
      // These overlap with the next word, as they do in the editor.
      for (const method of AFTER_A_WORD) void inLarge.measure(method, () => large.ask(method).catch(() => null));
    }
    type(' |');
    await inLarge.measure('the error in the last key', () => large.diagnostics((found) => found.length > 0));
  });
  answers.print(`After each key in ${name}`);
  inLarge.print(`Requests about ${name} itself`);
  return [answers.against(`Any answer while typing in ${name}`, 50)];
}
