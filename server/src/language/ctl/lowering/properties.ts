import type { Anatomy, Claim, Property } from '../../../logic/model.js';
import { Refusal } from '../../shared/problem-list.js';
import { nameOf, type Instance } from '../names/entity.js';
import { explainMiss, findMiss } from '../names/unknown-name.js';
import { PLACES } from '../syntax/placement.js';
import type { PropertyStatement } from '../syntax/statement.js';
import { textOf } from '../syntax/term.js';
import { refuse } from '../wording.js';
import { lowerFormula } from './formulas.js';
import type { TermLowering, Uses } from './term-lowering.js';

export function lowerProperty(lowering: TermLowering, statement: PropertyStatement, owner: Instance): Property {
  const { name, text, span } = statement;
  const scope = scopeOf(lowering, statement, owner);
  return {
    ...claimOf(lowering, statement, scope),
    instance: nameOf(scope),
    ...(name && { name: textOf(name) }),
    text,
    span,
    dissect: () => anatomyOf(lowering, statement, scope),
  };
}

function anatomyOf(lowering: TermLowering, { terms }: PropertyStatement, scope: Instance): Anatomy | undefined {
  const site = { scope, place: PLACES.definition, isSplit: true };
  const root = terms.length === 1 && lowering.problems.attempt(() => lowerFormula(lowering, terms[0], site));
  return root ? { root, quote: (span) => lowering.typing.quote(span) } : undefined;
}

/** The instance in which the names of a property are looked up. */
export function scopeOf({ names, typing }: TermLowering, { context }: PropertyStatement, owner: Instance): Instance {
  if (!context) return owner;
  const resolution = names.resolve(context, owner);
  if (!resolution) throw new Refusal(explainMiss(names, findMiss(names, context, owner), owner));
  const target = names.target(resolution.entity);
  if (target.kind === 'broken') throw new Refusal();
  if (target.kind === 'instance' && resolution.indices.length === 0) return target;
  return refuse(
    context.span,
    'wrong-type',
    `${typing.quote(context.span)} is not a module instance, which \`IN\` needs.`,
  );
}

function claimOf(lowering: TermLowering, { asks, terms }: PropertyStatement, scope: Instance): Claim {
  switch (asks) {
    case 'psl':
      return { kind: 'psl' };
    case 'invariant': {
      const place = PLACES.invariant;
      const uses: Uses = {};
      const condition = lowering.typing.boolean(lowering.operand(terms[0], { scope, place, uses }), place.name);
      return { kind: asks, condition, ofSteps: uses.next === true || uses.input !== undefined };
    }
    case 'ctl':
    case 'ltl':
      return { kind: asks, formula: lowerFormula(lowering, terms[0], { scope, place: PLACES[asks] }) };
    default: {
      const [from, to] = lowering.each(terms, (term) => lowerFormula(lowering, term, { scope, place: PLACES.compute }));
      return { kind: 'compute', extreme: asks, from, to };
    }
  }
}
