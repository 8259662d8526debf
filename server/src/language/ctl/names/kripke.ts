import { quoted } from '../../../protocol/wording.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import type { Identifier, Kripke } from '../syntax/statement.js';
import { refuse } from '../wording.js';
import type { Instance, VariableEntity } from './entity.js';
import type { NameTable } from './name-table.js';

/** Declares each state and each label as a proposition. Returns the variable `state`, which only a trace can name. */
export function declareKripke(kripke: Kripke, main: Instance, names: NameTable, problems: ProblemList): VariableEntity {
  const { span } = main;
  if (kripke.states.length === 0) {
    refuse(span, 'syntax', 'A `KRIPKE` needs at least one state, written as `q0 {p, q} -> q1, q2;`.');
  }
  const states = new Set(kripke.states.map(({ name }) => name.text));
  const type = { kind: 'enumeration', values: [...states], symbols: [] } as const;
  const variable = { kind: 'variable', key: '.state', span, role: 'state', type, scope: main } as const;
  const declare = ({ text, span }: Identifier, values: string[]): void => {
    if (!names.declare({ kind: 'test', key: `.${text}`, span, variable, values })) return;
    problems.add(errorAt(span, 'duplicate-name', `There is already a state ${quoted(text)}. Choose another name.`));
  };

  for (const { name } of kripke.states) declare(name, [name.text]);
  const labelled = new Map<string, string[]>();
  for (const { name, labels } of kripke.states) {
    for (const label of labels) {
      const holders = labelled.get(label.text) ?? [];
      if (holders.push(name.text) === 1) declare(label, holders);
      labelled.set(label.text, holders);
    }
  }
  for (const { text, span } of [...kripke.initial, ...kripke.states.flatMap(({ successors }) => successors)]) {
    if (states.has(text)) continue;
    const { hint, fixes } = names.suggest(text, span, () => states);
    problems.add(errorAt(span, 'unknown-name', `There is no state ${quoted(text)}.${hint}`, fixes));
  }
  return variable;
}
