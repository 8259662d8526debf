import type { Clause } from '../../logic/clause-set.js';
import type { Expression, Variable } from '../../logic/expression.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import { force } from '../ordering/arrangement.js';

/** Visits of a gate that finding one order may take. */
const MOST_WORK = 4_000_000;

/**
 * Malik's fan-in order: the variables as a depth-first search meets them, deepest gates first. As Fujii does, it puts
 * what a later output adds next to the variables that it is combined with.
 */
export function faninOrder(outputs: readonly Expression[]): Variable[] {
  const depths = new Map<Expression, number>();
  const depthOf = (node: Expression): number => depths.get(node) ?? 0;
  for (const node of postOrder(outputs)) {
    depths.set(
      node,
      node.operands.reduce((most, operand) => Math.max(most, depthOf(operand) + Number(node.op !== 'not')), 0),
    );
  }
  const deepestFirst = (nodes: readonly Expression[]): Expression[] =>
    nodes.toSorted((a, b) => depthOf(b) - depthOf(a));

  /** A linked list, whose head follows `undefined`. */
  const after = new Map<Variable | undefined, Variable | undefined>();
  /** For each node that an earlier output has placed, the last variable that was met below it. */
  const placedUpTo = new Map<Expression, Variable | undefined>();
  for (const output of deepestFirst(outputs)) {
    let cursor: Variable | undefined;
    for (const node of postOrder([output], (node) => (placedUpTo.has(node) ? [] : deepestFirst(node.operands)))) {
      if (placedUpTo.has(node)) cursor = placedUpTo.get(node) ?? cursor;
      else if ('variable' in node) {
        after.set(node.variable, after.get(cursor)).set(cursor, node.variable);
        cursor = node.variable;
      }
      if (!placedUpTo.has(node)) placedUpTo.set(node, cursor);
    }
  }
  const order: Variable[] = [];
  for (let variable = after.get(undefined); variable; variable = after.get(variable)) order.push(variable);
  return order;
}

/**
 * Minato's weight propagation: each output has weight 1, and each gate shares its weight among its inputs. The heaviest
 * variable comes next and is cut out of the circuit, which makes its neighbours heavier.
 */
export function weightOrder(outputs: readonly Expression[]): Variable[] {
  const nodes = postOrder(outputs);
  const places = new Map(nodes.map((node, place) => [node, place]));
  const placeOf = (node: Expression): number => places.get(node) as number;
  const fanins = nodes.map((node) => node.operands.map(placeOf));
  const roots = outputs.map(placeOf);
  const open = new Set(nodes.filter((node) => 'variable' in node).map(placeOf));
  const perRound = Math.ceil((open.size * fanins.reduce((sum, { length }) => sum + length, 1)) / MOST_WORK);
  const liveFanins = new Int32Array(nodes.length);
  const order: Expression[] = [];
  while (open.size > 0) {
    fanins.forEach((operands, place) => {
      liveFanins[place] = Number(open.has(place));
      for (const operand of operands) if (liveFanins[operand] > 0) liveFanins[place]++;
    });
    const weights = new Float64Array(nodes.length);
    for (const root of roots) weights[root]++;
    for (let place = nodes.length - 1; place >= 0; place--) {
      if (liveFanins[place] > 0)
        for (const operand of fanins[place]) weights[operand] += weights[place] / liveFanins[place];
    }
    for (const heaviest of [...open].sort((a, b) => weights[b] - weights[a]).slice(0, perRound)) {
      open.delete(heaviest);
      order.push(nodes[heaviest]);
    }
  }
  return freeVariables(order);
}

/** Draws the variables of each clause together. */
export function forceOrder(variables: readonly Variable[], clauses: readonly Clause[]): Variable[] {
  const edges = clauses.map((clause) => clause.map((literal) => Math.abs(literal) - 1));
  return force([...variables.keys()], edges).map((index) => variables[index]);
}
