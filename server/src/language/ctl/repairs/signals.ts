import type { Expression, Variable } from '../../../logic/expression.js';
import type { TransitionSystem } from '../../../logic/model.js';
import { postOrder } from '../../../logic/traversal.js';
import type { Elaboration } from '../compile.js';
import type { Meaning } from '../lowering/meaning.js';
import type { Uses } from '../lowering/term-lowering.js';
import { nameOf, type Entity, type Instance } from '../names/entity.js';
import { PLACES } from '../syntax/placement.js';
import { simpleName } from '../syntax/term.js';

/** Something with a name, of which a fairness constraint can speak. */
export interface Signal {
  /** In full. */
  readonly name: string;
  /** The instance that declares it. */
  readonly scope: Instance;
  readonly expression: Expression;
  /** `choice` is an input, or a variable whose next value nothing constrains. */
  readonly kind: 'running' | 'choice' | 'state' | 'proposition';
}

export function signalsOf(elaboration: Elaboration, system: TransitionSystem): Signal[] {
  const { lowering, hierarchy } = elaboration;
  const [main] = hierarchy.instances;
  const constrained = new Set<Variable | undefined>([
    ...postOrder(system.transitions.map(({ condition }) => condition)).flatMap((node) =>
      node.op === 'next' ? [node.variable] : [],
    ),
    ...system.invariants.map(({ assigns }) => assigns),
  ]);
  const variables = (main.module.kripke ? [] : hierarchy.variables)
    .filter((entity) => entity !== hierarchy.scheduler && entity.role !== 'frozen')
    .flatMap((entity) =>
      scalarsOf(lowering.variables.meaningOf(entity, entity.span)).flatMap((expression): Signal[] => {
        if (expression.op !== 'current') return [];
        const { variable } = expression;
        return [
          {
            name: variable.name,
            scope: entity.scope,
            expression,
            kind: constrained.has(variable) ? 'state' : 'choice',
          },
        ];
      }),
    );
  const instances = new Map(hierarchy.instances.map((instance) => [instance.key, instance]));
  const propositions = [...lowering.names.entities.values()].flatMap((entity): Signal[] => {
    const expression = propositionOf(entity, main, elaboration);
    const scope = instances.get(entity.key.slice(0, entity.key.lastIndexOf('.'))) ?? main;
    const isRunning = entity.kind === 'test' && entity.variable === hierarchy.scheduler;
    return expression ? [{ name: nameOf(entity), scope, expression, kind: isRunning ? 'running' : 'proposition' }] : [];
  });
  return [...variables, ...propositions];
}

function scalarsOf(meaning: Meaning): Expression[] {
  if (meaning.kind === 'array') return meaning.elements.flatMap(scalarsOf);
  return meaning.kind === 'scalar' ? [meaning.expression] : [];
}

/** The gates of an imported circuit are too many to try. */
function propositionOf(entity: Entity, scope: Instance, { lowering }: Elaboration): Expression | undefined {
  if (entity.kind !== 'test' && (entity.kind !== 'definition' || entity.scope.module.origins)) return undefined;
  const uses: Uses = {};
  const { meaning } = lowering.operand(simpleName(nameOf(entity), entity.span), {
    scope,
    place: PLACES.definition,
    uses,
  });
  const isProposition = meaning.kind === 'scalar' && meaning.sort === 'boolean' && !uses.next;
  return isProposition && !meaning.expression.partial ? meaning.expression : undefined;
}
