import { OPEN, TRUE, type Literal } from './propagator.js';

/** Open variables, and the unsatisfied clauses that tie them together and to nothing else. */
export interface Component {
  /** Ascending. */
  readonly variables: Int32Array;
  /** Those of three literals or more, ascending. The variables alone tell which shorter ones are left. */
  readonly clauses: Int32Array;
  /** The variable to branch on. */
  readonly pivot: number;
  readonly isOneClause: boolean;
}

/** Splits what is left of a clause set, under an assignment that is closed under unit propagation. */
export class Splitter {
  /** By literal, the other literal of each clause of two. */
  private readonly partners: Literal[][];
  /** By variable, its longer clauses. */
  private readonly occurrences: number[][];
  /** The last split that met each variable and each clause. Doubles never wrap. */
  private readonly variableSeen: Float64Array;
  private readonly clauseSeen: Float64Array;
  private readonly frequency: Int32Array;
  private splits = 0;

  /** The pivot is the variable with the most occurrences plus `priorities`. */
  constructor(
    private readonly clauses: readonly (readonly Literal[])[],
    private readonly values: Int8Array,
    private readonly priorities: Float64Array,
  ) {
    const variableCount = values.length / 2;
    this.partners = Array.from(values, () => []);
    this.occurrences = Array.from({ length: variableCount }, () => []);
    this.variableSeen = new Float64Array(variableCount);
    this.clauseSeen = new Float64Array(clauses.length);
    this.frequency = new Int32Array(variableCount);
    clauses.forEach((clause, index) => {
      if (clause.length > 2) for (const literal of clause) this.occurrences[literal >> 1].push(index);
      else for (const i of [0, 1]) this.partners[clause[i]].push(clause[1 - i]);
    });
  }

  /** `free` counts those of `variables` that are open and in no clause any more. */
  split(variables: Int32Array): { components: Component[]; free: number } {
    this.splits++;
    const components: Component[] = [];
    let free = 0;
    for (const variable of variables) {
      if (this.values[2 * variable] !== OPEN || this.variableSeen[variable] === this.splits) continue;
      const component = this.gather(variable);
      if (component.variables.length === 1) free++;
      else components.push(component);
    }
    return { components, free };
  }

  private gather(seed: number): Component {
    const { values, frequency, variableSeen, clauseSeen, splits, priorities } = this;
    const variables = [seed];
    const clauses: number[] = [];
    variableSeen[seed] = splits;
    frequency[seed] = 0;
    const meet = (literal: Literal): void => {
      const variable = literal >> 1;
      if (values[literal] !== OPEN) return;
      if (variableSeen[variable] !== splits) {
        variableSeen[variable] = splits;
        frequency[variable] = 0;
        variables.push(variable);
      }
      frequency[variable]++;
    };
    const isTrue = (literal: Literal): boolean => values[literal] === TRUE;
    for (const variable of variables) {
      for (const partner of this.partners[2 * variable]) meet(partner);
      for (const partner of this.partners[2 * variable + 1]) meet(partner);
      for (const index of this.occurrences[variable]) {
        if (clauseSeen[index] === splits) continue;
        clauseSeen[index] = splits;
        if (this.clauses[index].some(isTrue)) continue;
        clauses.push(index);
        for (const literal of this.clauses[index]) meet(literal);
      }
    }
    let pivot = seed;
    for (const variable of variables) {
      if (frequency[variable] + priorities[variable] > frequency[pivot] + priorities[pivot]) pivot = variable;
    }
    const isOneClause = variables.every((variable) => frequency[variable] === 1);
    return { variables: ascending(variables), clauses: ascending(clauses), pivot, isOneClause };
  }
}

function ascending(numbers: readonly number[]): Int32Array {
  return new Int32Array(numbers).sort();
}
