import type { Family } from '../../diagrams/family.js';
import { Kronecker } from '../../diagrams/kronecker.js';
import { ParityObdd } from '../../diagrams/parity/parity-obdd.js';
import type { Budget } from '../../diagrams/store/budget.js';
import type { Model } from '../../logic/model.js';
import type { Formula } from '../../logic/temporal.js';
import type { Answer } from '../../protocol/result.js';
import { counted, grouped } from '../../protocol/wording.js';
import type { CheckerOptions } from '../options.js';
import { toExistential } from '../temporal/existential-form.js';
import { BitLevel } from './bit-level.js';
import { budgetFor } from './budgets.js';
import { FamilyCtl } from './family-ctl.js';
import { describeRisk } from './wording.js';

/** For each family and property. Enough for the small models that this is meant for, and spent in seconds. */
const EFFORT = 8_000_000;

/**
 * Checks a CTL property again with ⊕-OBDDs, and by the same steps with OBDDs, and adds their sizes to `exact`, its
 * answer. Signatures give no certain verdict and no trace, so they are compared with that answer and never replace it.
 */
export function withParityComparison(exact: Answer, model: Model, formula: Formula, options: CheckerOptions): Answer {
  const adding = (summary: string, sentences: string): Answer => ({
    ...exact,
    summary: `${exact.summary}; ${summary}`,
    explanation: `${exact.explanation} ${sentences}`,
  });
  const { system } = model;
  if (system.compassion.length > 0)
    return adding('no ⊕-OBDD run', 'The check with ⊕-OBDDs does not take `COMPASSION`.');

  const root = toExistential(model.builder, formula);
  const runIn = <Kind extends Family>(create: (levels: number, budget: Budget) => Kind): Run<Kind> | undefined =>
    budgetFor(options, 'comparing ⊕-OBDDs with OBDDs').attempt(EFFORT, (budget) => {
      const level = new BitLevel(system.variables, 'sequential', budget.limit, options);
      const family = create(level.bits.length, budget);
      const checker = new FamilyCtl(family, level, system);
      if (checker.holds(root) !== (exact.verdict === 'holds')) throw new Error('Two families disagree on the verdict');
      return { family, peak: checker.peak };
    });
  const parity = runIn((levels, budget) => new ParityObdd('positive', levels, budget));
  if (!parity) return adding('⊕-OBDDs out of nodes', 'The model is too large for the check with ⊕-OBDDs.');
  const plain = runIn((levels, budget) => Kronecker.uniform('bits', 'shannon', levels, budget));
  const against = plain ? `OBDDs ${grouped(plain.peak)}` : 'OBDDs do not fit';
  const peak = counted(parity.peak, 'node');
  return adding(
    `⊕-OBDDs agree (probabilistic) with ${peak}, ${against}`,
    `⊕-OBDDs give the same verdict. At their peak they take ${peak}, and ${against}. ${describeRisk(parity.family.errorBound)}`,
  );
}

interface Run<Kind> {
  readonly family: Kind;
  readonly peak: number;
}
