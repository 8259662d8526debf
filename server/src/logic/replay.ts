import { Evaluator, type Environment } from './evaluator.js';
import type { Expression, Valuation, Variable } from './expression.js';
import type { Constraint, Run, TransitionSystem } from './model.js';
import { domainHas } from './types.js';

/** Why a run is not a run of a system. `position` is that of the state at fault, or of the one that the step leaves. */
export type Flaw = { readonly position: number } & (
  | { readonly kind: 'domain' | 'frozen'; readonly variable: Variable }
  | { readonly kind: 'initial' | 'invariant' | 'transition' | 'unfair'; readonly constraint: Constraint }
);

/** What expressions read at `position`: the state, the inputs that leave it and the next state, where the run has them. */
export function environmentAt(run: Run, position: number): Environment {
  const current = Object.assign([], run.states[position], run.inputs.at(position)) as Valuation;
  return { current, next: run.states.at(position + 1) ?? (run.loop === undefined ? undefined : run.states[run.loop]) };
}

/** The first way in which `run` is not a run of `system`, or a lasso not a fair one. No BDD takes part. */
export function findFlaw(system: TransitionSystem, run: Run): Flaw | undefined {
  const brokenInitial = firstBroken(system.initial);
  const brokenInvariant = firstBroken(system.invariants);
  const brokenTransition = firstBroken(system.transitions);
  const environments = run.states.map((_, position) => environmentAt(run, position));

  const flawInState = (position: number): Flaw | undefined => {
    const { current } = environments[position];
    const stray = system.variables.find(({ index, domain, role }) => {
      const value = current[index];
      return value === undefined ? role !== 'input' || position < run.inputs.length : !domainHas(domain, value);
    });
    if (stray) return { kind: 'domain', position, variable: stray };
    const initial = position === 0 ? brokenInitial({ current }) : undefined;
    const constraint = initial ?? brokenInvariant({ current });
    return constraint && { kind: initial ? 'initial' : 'invariant', position, constraint };
  };
  const flawInStep = (position: number): Flaw | undefined => {
    const { current, next } = environments[position];
    if (!next) return undefined;
    const thawed = system.variables.find(({ index, role }) => role === 'frozen' && current[index] !== next[index]);
    if (thawed) return { kind: 'frozen', position, variable: thawed };
    const constraint = brokenTransition({ current, next });
    return constraint && { kind: 'transition', position, constraint };
  };

  let flaw = flawInState(0);
  for (let position = 0; !flaw && position < run.states.length; position++) {
    flaw = (position + 1 < run.states.length ? flawInState(position + 1) : undefined) ?? flawInStep(position);
  }
  if (flaw || run.loop === undefined) return flaw;
  const constraint = unmetFairness(system, environments.slice(run.loop));
  return constraint && { kind: 'unfair', position: run.loop, constraint };
}

function firstBroken(constraints: readonly Constraint[]): (environment: Environment) => Constraint | undefined {
  const evaluator = new Evaluator(constraints.map(({ condition }) => condition));
  return (environment) => {
    const outcomes = evaluator.evaluate(environment);
    return constraints.find((_, i) => outcomes[i] !== true);
  };
}

function unmetFairness(system: TransitionSystem, loop: readonly Environment[]): Constraint | undefined {
  const isMet = ({ condition }: Constraint): boolean => truthAlong(condition, loop).includes(true);
  return (
    system.justice.find((constraint) => !isMet(constraint)) ??
    system.compassion.find(({ request, response }) => isMet(request) && !isMet(response))?.response
  );
}

export function truthAlong(condition: Expression, environments: readonly Environment[]): boolean[] {
  const evaluator = new Evaluator([condition]);
  return environments.map((environment) => evaluator.evaluate(environment)[0] === true);
}
