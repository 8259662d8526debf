import type { Problem } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { errorAt } from '../../shared/problem-list.js';
import type { Name, NamePart } from '../syntax/term.js';
import { minusInName } from '../wording.js';
import { nameOf, NOUNS, type Entity, type Instance } from './entity.js';
import type { NameTable } from './name-table.js';

/** Where a name that does not resolve goes astray: `owner` is declared, and has no `part`. */
export interface Miss {
  readonly owner: Entity;
  readonly part: NamePart;
  /** Whether `part` starts the name, so that `owner` is the scope. */
  readonly first: boolean;
}

export function findMiss(names: NameTable, name: Name, scope: Instance): Miss {
  const keys = names.keysAlong(name, scope);
  const last = keys.findLastIndex((key) => names.entities.has(key));
  const owner = names.target(last < 0 ? scope : (names.entities.get(keys[last]) as Entity));
  return { owner, part: name.parts[last + 1], first: last < 0 };
}

export function explainMiss(names: NameTable, miss: Miss, scope: Instance): Problem {
  const { owner, part, first } = miss;
  const { span } = part;
  const text = part.text.replace(/^\./, '');
  if (owner.kind !== 'instance') {
    return errorAt(span, 'unknown-name', `${quoted(nameOf(owner))} is ${NOUNS[owner.kind]}, and has no such part.`);
  }
  const spaced = asSubtraction(names, text, owner, scope);
  if (spaced !== undefined) return minusInName(span, text, spaced);

  const others = (): string[] => (first ? [...names.constants.keys(), 'TRUE', 'FALSE'] : []);
  const { hint, fixes } = names.suggest(text, span, () => [...names.membersOf(owner), ...others()]);
  const module = quoted(owner.module.name.text);
  if (!first) return errorAt(span, 'unknown-name', `The module ${module} has no ${quoted(text)}.${hint}`, fixes);
  const lack = owner.module.kripke ? 'is neither a state nor the label of one' : `is not declared in ${module}`;
  const advice = adviceOn(text, names, owner);
  return errorAt(span, 'unknown-name', `${quoted(text)} ${lack}.${advice || hint}`, advice ? [] : fixes);
}

function adviceOn(text: string, names: NameTable, { module }: Instance): string {
  if (text === 'state' && module.kripke) return ' The name of a state is a proposition by itself.';
  if (['else', 'default', 'otherwise'].includes(text)) return ' The last arm of a `case` is written `TRUE : …`.';
  if (text === 'running') return ' Only an instance that is declared with `process` has it.';
  return names.entities.has(`.${text}`) ? ' To use that of `main`, pass it as a parameter.' : '';
}

/** `x - 1` for `x-1`, if each side is a number or a name. The longest names win, since they may hold a minus too. */
export function asSubtraction(names: NameTable, text: string, owner: Entity, scope: Instance): string | undefined {
  const pieces = text.split('-');
  if (pieces.length > MOST_MINUS_SIGNS) return undefined;
  const operands: string[] = [];
  for (let from = 0; from < pieces.length;) {
    const { key } = from === 0 ? owner : scope;
    const fits = (operand: string): boolean =>
      names.entities.has(`${key}.${operand}`) ||
      (from > 0 && /^(\d\w*|next|case|abs|min|max|toint|count|)$/.test(operand));
    let to = pieces.length;
    while (to > from && !fits(pieces.slice(from, to).join('-'))) to--;
    if (to === from) return undefined;
    operands.push(pieces.slice(from, to).join('-'));
    from = to;
  }
  return operands.length > 1 ? operands.join(' - ') : undefined;
}

const MOST_MINUS_SIGNS = 20;
