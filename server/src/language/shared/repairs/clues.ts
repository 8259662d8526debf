import { spanning } from '../../../logic/types.js';

/** The range of a number that is only ever computed with. */
const ANY_RANGE = '0..7';

/** What the uses of an undeclared name tell about its type. Both languages write ranges and enumerations alike. */
export class Clues {
  /** Of the variables that it is compared with or assigned to, as they are written. */
  readonly types = new Set<string>();
  readonly numbers = new Set<bigint>();
  readonly symbols = new Set<string>();
  /** Undeclared names that it is compared with or assigned, which may be its values. */
  readonly strangers = new Set<string>();
  isNumber = false;
  private readonly indices: Clues[] = [];

  /** The clues to its index at `position`, from 0. */
  index(position: number): Clues {
    return (this.indices[position] ??= Object.assign(new Clues(), { isNumber: true }));
  }

  /** It stands in `relation` to `number`, and on the left unless `isOnRight`. */
  addBound(number: bigint, relation: string, isOnRight: boolean): void {
    // For `n > 5` to be worth asking, there must be a 6.
    const dividers = isOnRight ? ['<', '>=', '≥'] : ['>', '<=', '≤'];
    this.numbers.add(dividers.includes(relation) ? number + 1n : number);
  }

  /** The range of each index. */
  get dimensions(): string[] {
    return this.indices.map((index) => index.guesses[0] ?? ANY_RANGE);
  }

  /** The likeliest first. The last is `undefined`, for a truth value. */
  get guesses(): (string | undefined)[] {
    const names = [...this.symbols, ...this.strangers];
    const isEnumerated = !this.isNumber && (names.length > 1 || this.symbols.size > 0);
    const ofValues = isEnumerated ? `{${[...names, ...this.numbers].join(', ')}}` : this.range;
    return [...new Set([...this.types, ...(ofValues ? [ofValues] : []), undefined])];
  }

  /** From 0, or from 1 where that is how the numbers count. */
  private get range(): string | undefined {
    if (this.numbers.size === 0) return this.isNumber ? ANY_RANGE : undefined;
    const { min, max } = spanning([...this.numbers, 1n]);
    const countsFromOne = min === 1n && max > 1n && this.numbers.has(1n);
    return `${min < 0n || countsFromOne ? min : 0n}..${max}`;
  }
}
