import * as v from 'valibot';
import { expect } from 'vitest';
import { compileFormulaSource } from '../../../server/src/analysis/programs/formula-program.js';
import { compileModelSource } from '../../../server/src/analysis/programs/model-program.js';
import { QUERIES } from '../../../server/src/protocol/queries.js';

/** A session on `marked`, which asks its queries where the `‸` stands. */
export function open(marked: string, language = 'bdd', options = {}) {
  const [offset, text] = [marked.indexOf('‸'), marked.replace('‸', '')];
  const compile = language === 'bdd' ? compileFormulaSource : compileModelSource;
  const { program, problems } = compile({ path: `test.${language}`, language, text });
  if (!program) throw new Error(`${problems[0].message}\n${text}`);
  const session = program.open({ memoryMegabytes: 64, ...options });
  const ask = async (name, params) => {
    const reply = await session.queries[name](offset, params);
    if (typeof reply !== 'string') expect(v.is(QUERIES[name].reply, reply)).toBe(true);
    return reply;
  };
  return {
    text,
    figure: (params = {}) => ask('diagram', { maxNodes: 500, counts: true, ...params }),
    write: (order, also = []) => ask('writeOrder', { order, also }),
    sizes: () => program.questions.flatMap(({ kind }, i) => (kind === 'size' ? [Number(session.answer(i).value)] : [])),
  };
}

export const namesOf = ({ variables }) => variables.map(({ name }) => name);
