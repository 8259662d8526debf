import * as v from 'valibot';
import { compileFormulaSource } from '../../../server/src/analysis/programs/formula-program.js';
import { compileModelSource } from '../../../server/src/analysis/programs/model-program.js';
import { STEPPER } from '../../../server/src/protocol/stepper.js';

/** The stepper's reply, or its refusal, with the cursor at `‸`. */
export async function stepsOf(marked: string, algorithm = 'shannon', skips = false) {
  const language = /^\s*(MODULE|KRIPKE)/.test(marked) ? 'ctl' : 'bdd';
  const source = { path: '', language, text: marked.replace('‸', '') };
  const { program, problems } = (language === 'bdd' ? compileFormulaSource : compileModelSource)(source);
  if (!program) throw new Error(problems.map(({ message }) => message).join('\n'));
  const reply = await program.open({ memoryMegabytes: 64 }).queries.stepper(marked.indexOf('‸'), { algorithm, skips });
  return typeof reply === 'string' ? reply : v.parse(STEPPER.reply, reply);
}

export const sentencesOf = ({ recording }) => recording.steps.map(({ sentence }) => sentence);

/** The rows of the first table whose title starts so, as they are at the end. */
export function rowsOf({ recording }, title: string) {
  const { rows } = recording.ledgers.find((ledger) => ledger.title.startsWith(title));
  return rows.map(({ cells, depth }) => ' '.repeat(depth) + cells.map(({ text }) => text).join(' | '));
}
