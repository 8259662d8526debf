import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Anatomy, Requirement } from '../../logic/model.js';
import { readsStep } from '../../logic/traversal.js';
import { together } from '../../protocol/wording.js';
import { conditionOf } from './fusing.js';
import { rootOccurrence } from './occurrences.js';
import type { Triviality } from './triviality.js';

/** "`a` is never true", "`a` and `b` are never true together". */
export function neverTrue(names: readonly string[]): string {
  return `${together(names)} ${names.length > 1 ? 'are never true together' : 'is never true'}`;
}

export function describeTriviality(
  { untested, cause: { formula, value, extent } }: Triviality,
  kind: Requirement['kind'],
  { quote }: Anatomy,
  builder: ExpressionBuilder,
): string {
  const parts = together(untested.map(({ span }) => quote(span)));
  const effect = `${parts} ${untested.length > 1 ? 'are' : 'is'} never tested`;
  const { op, operands } = rootOccurrence(formula);
  const never = neverTrue((op === 'and' ? operands : [formula]).map(({ span }) => quote(span)));
  const condition = conditionOf(builder, formula);
  switch (extent) {
    case 'reachable': {
      const [preposition, place] = condition && readsStep(condition) ? ['on', 'step'] : ['in', 'state'];
      const fact = value ? `${quote(formula.span)} is true ${preposition} every` : `${never} ${preposition} a`;
      return `${fact} reachable ${place}, so ${effect}.`;
    }
    case 'initial':
    case 'start': {
      const place = extent === 'initial' ? 'in an initial state' : 'at the start of a fair infinite path';
      const always = kind === 'ctl' ? 'AG' : 'G';
      const isAdvisable = condition !== undefined || op === always;
      const advice = isAdvisable ? ` To ask it of every state, put all of it in \`${always} (…)\`.` : '';
      return `${never} ${place}, so ${effect}.${advice}`;
    }
    case 'fair':
      return `${never} on a fair infinite path, so ${effect}.`;
    case undefined: {
      const reason = value
        ? `${quote(formula.span)} is true without any wait`
        : 'an implication is true wherever its condition is false';
      return `${effect}: the property holds even with \`FALSE\` in its place, since ${reason}.`;
    }
  }
}
