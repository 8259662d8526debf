import type { Finding } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import { confirmedTrace, whereItShows } from './evidence.js';
import type { Inquiry } from './inquiry.js';

/** The run to a deadlock is worth this much, on top of a multiple of all the work so far. */
const STEPS_FOR_A_RUN = 20_000_000;

/** What makes the answers about a model say less than they seem to. */
export function findingsOf(inquiry: Inquiry): Finding[] {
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
  if (asks('ctl', 'ltl') && !exploration.hasFairPath) {
    const { justice, compassion } = model.system;
    const cause =
      justice.length + compassion.length > 0
        ? 'No infinite path meets the fairness constraints'
        : 'Every path ends in a deadlock';
    const message = `${cause}, so every CTL and LTL property holds vacuously.`;
    findings.push({ severity: 'error', code: 'no-fair-path', span, message });
  }
  return findings;
}

function deadlockWarnings({ model, exploration }: Inquiry): Finding[] {
  const { deadlocks, system } = exploration;
  if (deadlocks.isFalse) return [];
  const { workshop, vocabulary } = system;
  const count = vocabulary.count(deadlocks);
  const run = workshop.attempt(STEPS_FOR_A_RUN + 2 * workshop.steps, () => exploration.runTo(deadlocks).finish());
  const stuck = `${counted(count, 'reachable state')} ${count === 1n ? 'has' : 'have'} no successor`;
  const where = run
    ? `: the model can get stuck ${whereItShows(run)}.`
    : '. The shortest run to one is too costly to find.';
  const message = `${stuck}${where} CTL and LTL see only infinite paths, so they ignore every run that ends there.`;
  const trace = run && confirmedTrace(model, run);
  return [{ severity: 'warning', code: 'deadlock', span: model.span, message, ...(trace && { trace }) }];
}
