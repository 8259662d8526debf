import type { Variable } from '../../logic/expression.js';
import { phrasesOf, type FormulaStatement, type FormulaSubject, type Phrase } from '../../logic/formula-file.js';
import { bitsOfDomain, firstValueOf } from '../../logic/types.js';
import type { Diagram, Numbering } from '../../protocol/diagram.js';
import { projectedIn } from '../applications/applications.js';
import { nameOfBit } from '../encoding/encoding.js';
import type { DiagramSource } from './diagram-source.js';

/** The OBDD of each formula of `target`, in the file's order. */
export function pictureOf(target: FormulaSubject | FormulaStatement, source: DiagramSource, maxNodes: number): Diagram {
  const phrases = 'kind' in target ? picturedIn(target) : [target];
  const job = {
    goals: phrases.map(({ expression }) => expression),
    place: target,
    inFileOrder: true,
    activity: 'drawing',
  };
  return source.with(job, (goals, { encoding }) => {
    const hidden = 'over' in target ? projectedIn(target) : [];
    const roots = phrases.map(({ text, expression }, i) => {
      const whole = encoding.confine(goals[i], source.mentionedIn([expression], target));
      return { name: text, bdd: encoding.project(whole, hidden) };
    });
    const diagram = encoding.manager.draw(roots, (digit) => nameOfBit(encoding.bitOf(digit)), maxNodes);
    const numberings = source.mentionedIn(job.goals, target).flatMap(numberingOf);
    return numberings.length > 0 ? { ...diagram, numberings } : diagram;
  });
}

/** A number has no BDD, so an equivalence of numbers is shown as where they agree. */
function picturedIn(statement: FormulaStatement): readonly Phrase[] {
  const phrases = phrasesOf(statement).filter(({ expression }) => expression.type.sort === 'boolean');
  const comparesNumbers = statement.kind === 'equivalence' && phrases.length === 0;
  return comparesNumbers ? [{ text: statement.text, expression: statement.agreement }] : phrases;
}

function numberingOf({ name, domain }: Variable): Numbering[] {
  if (domain.sort === 'boolean') return [];
  const values = domain.sort === 'enumeration' ? domain.values : [firstValueOf(domain)];
  return [{ variable: name, values: values.map(String), bits: bitsOfDomain(domain) }];
}
