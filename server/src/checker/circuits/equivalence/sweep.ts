import { Solver } from '../clauses/solver.js';
import { AndGraph, clausesOfGate, type Wire } from './and-graph.js';
import type { Simulation } from './simulation.js';

interface Effort {
  /** Of one proof. */
  readonly conflicts: number;
  /** Of all proofs together. After that, only gates with the same fan-ins are merged. */
  readonly steps: number;
}

/**
 * Rebuilds a graph from the inputs up, and merges each gate into an earlier one that simulation suggests and a search
 * confirms. Each merge makes the proofs above it easier, so that similar circuits collapse into one.
 */
export class Sweep {
  private readonly swept: AndGraph;
  /** Its variables are the nodes of `swept`, so a wire is a literal. */
  private readonly solver: Solver;
  /** By node of the source, its wire in `swept`. */
  private readonly wires: Wire[] = [];
  /** By node of `swept`, the wire that it has been merged into. */
  private readonly merged = new Map<number, Wire>();
  private readonly coneSeen: Int32Array;
  private cones = 0;

  constructor(
    private readonly source: AndGraph,
    private readonly simulation: Simulation,
    private readonly effort: Effort,
    private readonly onProgress: () => void,
  ) {
    this.swept = new AndGraph(source.variableCount);
    this.solver = new Solver(source.size);
    this.coneSeen = new Int32Array(source.size);
    this.solver.add([1]);
  }

  /** Stops early if the simulation gets a hit. */
  run(): void {
    const { source, simulation, wires } = this;
    for (let node = 0; node <= source.variableCount; node++) wires.push(2 * node);
    for (let node = wires.length; node < source.size && !simulation.hit; node++) {
      wires.push(this.gate(this.wireFor(source.left[node]), this.wireFor(source.right[node])));
      let equal: boolean | undefined = false;
      while (equal === false && simulation.candidateFor(node) !== 2 * node) {
        equal = this.merge(wires[node], this.wireFor(simulation.candidateFor(node)));
      }
    }
  }

  /** After a `run` without a hit: whether a wire of the source is proved never to be true. */
  isNever(wire: Wire): boolean {
    return this.merge(this.wireFor(wire), 0) === true;
  }

  private wireFor(sourceWire: Wire): Wire {
    return this.resolve(this.wires[sourceWire >> 1] ^ (sourceWire & 1));
  }

  private resolve(wire: Wire): Wire {
    for (let into = this.merged.get(wire >> 1); into !== undefined; into = this.merged.get(wire >> 1))
      wire = into ^ (wire & 1);
    return wire;
  }

  private gate(a: Wire, b: Wire): Wire {
    const { swept, solver } = this;
    const sizeBefore = swept.size;
    const gate = swept.and(a, b);
    if (swept.size === sizeBefore) return this.resolve(gate);
    for (const clause of clausesOfGate(gate, a, b)) solver.add(clause);
    return gate;
  }

  /** Whether two wires are equal, if the search can tell. Where they differ, the simulation is shown why. */
  private merge(a: Wire, b: Wire): boolean | undefined {
    if (a === b) return true;
    const { solver, source, effort } = this;
    if (solver.steps > effort.steps) return undefined;
    this.onProgress();
    const variables = this.coneOf(a, b);
    for (const sign of [0, 1]) {
      const differ = solver.solve([a ^ sign, b ^ sign ^ 1], { conflicts: effort.conflicts, variables });
      if (differ === undefined) return undefined;
      if (differ) {
        const inputs = variables.filter((node) => node > 0 && node <= source.variableCount).map((node) => node - 1);
        this.simulation.runAround((variable) => solver.solution[variable + 1] === 1, inputs);
        return false;
      }
      solver.add([a ^ sign ^ 1, b ^ sign]);
    }
    const [earlier, later] = a < b ? [a, b] : [b, a];
    this.merged.set(later >> 1, earlier ^ (later & 1));
    return true;
  }

  private coneOf(a: Wire, b: Wire): number[] {
    const { swept, coneSeen } = this;
    const stamp = ++this.cones;
    const cone: number[] = [];
    const enter = (wire: Wire): void => {
      if (coneSeen[wire >> 1] !== stamp) cone.push(wire >> 1);
      coneSeen[wire >> 1] = stamp;
    };
    enter(a);
    enter(b);
    for (const node of cone) {
      enter(swept.left[node]);
      enter(swept.right[node]);
    }
    return cone;
  }
}
