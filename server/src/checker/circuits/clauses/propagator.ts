/** Twice a variable's index, plus one if it is negated. */
export type Literal = number;

export const [FALSE, OPEN, TRUE] = [-1, 0, 1];

/** A partial assignment that unit propagation keeps closed. Each clause is watched by its first two literals. */
export class Propagator {
  /** By literal. */
  readonly values: Int8Array;
  /** The true literals, oldest first. */
  readonly trail: Literal[] = [];
  /** By variable, the clause that forced it. Its literal stands first there. */
  readonly reasons: (Literal[] | undefined)[];
  /** The clauses that were added contradict each other. */
  isRefuted = false;
  /** By literal, the clauses that it watches. */
  private readonly watched: Literal[][][];
  /** Beside each of those, another of its literals: if that is true, the clause need not be read. */
  private readonly blockers: Literal[][];
  private propagated = 0;

  constructor(readonly variableCount: number) {
    this.values = new Int8Array(2 * variableCount);
    this.reasons = Array.from({ length: variableCount }, () => undefined);
    this.watched = Array.from({ length: 2 * variableCount }, () => []);
    this.blockers = Array.from({ length: 2 * variableCount }, () => []);
  }

  /** Only while nothing is assumed. The literals are distinct. */
  add(clause: readonly Literal[]): void {
    if (this.isRefuted || clause.some((literal) => this.values[literal] === TRUE)) return;
    const open = clause.filter((literal) => this.values[literal] === OPEN);
    if (open.length > 1) this.watch(open);
    if (open.length === 1) this.assign(open[0]);
    this.isRefuted = open.length === 0 || this.propagate() !== undefined;
  }

  watch(clause: Literal[]): void {
    this.watchBy(clause[0], clause, clause[1]);
    this.watchBy(clause[1], clause, clause[0]);
  }

  /** Stops watching clauses that have been emptied. */
  dropEmptied(): void {
    this.watched.forEach((clauses, literal) => {
      this.blockers[literal] = this.blockers[literal].filter((_, i) => clauses[i].length > 0);
      this.watched[literal] = clauses.filter((clause) => clause.length > 0);
    });
  }

  assign(literal: Literal, reason?: Literal[]): void {
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  /** Returns a clause that has become false, if one has. It forces no variable that `matters` turns down. */
  propagate(matters?: (variable: number) => boolean): Literal[] | undefined {
    while (this.propagated < this.trail.length) {
      const conflict = this.visit(this.trail[this.propagated++] ^ 1, matters);
      if (conflict) return conflict;
    }
    return undefined;
  }

  /** Takes back all but the first `length` literals of the trail. */
  backtrack(length: number): void {
    for (let i = length; i < this.trail.length; i++) this.values[this.trail[i]] = this.values[this.trail[i] ^ 1] = OPEN;
    this.trail.length = this.propagated = length;
  }

  private watchBy(literal: Literal, clause: Literal[], blocker: Literal): void {
    this.watched[literal].push(clause);
    this.blockers[literal].push(blocker);
  }

  private visit(falsified: Literal, matters?: (variable: number) => boolean): Literal[] | undefined {
    const { values } = this;
    const clauses = this.watched[falsified];
    const blockers = this.blockers[falsified];
    for (let i = 0; i < clauses.length; i++) {
      if (values[blockers[i]] === TRUE) continue;
      const clause = clauses[i];
      const other = clause[0] ^ clause[1] ^ falsified;
      clause[0] = blockers[i] = other;
      clause[1] = falsified;
      if (values[other] === TRUE) continue;
      let next = 2;
      while (next < clause.length && values[clause[next]] === FALSE) next++;
      if (next < clause.length) {
        clause[1] = clause[next];
        clause[next] = falsified;
        this.watchBy(clause[1], clause, other);
        clauses[i] = clauses[clauses.length - 1];
        blockers[i--] = blockers[blockers.length - 1];
        clauses.pop();
        blockers.pop();
      } else if (values[other] === FALSE) return clause;
      else if (!matters || matters(other >> 1)) this.assign(other, clause);
    }
    return undefined;
  }
}
