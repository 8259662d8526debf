import type { Variable } from '../../logic/expression.js';
import { phrasesIn, type FormulaTarget, type Phrase } from '../../logic/formula-file.js';
import { freeVariables } from '../../logic/traversal.js';
import { bitsOfDomain, firstValueOf } from '../../logic/types.js';
import type { Diagram, Numbering } from '../../protocol/diagram.js';
import { projectedIn } from '../applications/applications.js';
import { nameOfBit } from '../encoding/encoding.js';
import type { Pictured } from '../figures/figure.js';
import type { DiagramSource } from './diagram-source.js';

/** The OBDD of each formula of `target`, in the file's order. */
export function pictureOf(target: FormulaTarget, source: DiagramSource, maxNodes: number): Diagram {
  return withPictured(target, [], source, ({ encoding, variables, functions }) => {
    const diagram = encoding.manager.draw(functions, (digit) => nameOfBit(encoding.bitOf(digit)), maxNodes);
    const numberings = variables.flatMap(numberingOf);
    return numberings.length > 0 ? { ...diagram, numberings } : diagram;
  });
}

/** The formulas of `target` and then those `added`, in the order of `target`. They last as long as `use` runs. */
export function withPictured<Result>(
  target: FormulaTarget,
  added: readonly Phrase[],
  source: DiagramSource,
  use: (pictured: Pictured) => Result,
): Result {
  const own = picturedIn(target);
  const phrases = [...own, ...added];
  const over = 'over' in target ? target.over : undefined;
  const hidden = 'over' in target ? projectedIn(target) : [];
  const goals = phrases.map(({ expression }) => expression);
  const variables = source.sorted(
    new Set([...(over ?? []), ...freeVariables(goals.slice(over ? own.length : 0))]),
    target.order,
  );
  const job = { goals, place: target, inFileOrder: true, alsoOver: over, activity: 'drawing' };
  return source.with(job, (diagrams, { encoding }) => {
    const functions = phrases.map(({ text, expression }, i) => {
      const whole = encoding.confine(diagrams[i], source.mentionedIn([expression], target));
      return { name: text, bdd: encoding.project(whole, i < own.length ? hidden : []) };
    });
    return use({ encoding, variables, functions });
  });
}

/** A number has no BDD, so an equivalence of numbers is shown as where they agree. */
export function picturedIn(target: FormulaTarget): readonly Phrase[] {
  const phrases = phrasesIn(target).filter(({ expression }) => expression.type.sort === 'boolean');
  const comparesNumbers = 'agreement' in target && phrases.length === 0;
  return comparesNumbers ? [{ text: target.text, expression: target.agreement }] : phrases;
}

function numberingOf({ name, domain }: Variable): Numbering[] {
  if (domain.sort === 'boolean') return [];
  const values = domain.sort === 'enumeration' ? domain.values : [firstValueOf(domain)];
  return [{ variable: name, values: values.map(String), bits: bitsOfDomain(domain) }];
}
