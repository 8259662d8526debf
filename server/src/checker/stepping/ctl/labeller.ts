import type { Bdd } from '../../../bdd/bdd.js';
import { isPathFormula, type Formula, type PathFormula } from '../../../logic/temporal.js';
import type { Encoder } from '../../encoding/encoder.js';
import type { Named } from './board.js';
import type { FairPaths } from './fair-paths.js';
import { SUCCESSORS, type Fixpoints, type Quantifier, type Recurrence } from './fixpoints.js';
import type { Subformula } from './subformulas.js';

/** A set, and a phrase that says how it came about. */
interface Label {
  readonly states: Bdd;
  readonly reason: string;
}

/** The labelling algorithm: the states of each subformula, from those of its operands. */
export class Labeller {
  /** `fair` works within those of `all` states that start a fair path, so that each of its states has a successor. */
  constructor(
    private readonly all: Bdd,
    private readonly fair: Fixpoints,
    private readonly fairPaths: FairPaths,
    private readonly encoder: Encoder,
  ) {}

  label(subformula: Subformula): Named {
    const { board } = this.fair;
    const { formula, name, row } = subformula;
    const operands = subformula.operands.map((operand) => this.label(operand));
    const first = board.now;
    const { states, reason } = isPathFormula(formula)
      ? this.ofPaths(formula, name, operands)
      : this.ofState(formula, operands);
    for (let step = first; step <= board.now; step++) row.inHand.push(step);
    board.fill(row, board.asSet(states));
    return board.show(`\`${name}\` labels ${reason}: ${board.inWords(states)}.`, { name: `Sat(${name})`, states });
  }

  private ofState(formula: Formula, operands: readonly Named[]): Label {
    const { all } = this;
    const sets = operands.map(({ states }) => states);
    const [p, q] = sets;
    const [first, second] = operands.map(({ name }) => `\`${name}\``);
    const each = sets.length === 2 ? `${first} and ${second}` : 'the sets of its operands';
    switch (formula.op) {
      case 'atom':
        return { states: all.and(this.encoder.encode(formula.condition)), reason: 'the states in which it is true' };
      case 'not':
        return { states: all.without(p), reason: `the states outside ${first}` };
      case 'and':
        return { states: sets.reduce((a, b) => a.and(b)), reason: `the intersection of ${each}` };
      case 'or':
        return { states: sets.reduce((a, b) => a.or(b)), reason: `the union of ${each}` };
      case 'implies':
        return { states: all.and(p.implies(q)), reason: `the states outside ${first} or in ${second}` };
      case 'iff':
        return { states: all.and(p.iff(q)), reason: `the states in both or neither of ${each}` };
      case 'xor':
        return { states: p.xor(q), reason: `the states in just one of ${each}` };
      default:
        throw new TypeError(`${formula.op} is not a CTL operator`);
    }
  }

  private ofPaths(formula: PathFormula, name: string, operands: readonly Named[]): Label {
    const label = this.amongFairStates(formula, name, operands);
    const pathless = this.all.without(this.fair.states);
    if (formula.op.startsWith('E') || pathless.isFalse) return label;
    return {
      states: label.states.or(pathless),
      reason: `${label.reason}, and those outside \`Fair\`, which have no path to break it`,
    };
  }

  private amongFairStates({ op, bounds }: PathFormula, name: string, [p, q]: readonly Named[]): Label {
    const quantifier = op[0] as Quantifier;
    const letter = op[1] as 'X' | 'F' | 'G' | 'U' | 'W';
    if (letter === 'X') {
      const reason = `the states with ${SUCCESSORS[quantifier]} \`${p.name}\``;
      return { states: this.fair.pre(quantifier, p.states), reason };
    }
    const needsCycles = this.fairPaths.hasConstraints && !bounds;
    const byCycles = needsCycles ? this.byFairCycles(op, name, p, q) : undefined;
    const recurrences: Record<typeof letter, Recurrence> = {
      F: { quantifier, extreme: 'least', goal: p },
      G: { quantifier, extreme: 'greatest', stay: p },
      U: { quantifier, extreme: 'least', stay: p, goal: q },
      W: { quantifier, extreme: 'greatest', stay: p, goal: q },
    };
    return byCycles ?? { states: this.fair.solve(name, recurrences[letter], bounds), reason: 'the last iterate' };
  }

  /** These four depend on paths that go on for ever, which must be fair. For the others, any path can be made so. */
  private byFairCycles(op: PathFormula['op'], name: string, p: Named, q: Named): Label | undefined {
    const { fair, fairPaths } = this;
    const outside = (set: Named): Named => ({ name: `¬${set.name}`, states: fair.states.without(set.states) });
    const globally = (stay: Named): Bdd => fairPaths.existsGlobally(fair, `EG ${stay.name}, for ${name}`, stay);
    const until = (stay: Named, goal: Named): Bdd =>
      fair.solve(`E[${stay.name} U ${goal.name}], for ${name}`, { quantifier: 'E', extreme: 'least', stay, goal });
    switch (op) {
      case 'EG':
        return { states: fairPaths.existsGlobally(fair, name, p), reason: 'the last iterate' };
      case 'AF':
        return {
          states: fair.states.without(globally(outside(p))),
          reason: `the other states, in which no fair path avoids \`${p.name}\` for ever`,
        };
      case 'EW':
        return { states: until(p, q).or(globally(p)), reason: 'the union of the last two fixpoints, `EU` and `EG`' };
      case 'AU': {
        const neither = { name: `¬${p.name} ∩ ¬${q.name}`, states: outside(p).states.without(q.states) };
        const broken = until(outside(q), neither).or(globally(outside(q)));
        return {
          states: fair.states.without(broken),
          reason: 'the states in neither `EU` nor `EG`, its two ways to fail',
        };
      }
      default:
        return undefined;
    }
  }
}
