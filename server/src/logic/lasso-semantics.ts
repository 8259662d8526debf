import type { Run } from './model.js';
import { environmentAt, truthAlong } from './replay.js';
import type { Bounds, Formula } from './temporal.js';

/** A truth value for every moment: after `values`, those from `loop` on repeat for ever. */
interface Signal {
  readonly values: readonly boolean[];
  readonly loop: number;
}

/** Whether an LTL formula holds at the start of a lasso, straight from the definitions of its operators. */
export function holdsOnLasso(root: Formula, run: Required<Run>): boolean {
  const environments = run.states.map((_, position) => environmentAt(run, position));
  const period = run.states.length - run.loop;
  const at = ({ values, loop }: Signal, time: number): boolean =>
    values[time < loop ? time : loop + ((time - loop) % period)];
  const signal = (loop: number, valueAt: (time: number) => boolean): Signal => ({
    values: Array.from({ length: loop + period }, (_, time) => valueAt(time)),
    loop,
  });

  const signalOf = (formula: Formula): Signal => {
    if (formula.op === 'atom') return { values: truthAlong(formula.condition, environments), loop: run.loop };
    const operands = formula.operands.map(signalOf);
    const loop = operands.reduce((latest, operand) => Math.max(latest, operand.loop), 0);
    const [p, q] = [0, 1].map((i) => (time: number) => at(operands[i], time));
    const bounds: Bounds | undefined = 'bounds' in formula ? formula.bounds : undefined;
    const { from, to } = bounds ?? { from: 0, to: Infinity };

    /** Whether `goal` comes, between `from` and `to` steps away, with `hold` true on the way. */
    const comes = (
      step: 1 | -1,
      hold: (time: number) => boolean,
      goal: (time: number) => boolean,
      now: number,
    ): boolean => {
      const farthest = Math.min(to, step === 1 ? from + loop + period : now);
      for (let distance = 0; distance <= farthest; distance++) {
        if (distance >= from && goal(now + step * distance)) return true;
        if (!hold(now + step * distance)) return false;
      }
      return false;
    };
    const always = (): boolean => true;
    const not = (value: (time: number) => boolean) => (time: number) => !value(time);
    // An operator that looks back settles into the loop only once it can see a whole round of it.
    const loopOfPast = loop + (bounds?.to ?? period);

    switch (formula.op) {
      case 'not':
        return signal(loop, not(p));
      case 'and':
        return signal(loop, (time) => operands.every((operand) => at(operand, time)));
      case 'or':
        return signal(loop, (time) => operands.some((operand) => at(operand, time)));
      case 'implies':
        return signal(loop, (time) => !p(time) || q(time));
      case 'iff':
        return signal(loop, (time) => p(time) === q(time));
      case 'xor':
        return signal(loop, (time) => p(time) !== q(time));
      case 'X':
        return signal(loop, (time) => p(time + 1));
      case 'F':
        return signal(loop, (time) => comes(1, always, p, time));
      case 'G':
        return signal(loop, (time) => !comes(1, always, not(p), time));
      case 'U':
        return signal(loop, (time) => comes(1, p, q, time));
      case 'V':
        return signal(loop, (time) => !comes(1, not(p), not(q), time));
      case 'Y':
        return signal(loop + 1, (time) => time > 0 && p(time - 1));
      case 'Z':
        return signal(loop + 1, (time) => time === 0 || p(time - 1));
      case 'O':
        return signal(loopOfPast, (time) => comes(-1, always, p, time));
      case 'H':
        return signal(loopOfPast, (time) => !comes(-1, always, not(p), time));
      case 'S':
        return signal(loopOfPast, (time) => comes(-1, p, q, time));
      case 'T':
        return signal(loopOfPast, (time) => !comes(-1, not(p), not(q), time));
      default:
        throw new TypeError(`${formula.op} is not an LTL operator`);
    }
  };
  return at(signalOf(root), 0);
}
