import type { Finding } from '../../protocol/result.js';
import { confirmedTrace, whereItShows } from './evidence.js';
import type { Inquiry } from './inquiry.js';

/** Nobody asked about deadlocks, so they are worth this much, and a share of all the work so far. */
const STEPS_FOR_A_SEARCH = 10_000_000;

/** What makes the answers about a model say less than they seem to. `isVacuous` is what a temporal property showed. */
export function findingsOf(inquiry: Inquiry, isVacuous?: boolean): Finding[] {
  const { model, exploration } = inquiry;
  const { span, properties } = model;
  const asks = (...kinds: string[]): boolean => properties.some(({ kind }) => kinds.includes(kind));
  if (exploration.system.initial.isFalse) {
    const message = 'No state satisfies all the initial conditions and invariants, so every property holds vacuously.';
    return [
      { severity: asks('ctl', 'ltl', 'invariant') ? 'error' : 'warning', code: 'no-initial-state', span, message },
    ];
  }
  const findings = deadlockWarnings(inquiry);
  if (!model.needsNoFairPath && asks('ctl', 'ltl', 'compute') && (isVacuous ?? !exploration.hasFairPath)) {
    const { justice, compassion } = model.system;
    const cause =
      justice.length + compassion.length > 0
        ? 'No infinite path meets the fairness constraints'
        : 'Every path ends in a deadlock';
    const [severity, effect] = asks('ctl', 'ltl')
      ? (['error', 'every CTL and LTL property holds vacuously'] as const)
      : (['warning', '`COMPUTE` has no path to measure'] as const);
    findings.push({ severity, code: 'no-fair-path', span, message: `${cause}, so ${effect}.` });
  }
  return findings;
}

function deadlockWarnings({ model, exploration }: Inquiry): Finding[] {
  const { workshop } = exploration.system;
  const warning = { severity: 'warning', span: model.span } as const;
  const budget = (): number => STEPS_FOR_A_SEARCH + workshop.steps / 2;
  const deadlocks = workshop.attempt(budget(), () => exploration.deadlocks);
  if (!deadlocks) {
    const message =
      'The verdicts stand, but deadlocks were not ruled out: that takes far longer than the properties did. ' +
      '`cofactor check --states` looks for as long as it takes.';
    return [{ ...warning, code: 'deadlock-unknown', message }];
  }
  if (deadlocks.isFalse) return [];
  const run = workshop.attempt(2 * budget(), () => exploration.runTo(deadlocks).finish());
  const trace = run && confirmedTrace(model, run);
  const where = trace
    ? `The model can get stuck ${whereItShows(trace)}, in a state with no successor.`
    : 'The model can get stuck in a state with no successor. The shortest run to it is too costly to find.';
  const message = `${where} CTL and LTL see only infinite paths, so they ignore every run that ends there.`;
  return [{ ...warning, code: 'deadlock', message, ...(trace && { trace }) }];
}
